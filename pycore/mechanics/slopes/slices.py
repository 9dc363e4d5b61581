"""The slice table, by the methods of Fellenius, Bishop and Janbu."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from pycore.mechanics.roots import bisect
from pycore.mechanics.slopes import quantities as s
from pycore.working import InputError, Result, Sheet
from pycore.working.functions import cos, largest, sin, tan, total
from pycore.working.term import Symbol, Term

SMALLEST_M = 0.2
"""Below this mα, on a base that rises in the direction of sliding, the normal force cannot be trusted."""

_JANBU_DRIVING = replace(s.DRIVING, label="水平下滑力")
_JANBU_RESISTING = replace(s.RESISTING, label="水平抗滑力")


@dataclass(frozen=True)
class SliceAnalysis(Result):
    """The factor of safety, with the sums of the driving and resisting forces in kN/m."""

    Fs: float
    sum_T: float
    sum_Tf: float


@dataclass(frozen=True)
class Slice:
    """A slice's recorded data. ``alpha`` is positive where the base falls in the direction of sliding."""

    W: Symbol
    alpha: Symbol
    b: Term
    l: Term
    c: Symbol
    phi: Symbol
    u: Symbol | None = None


def _sums(sheet: Sheet, driving: Sequence[Symbol], resisting: Sequence[Symbol]) -> Term:
    pull = sheet.derive(s.SUM_DRIVING, total(driving, r"\sum T_i"))
    return sheet.derive(s.SUM_RESISTING, total(resisting, r"\sum T_{\mathrm{f}i}")) / pull


def require_driving(forces: Sequence[float], *fields: str) -> None:
    """Refuse a mass that has no tendency to slide."""
    if sum(forces) <= 1e-9 * sum(map(abs, forces)):
        raise InputError("下滑力之和不大于零：这块土体没有向坡下滑动的趋势，谈不上安全系数。请换一个滑面。", *fields)


def fellenius(sheet: Sheet, slices: Sequence[Slice], *, friction: bool = True) -> Term:
    """Write the table for Σ[c·l + (W·cos α − u·l)·tan φ]/Σ W·sin α, and return that ratio."""
    table, driving, resisting = sheet.table("各土条的下滑力和抗滑力", "条号"), [], []
    for index, each in enumerate(slices, 1):
        row = table.row(index)
        driving.append(row.derive(s.DRIVING, each.W * sin(each.alpha)))
        strength = each.c * each.l
        if friction:
            normal = each.W * cos(each.alpha)
            normal = normal - each.u * each.l if each.u else normal
            if normal.value < 0:
                sheet.note(f"第 {index} 条算得的有效法向力为负，已按零计。")
                normal = largest(0, normal)
            strength = strength + row.derive(s.NORMAL, normal) * tan(each.phi)
        resisting.append(row.derive(s.RESISTING, strength))
    return _sums(sheet, driving, resisting)


def _equation(slices: Sequence[Slice], janbu: bool) -> tuple[list[tuple[float, float]], float]:
    """Bishop's or Janbu's equation written as Σ a/(F + t) = D: each slice's (a, t), and D."""
    terms, pull = [], 0.0
    for each in slices:
        angle, friction = math.radians(each.alpha.value), math.tan(math.radians(each.phi.value))
        lever = math.cos(angle) if janbu else 1.0
        effective = each.W.value - (each.u.value if each.u else 0) * each.b.value
        a = (each.c.value * each.b.value + effective * friction) / (math.cos(angle) * lever)
        terms.append((a, math.tan(angle) * friction))
        pull += each.W.value * math.sin(angle) / lever
    return terms, pull


def _passes(terms: Sequence[tuple[float, float]], pull: float) -> list[str]:
    """What iterating by hand from 1 gives, until two values agree; nothing if they do not soon."""
    factor, seen = 1.0, ["1.000"]
    while len(seen) < 10 and all(factor + t > 0 for _, t in terms):
        factor *= sum(a / (factor + t) for a, t in terms) / pull
        seen.append(f"{factor:.3f}")
        if seen[-1] == seen[-2]:
            return seen
    return []


