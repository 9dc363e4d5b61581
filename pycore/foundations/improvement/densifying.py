"""The spacing of piles that densify the soil they push aside (JGJ 79 7.2.2 and 7.5.2)."""

from dataclasses import dataclass, replace

from pycore.drawing import Figure
from pycore.foundations.improvement.grid import DIAMETER, SPACING, grid_plan
from pycore.mechanics.ground.quantities import INITIAL_VOID_RATIO
from pycore.soil import quantities as q
from pycore.standards import jgj79
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import sqrt
from pycore.working.numbers import clean
from pycore.working.term import Symbol

METHODS = {"sand": "砂石桩挤密砂土", "soil": "灰土桩、土桩挤密黄土或填土"}
TARGET = Quantity("Dr1", "要求的相对密实度", r"D_\mathrm{r1}", "", 2, gt=0, le=1)
XI = Quantity("xi", "振密修正系数", r"\xi", "", 2, ge=1, le=1.2)
ETA = Quantity("eta_c", "平均挤密系数", r"\eta_\mathrm{c}", "", 2, ge=0.5, le=1)
_AFTER = Quantity("e1", "挤密后的孔隙比", "e_1", "", 3)
_DENSITY = Quantity("rho_d1", "挤密后的干密度", r"\rho_\mathrm{d1}", "g/cm³", 3)
_RATIO = Quantity("s_over_d", "距径比", "n", "", 2)


@dataclass(frozen=True)
class CompactionPile(Result):
    """The greatest spacing in m, with the void ratio or the dry density (g/cm³) that it gives."""

    spacing: float
    e1: float | None
    rho_d1: float | None


def compaction_pile(
    *,
    d: float,
    method: str = "sand",
    pattern: str = "triangle",
    e0: float | None = None,
    e_max: float | None = None,
    e_min: float | None = None,
    Dr1: float | None = None,
    xi: float = 1,
    rho_d: float | None = None,
    rho_dmax: float | None = None,
    eta_c: float | None = None,
) -> CompactionPile:
    """s = 0.95·ξ·d·√((1 + e0)/(e0 − e1)) in sand, 0.95·d·√(ρd1/(ρd1 − ρd)) in loess; 0.89 on a square grid.

    >>> round(compaction_pile(d=0.5, e0=0.8, e_max=1, e_min=0.5, Dr1=0.8).spacing, 3)
    1.425
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "桩的种类")
    chosen(jgj79.PATTERNS, pattern, "pattern", "布置方式")
    size, factor = sheet.given(DIAMETER, d), jgj79.SPACING_FACTOR[pattern]
    if method == "sand":
        pairs = ((INITIAL_VOID_RATIO, e0), (q.E_MAX, e_max), (q.E_MIN, e_min), (TARGET, Dr1))
        ratio = _sand(sheet, *(required(sheet, *pair) for pair in pairs))
        formula, limit = factor * sheet.given(XI, xi) * size * sqrt(ratio), jgj79.SAND_PILE_SPACING
    else:
        before = required(sheet, q.RHO_D, rho_d)
        after = sheet.derive(_DENSITY, required(sheet, ETA, eta_c) * required(sheet, q.RHO_DMAX, rho_dmax))
        if clean(after.value) <= before.value:
            raise InputError("天然干密度已经达到挤密后的要求，不需要挤密。请核对干密度。", "rho_d", "eta_c")
        formula, limit = factor * size * sqrt(after / (after - before)), jgj79.SOIL_PILE_SPACING[1]
    spacing = sheet.derive(replace(SPACING, label="最大桩距"), formula, f"{jgj79.PATTERNS[pattern]}布置")
    relative = clean(sheet.derive(_RATIO, spacing / size).value)
    if relative > limit:
        sheet.note(f"桩距超过桩径的 {limit:g} 倍，两桩中间的土挤不到，实际取值不宜超过这个限度。")
    elif relative < jgj79.SOIL_PILE_SPACING[0]:
        sheet.note("桩距不到桩径的 2 倍，成孔时地面容易隆起，宜降低要求或改用别的方法。")
    sheet.draw(
        lambda: Figure(
            "挤密桩的平面布置和一根桩分担的面积",
            grid_plan(d, spacing.value, pattern, f"$d$ = {d:g} m，$s$ = {spacing.value:.2f} m"),
        )
    )
    return CompactionPile.of(sheet)


def _sand(sheet: Sheet, e0: Symbol, loosest: Symbol, densest: Symbol, target: Symbol) -> Term:
    if loosest.value <= densest.value:
        raise InputError("最大孔隙比必须大于最小孔隙比。", "e_max", "e_min")
    e1 = sheet.derive(_AFTER, loosest - target * (loosest - densest))
    if clean(e1.value) >= e0.value:
        raise InputError("天然孔隙比已经不大于挤密后的要求，不需要挤密。请核对孔隙比。", "e0", "Dr1")
    return (1 + e0) / (e0 - e1)
