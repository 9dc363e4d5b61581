"""One clay layer under a load put on all at once."""

import math
from dataclasses import dataclass, replace

from pycore.mechanics.consolidation import quantities as c
from pycore.mechanics.consolidation.figures import consolidation_figure
from pycore.mechanics.consolidation.lookups import look_up_degree, look_up_time_factor
from pycore.mechanics.consolidation.series import isochrone
from pycore.mechanics.ground import quantities as g
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import PI, degrees, exp, sin
from pycore.working.term import Symbol

SOURCES = {"cv": "固结系数和压缩模量", "k": "渗透系数、压缩系数和孔隙比"}

LOAD = Quantity("p", "附加应力", "p", "kPa", 1, ge=0, le=100_000)
TOP_LOAD = replace(LOAD, label="层顶附加应力", tex=r"p_\mathrm{t}")
BOTTOM_LOAD = replace(LOAD, name="p_bottom", label="层底附加应力", tex=r"p_\mathrm{b}")
MEAN_LOAD = replace(LOAD, name="p_mean", label="平均附加应力", tex=r"\bar p")
K_YEAR = Quantity("k_m_year", "渗透系数", "k", "m/年", gt=0)
TARGET_DEGREE = replace(c.DEGREE, name="U_target", label="目标固结度", tex="U^*")
TARGET_SETTLEMENT = Quantity("s_target_mm", "目标沉降", "s^*", "mm", 1, ge=0)
TARGET_FACTOR = replace(c.TIME_FACTOR, name="Tv_target", label="所需的时间因数", tex=r"T_\mathrm{v}^*")
TARGET_TIME = Quantity("t_target_year", "所需的时间", "t^*", "年", ge=0)
EXCESS = replace(g.PORE_PRESSURE, label="超静孔隙水压力")
FIRST_TERM = replace(EXCESS, name="u_first", label="级数的第一项", tex="u_1")


@dataclass(frozen=True)
class Consolidation(Result):
    """The state at the given time, and the time to the target. What was not asked for is None."""

    cv_m2_year: float
    H: float
    s_mm: float
    Tv: float | None
    U: float | None
    st_mm: float | None
    u: float | None
    Tv_target: float | None
    t_target_year: float | None