def _root(terms: Sequence[tuple[float, float]], pull: float) -> float:
    """The factor of safety by bisection, which cannot fail because the sum falls steadily as F grows."""
    low = max(0.0, *(-t for _, t in terms))
    high = low + sum(a for a, _ in terms) / pull
    if high <= low:
        return 0.0
    return bisect(lambda factor: sum(a / (factor + t) for a, t in terms) > pull, low, high, 45)


def bishop(sheet: Sheet, slices: Sequence[Slice], trial: float | None = None, *, janbu: bool = False) -> Term:
    """Write the table for Σ[(c·b + (W − u·b)·tan φ)/mα]/Σ W·sin α, and return that ratio.

    With ``janbu`` each term is divided by cos α, which balances horizontal forces in place of moments. With a
    ``trial`` factor the table is one pass of the iteration; without, it is the last pass.
    """
    if trial is None:
        equation = _equation(slices, janbu)
        root = _root(*equation)
        if root < 1e-6:
            raise InputError(
                "迭代得不到正的安全系数：土几乎没有强度，或孔压过高，这个滑面不可能稳定。", "c", "phi", "ru"
            )
        if passes := _passes(*equation):
            sheet.say(f"从 1 开始迭代，安全系数依次为 {' → '.join(passes)}。")
        factor = sheet.lookup(s.FS_TRIAL, root, "反复迭代到前后两次相同，下表是最后一轮")
    else:
        factor = sheet.given(s.FS_TRIAL, trial)
    table, driving, resisting = sheet.table("各土条的下滑力和抗滑力", "条号"), [], []
    for index, each in enumerate(slices, 1):
        row = table.row(index)
        pull = (_JANBU_DRIVING, each.W * tan(each.alpha)) if janbu else (s.DRIVING, each.W * sin(each.alpha))
        driving.append(row.derive(*pull))
        m = row.derive(s.M_ALPHA, cos(each.alpha) + sin(each.alpha) * tan(each.phi) / factor)
        if m.value < SMALLEST_M and each.alpha.value < 0 < each.phi.value:
            sheet.warn(f"第 {index} 条的 $m_\\alpha$ 小于 {SMALLEST_M}：滑面出口太陡，算得的安全系数不可靠。")
        strength = each.c * each.b + (each.W - each.u * each.b if each.u else each.W) * tan(each.phi)
        hold = (_JANBU_RESISTING, strength / (m * cos(each.alpha))) if janbu else (s.RESISTING, strength / m)
        resisting.append(row.derive(*hold))
    return _sums(sheet, driving, resisting)


def listed_slices(
    *,
    strips: Sequence[Mapping[str, float]],
    b: float,
    gamma: float,
    c: float,
    phi: float,
    method: str = "fellenius",
    Fs_trial: float | None = None,
) -> SliceAnalysis:
    """Slices of width ``b`` that were measured off a drawing. Each strip has ``h``, ``alpha`` and perhaps ``u``."""
    sheet = Sheet()
    width, weight = sheet.given(s.WIDTH, b), sheet.given(s.GAMMA, gamma)
    cohesion, friction = sheet.given(s.COHESION, c), sheet.given(s.FRICTION_ANGLE, phi)
    table, slices = sheet.table("各土条的重力", "条号"), []
    for index, strip in enumerate(strips, 1):
        row = table.row(index)
        height, angle = row.given(s.SLICE_HEIGHT, strip["h"]), row.given(s.ALPHA, strip["alpha"])
        W = row.derive(s.WEIGHT, weight * width * height)
        length = row.derive(s.LENGTH, width / cos(angle)) if method == "fellenius" else width / cos(angle)
        u = row.given(s.PORE, strip["u"]) if "u" in strip else None
        if u and u.value * b > W.value:
            raise InputError(f"第 {index} 条的孔隙水压力超过了上覆土的压力。", "strips")
        slices.append(Slice(W, angle, width, length, cohesion, friction, u))
    require_driving([each.W.value * sin(each.alpha).value for each in slices], "strips")
    sheet.derive(s.FS, fellenius(sheet, slices) if method == "fellenius" else bishop(sheet, slices, Fs_trial))
    return SliceAnalysis.of(sheet)
