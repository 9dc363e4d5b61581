"""The capacity of ground reinforced with columns (JGJ 79 7.1)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycore.drawing import Figure, Sketch
from pycore.foundations.checks import check
from pycore.foundations.improvement.grid import DIAMETER, SPACING, grid_plan, record_cell
from pycore.foundations.shallow import quantities as f
from pycore.mechanics.bearing.code import record_weight_above
from pycore.mechanics.ground import Ground, Layer
from pycore.mechanics.ground import quantities as g
from pycore.mechanics.ground.section import draw_ground
from pycore.standards import jgj79
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import PI, smallest, total
from pycore.working.numbers import clean
from pycore.working.term import Symbol

COLUMNS = {"rigid": "CFG 桩", "mixed": "水泥土搅拌桩", "granular": "碎石桩、砂桩"}
TOP = replace(f.DEPTH, name="top", tex="d_0")
LENGTH = Quantity("length", "桩长", "l", "m", 1, ge=0.5, le=100)
FSK = Quantity("fsk", "处理后桩间土的承载力特征值", r"f_\mathrm{sk}", "kPa", 1, ge=1, le=2000)
STRESS_RATIO = Quantity("n", "桩土应力比", "n", "", 1, ge=1, le=20)
LAMBDA = Quantity("lam", "单桩承载力发挥系数", r"\lambda", "", 2, ge=0.1, le=1)
BETA = Quantity("beta", "桩间土承载力发挥系数", r"\beta", "", 2, ge=0, le=1)
ALPHA_P = Quantity("alpha_p", "端阻力发挥系数", r"\alpha_\mathrm{p}", "", 2, ge=0, le=1)
ETA = Quantity("eta", "桩身强度折减系数", r"\eta", "", 2, ge=0.05, le=0.5)
FCU = Quantity("fcu_MPa", "桩身立方体抗压强度", r"f_\mathrm{cu}", "MPa", 2, ge=0.05, le=100)
QS = Quantity("qs", "侧阻力特征值", r"q_\mathrm{s}", "kPa", 1, ge=0, le=5000)
QP = Quantity("qp", "端阻力特征值", r"q_\mathrm{p}", "kPa", 0, ge=0, le=100_000)
RA = Quantity("Ra", "单桩承载力特征值", r"R_\mathrm{a}", "kN", 1, ge=0, le=1e9)
AREA = Quantity("Ap", "桩的截面积", r"A_\mathrm{p}", "m²", 4)
RATIO = Quantity("m", "面积置换率", "m", "%", 2, gt=0, lt=1)
FSPK = Quantity("fspk", "复合地基承载力特征值", r"f_\mathrm{spk}", "kPa", 1, gt=0, le=1e9)
BY_SOIL = Quantity("Ra_soil", "土提供的单桩承载力", r"R_\mathrm{a1}", "kN", 1)
_BY_BODY = Quantity("Ra_body", "桩身强度提供的单桩承载力", r"R_\mathrm{a2}", "kN", 1)
_PIECE = Quantity("l", "层内桩长", "l", "m", 2)
_FSPA = Quantity("fspa", "深度修正后的承载力特征值", r"f_\mathrm{spa}", "kPa", 1)
_NEEDED = Quantity("fcu_min_MPa", "所需的桩身强度", r"f_\mathrm{cu,min}", "MPa", 2)
_ZETA = Quantity("zeta", "压缩模量提高系数", r"\zeta", "", 2)


@dataclass(frozen=True)
class Composite(Result):
    """``m`` is a fraction, ``Ra`` is in kN (None for granular columns) and capacities are in kPa."""

    m: float
    Ra: float | None
    fspk: float
    fspa: float
    zeta: float
    passes: bool


def record_ratio(sheet: Sheet, d: Symbol, spacing: Symbol, pattern: str) -> Symbol:
    """Record m = d²/de²."""
    return sheet.derive(RATIO, d**2 / record_cell(sheet, d, spacing, pattern) ** 2)


def record_mixed(sheet: Sheet, by_soil: Term, eta: Symbol, fcu: Symbol, area: Symbol) -> Symbol:
    """Record Ra in kN as the lesser of what the soil gives and η·fcu·Ap."""
    both = sheet.derive(BY_SOIL, by_soil), sheet.derive(_BY_BODY, eta * fcu.to("kPa") * area)
    return sheet.derive(RA, smallest(*both), "JGJ 79 7.3.3")


def soil_support(d: Symbol, shaft: Term, alpha_p: Symbol, qp: Symbol, area: Symbol) -> Term:
    """π·d·Σqs·l + αp·qp·Ap in kN, where ``shaft`` is Σqs·l in kN/m."""
    return PI * d * shaft + alpha_p * qp * area


def bonded_capacity(m: Symbol, Ra: Symbol, area: Symbol, fsk: Symbol, lam: Symbol, beta: Symbol) -> Term:
    """fspk = λ·m·Ra/Ap + β(1 − m)·fsk in kPa."""
    return lam * m * Ra / area + beta * (1 - m) * fsk


def granular_capacity(m: Symbol, n: Symbol, fsk: Symbol) -> Term:
    """fspk = [1 + m(n − 1)]·fsk in kPa."""
    return (1 + m * (n - 1)) * fsk


def composite_foundation(
    *,
    d: float,
    spacing: float,
    top: float,
    length: float,
    fsk: float,
    layers: Sequence[Layer],
    column: str = "rigid",
    pattern: str = "triangle",
    n: float | None = None,
    lam: float | None = None,
    beta: float | None = None,
    alpha_p: float | None = None,
    qp: float | None = None,
    eta: float = 0.25,
    fcu_MPa: float | None = None,
    pk: float | None = None,
    water_depth: float | None = None,
) -> Composite:
    """fspk and fspa in kPa for columns of diameter ``d`` m under a base ``top`` m deep.

    The shaft resistance is half of each layer's ``qsik``. Unless ``qp`` is given, the tip's is half of ``qpk`` under
    a rigid column and ``fak`` under a mixed one.

    >>> soil = [Layer(thickness=12, gamma=18, fak=100)]
    >>> r = composite_foundation(column="granular", d=0.84, spacing=1.6, top=1, length=8, fsk=100, n=3, layers=soil)
    >>> round(r.m, 2), round(r.fspk), round(r.fspa)
    (0.25, 150, 159)
    """
    sheet = Sheet()
    chosen(COLUMNS, column, "column", "桩的种类")
    ground = Ground(layers, water_depth)
    size, depth, soil = sheet.given(DIAMETER, d), sheet.given(TOP, top), sheet.given(FSK, fsk)
    tip = clean(top + sheet.given(LENGTH, length).value)
    if tip >= ground.depth:
        raise InputError(f"桩端深 {tip:.4g} m，土层只给到 {ground.depth:.4g} m。请加厚最后一层。", "layers", "length")
    m = record_ratio(sheet, size, sheet.given(SPACING, spacing), pattern)
    if column == "granular":
        formula = granular_capacity(m, required(sheet, STRESS_RATIO, n), soil)
    else:
        sheet.heading("单桩承载力")
        area, strength = sheet.derive(AREA, PI * size**2 / 4), required(sheet, FCU, fcu_MPa)
        shaft = _record_shaft(sheet, ground, top, tip)
        end = _record_tip(sheet, ground, tip, column) if qp is None else sheet.given(QP, qp)
        by_soil = soil_support(size, shaft, required(sheet, ALPHA_P, alpha_p), end, area)
        if column == "mixed":
            reduction = sheet.given(ETA, eta)
            Ra = record_mixed(sheet, by_soil, reduction, strength, area)
        else:
            Ra = sheet.derive(RA, by_soil)
        used = required(sheet, LAMBDA, lam)
        formula = bonded_capacity(m, Ra, area, soil, used, required(sheet, BETA, beta))
    sheet.heading("复合地基")
    fspk = sheet.derive(FSPK, formula, "JGJ 79 7.1.5")
    deep = record_weight_above(sheet, ground, depth) * (depth - 0.5) if top > 0.5 else None
    fspa = sheet.derive(_FSPA, fspk + deep if deep else fspk, "宽度修正系数取 0，深度修正系数取 1.0")
    passes = True
    if pk is not None:
        sheet.say("荷载取标准组合。")
        passes = check(sheet, "bearing_ok", "复合地基承载力", sheet.given(f.PK, pk), fspa, "GB 50007 5.2.1")
    if column == "rigid":
        stress = jgj79.STRENGTH_FACTOR * used * Ra / area
        needed = sheet.derive(_NEEDED, stress * (1 + deep / fspa) if deep else stress, unit="kPa")
        passes &= check(sheet, "body_ok", "桩身强度", needed, strength, "JGJ 79 7.1.6")
    natural = ground.need(ground.number_at(top), g.CHARACTERISTIC_BEARING)
    if sheet.derive(_ZETA, fspk / sheet.lookup(g.CHARACTERISTIC_BEARING, natural, "基底下的天然土层")).value < 1:
        sheet.note("算得的承载力还不如天然地基，请核对桩间土的承载力和发挥系数，或减小桩距。")
    plan = f"$s$ = {spacing:g} m，$m$ = {m.value * 100:.1f}%"
    sheet.draw(
        lambda: Figure(
            "复合地基的剖面和桩的平面布置", _section(ground, d, spacing, top, tip), grid_plan(d, spacing, pattern, plan)
        )
    )
    return Composite.of(sheet, passes=passes)


def _record_shaft(sheet: Sheet, ground: Ground, top: float, tip: float) -> Term:
    table, terms = sheet.table("桩侧各层"), []
    for number in dict.fromkeys(each.number for each in ground.slices(top, tip)):
        row = table.row(number)
        inside = min(tip, ground.boundaries[number]) - max(top, ground.boundaries[number - 1])
        piece = row.lookup(_PIECE, clean(inside), "桩在该层内的长度")
        ultimate = row.given(g.SHAFT_RESISTANCE, ground.need(number, g.SHAFT_RESISTANCE))
        terms.append(row.derive(QS, ultimate / 2) * piece)
    return total(terms, r"\sum q_{\mathrm{s}i} l_i")


def _record_tip(sheet: Sheet, ground: Ground, tip: float, column: str) -> Symbol:
    number = ground.number_at(tip)
    if column == "mixed":
        return sheet.lookup(QP, ground.need(number, g.CHARACTERISTIC_BEARING), "桩端土未经修正的承载力特征值")
    return sheet.lookup(QP, ground.need(number, g.TIP_RESISTANCE) / 2, f"第 {number} 层极限端阻力的一半")


def _section(ground: Ground, d: float, spacing: float, top: float, tip: float) -> Sketch:
    bottom, half = min(ground.depth, 1.15 * tip), 1.6 * spacing
    sketch = Sketch((-2.2 * half, 1.2 * half), (bottom, 0), width=230, height=240)
    draw_ground(sketch, ground, -2.2 * half, 1.2 * half, bottom=bottom)
    for x in (-spacing, 0, spacing):
        sketch.rect((x - d / 2, top), (x + d / 2, tip), "concrete")
    slab = sketch.shifted((half, top), 0, -4)
    sketch.rect((-half, top), slab, "orange")
    sketch.rect((-half, slab[1]), sketch.shifted(slab, 0, -8), "concrete")
    sketch.dimension((1.2 * half, top), (1.2 * half, tip), f"$l$ = {tip - top:g} m", "e", 8)
    sketch.caption("剖面（横向放大）")
    return sketch