def consolidation(
    *,
    thickness: float,
    p: float,
    p_bottom: float | None = None,
    drainage: str = "top",
    source: str = "cv",
    cv_cm2_s: float | None = None,
    Es_MPa: float | None = None,
    k_cm_s: float | None = None,
    a_per_MPa: float | None = None,
    e0: float | None = None,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
    t_year: float | None = None,
    z: float | None = None,
    U_target: float | None = None,
    s_target_mm: float | None = None,
) -> Consolidation:
    """Settlement at a time, and the time to a settlement: Tv = cv t / H², s_t = U s. A year has 365 days.

    The added stress (kPa) runs linearly from ``p`` to ``p_bottom``. ``drainage`` is "top", "bottom" or "both".
    ``source="cv"`` takes cv and Es; "k" takes k, a and e0. ``z`` (m below the top) asks for the pore pressure there.

    >>> round(consolidation(thickness=4, p=100, cv_cm2_s=1e-3, Es_MPa=4, U_target=0.9).t_target_year, 1)
    4.3
    """
    sheet = Sheet()
    chosen(SOURCES, source, "source", "已知的指标")
    h = sheet.given(g.THICKNESS, thickness)
    top = bottom = load = sheet.given(LOAD if p_bottom is None else TOP_LOAD, p)
    if p_bottom is not None:
        bottom = sheet.given(BOTTOM_LOAD, p_bottom)
        load = sheet.derive(MEAN_LOAD, (top + bottom) / 2)
    if load.value <= 0:
        raise InputError("附加应力处处为 0，土层不会固结，固结度也没有意义。", "p")
    if source == "cv":
        cv = sheet.derive(c.CV_YEAR, required(sheet, g.CONSOLIDATION_COEFFICIENT, cv_cm2_s), unit="cm²/s")
        strain = load / required(sheet, g.MODULUS, Es_MPa).to("kPa")
    else:
        k = sheet.derive(K_YEAR, required(sheet, g.PERMEABILITY, k_cm_s), unit="cm/s")
        a, e = required(sheet, g.COMPRESSIBILITY, a_per_MPa).to("kPa⁻¹"), required(sheet, g.INITIAL_VOID_RATIO, e0)
        cv = sheet.derive(c.CV_YEAR, k * (1 + e) / (a * sheet.given(q.GAMMA_W, gamma_w)))
        strain = a / (1 + e) * load
    check_strain(sheet, strain.value, "p", "Es_MPa" if source == "cv" else "a_per_MPa")
    s = sheet.derive(c.FINAL, strain * h, unit="m")
    H = c.drainage_path(sheet, h, drainage)
    drained, sealed = (bottom, top) if drainage == "bottom" else (top, bottom)
    alpha = 1.0 if drainage == "both" else drained.value / sealed.value if sealed.value > 0 else math.inf
    if drainage == "both" and top.value != bottom.value:
        sheet.say("双面排水时，直线分布的附加应力与均匀分布的固结度相同。")

    now = None
    if t_year is not None:
        sheet.heading("由时间求沉降")
        now = sheet.derive(c.TIME_FACTOR, cv * sheet.given(c.YEARS, t_year) / H**2)
        U = look_up_degree(sheet, now) if alpha == 1 else _trapezoid(sheet, now, drained, sealed)
        sheet.derive(c.SETTLED, U * s)
    if z is not None:
        if sheet.given(g.DEPTH, z).value > thickness:
            raise InputError("深度 $z$ 从黏土层顶面算起，不能大于土层厚度。", "z", "thickness")
        if now is None:
            raise InputError("求某一深度的孔隙水压力，还要给出时间 $t$。", "t_year")
        sheet.lookup(EXCESS, isochrone(z / thickness, now.value, p, bottom.value, drainage), "由级数算得")
        if top.value == bottom.value and now.value >= 0.2 and drainage != "bottom":
            sheet.say("时间因数不小于 0.2，手算只取级数的第一项就够了，正弦按角度计算。")
            decay = exp(-(PI**2 * now / 4))
            sheet.derive(FIRST_TERM, 4 * top / PI * sin(degrees(90) * sheet["z"] / H) * decay)
    if U_target is not None or s_target_mm is not None:
        sheet.heading("由沉降求时间")
        needed = look_up_time_factor(sheet, _target(sheet, s, U_target, s_target_mm), TARGET_FACTOR, alpha)
        sheet.derive(TARGET_TIME, needed * H**2 / cv)
    factors = [sheet[name].value if name in sheet else None for name in ("Tv", "Tv_target")]
    sheet.draw(
        lambda: consolidation_figure(
            thickness, (p, bottom.value), drainage, alpha, H.value**2 / cv.value, s.value, *factors
        )
    )
    return Consolidation.of(sheet)


def check_strain(sheet: Sheet, strain: float, *fields: str) -> None:
    """Refuse a layer squeezed to nothing, and doubt one that is far from small strain."""
    if strain >= 1:
        raise InputError("算得的压缩量不小于土层厚度。请核对荷载和压缩性指标的数值与单位。", *fields)
    if strain > 0.25:
        sheet.warn("压缩量超过土层厚度的 25%，小变形的假定已不成立，结果只能作粗略估计。", fields[0])


def _trapezoid(sheet: Sheet, Tv: Symbol, drained: Symbol, sealed: Symbol) -> Symbol:
    uniform = look_up_degree(sheet, Tv, c.DEGREE.at(0, "均匀分布的固结度"))
    triangle = look_up_degree(sheet, Tv, c.DEGREE.at(1, "三角形分布的固结度"), alpha=0)
    formula = (2 * drained * uniform + (sealed - drained) * triangle) / (drained + sealed)
    return sheet.derive(c.DEGREE, formula, f"排水面处的应力是 ${drained.quantity.tex}$")


def _target(sheet: Sheet, s: Symbol, degree: float | None, settlement: float | None) -> Symbol:
    if settlement is None:
        U = required(sheet, TARGET_DEGREE, degree)
        if U.value >= 1:
            raise InputError("目标固结度不能取 100%：理论上达到它需要无限长的时间。请改用 95% 或 99%。", "U_target")
        return U
    if degree is not None:
        raise InputError("目标固结度和目标沉降只能填一个。", "s_target_mm", "U_target")
    wanted = sheet.given(TARGET_SETTLEMENT, settlement)
    if wanted.value >= s.value * (1 - 1e-9):
        raise InputError(f"目标沉降必须小于最终沉降 {s}，否则等多久也达不到。", "s_target_mm")
    return sheet.derive(TARGET_DEGREE, wanted / s)
