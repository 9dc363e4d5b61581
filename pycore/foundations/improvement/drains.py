"""Consolidation towards vertical drains that go through the whole layer (Barron; JGJ 79 5.2)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from pycore.drawing import Axis, Chart, Figure
from pycore.foundations.improvement.grid import SPACING, grid_plan, record_cell
from pycore.mechanics.consolidation import quantities as c
from pycore.mechanics.consolidation.lookups import look_up_degree
from pycore.mechanics.consolidation.series import degree_of_consolidation
from pycore.mechanics.ground import quantities as g
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import PI, exp, ln, total
from pycore.working.term import Symbol

LOADINGS = {"instant": "一次瞬时加载", "staged": "分级等速加载"}
DRAIN = Quantity("dw", "竖井直径", r"d_\mathrm{w}", "m", 3, ge=0.01, le=2)
CH = Quantity("ch_cm2_s", "水平向固结系数", r"c_\mathrm{h}", "cm²/s", ge=1e-6, le=10)
SMEAR = Quantity("smear", "涂抹区与竖井的直径比", r"s_\mathrm{d}", "", 1, ge=1, le=10)
K_RATIO = Quantity("k_ratio", "原状土与涂抹区的渗透系数比", r"r_\mathrm{k}", "", 1, ge=1, le=50)
KH = Quantity("kh_cm_s", "水平向渗透系数", r"k_\mathrm{h}", "cm/s", ge=1e-11, le=1e-2)
QW = Quantity("qw_cm3_s", "竖井的通水量", r"q_\mathrm{w}", "cm³/s", ge=1e-3, le=1e4)
START = Quantity("start_day", "开始时间", r"T_\mathrm{a}", "d", 1, ge=0, le=1e5)
END = Quantity("end_day", "结束时间", r"T_\mathrm{b}", "d", 1, ge=0, le=1e5)
LOAD = Quantity("load", "荷载增量", r"\Delta p", "kPa", 1, ge=0.1, le=5000)
RADIAL = Quantity("Ur", "径向固结度", r"U_\mathrm{r}", "%", 1, ge=0, le=1)
_VERTICAL = Quantity("Uz", "竖向固结度", "U_z", "%", 1)
_N = Quantity("n", "井径比", "n", "", 2)
_FN = Quantity("Fn", "井径比因子", r"F_\mathrm{n}", "", 3, gt=0)
_FS = Quantity("F_smear", "涂抹因子", r"F_\mathrm{s}", "", 3)
_FR = Quantity("F_well", "井阻因子", r"F_\mathrm{r}", "", 3)
_F = Quantity("F", "综合因子", "F", "", 3)
_CH_DAY = Quantity("ch", "水平向固结系数", r"c_\mathrm{h}", "m²/d")
_CV_DAY = Quantity("cv", "竖向固结系数", r"c_\mathrm{v}", "m²/d")
_TH = Quantity("Th", "径向时间因数", r"T_\mathrm{h}")
_ALPHA = Quantity("alpha", "排水参数", r"\alpha", "", 3)
_BETA = Quantity("beta", "固结速率参数", r"\beta", "d⁻¹")
_PLACED = Quantity("placed", "已加的荷载", "p", "kPa", 1)
_YOUNG = Quantity("young", "停止加载至今的衰减", "A", "", 4)
_OLD = Quantity("old", "开始加载至今的衰减", "B", "", 4)
_OWN = Quantity("Ui", "本级的固结度", "U", "%", 1)


@dataclass(frozen=True, kw_only=True)
class Lift:
    """``load`` kPa, added at a steady rate between two days."""

    start_day: float
    end_day: float
    load: float


@dataclass(frozen=True)
class Drains(Result):
    """``de`` in m and degrees as fractions. Under staged loading ``U`` refers to the whole load, and stands alone."""

    de: float
    n: float
    Th: float | None
    Ur: float | None
    Uz: float | None
    U: float


def sand_drain(
    *,
    dw: float,
    spacing: float,
    ch_cm2_s: float,
    t_day: float,
    pattern: str = "triangle",
    cv_cm2_s: float | None = None,
    thickness: float | None = None,
    drainage: str = "top",
    loading: str = "instant",
    lifts: Sequence[Lift] = (),
    smear: float | None = None,
    k_ratio: float | None = None,
    kh_cm_s: float | None = None,
    qw_cm3_s: float | None = None,
) -> Drains:
    """Ur = 1 − exp(−8Th/F) and U = 1 − (1 − Ur)(1 − Uz); staged loading superposes U = 1 − α·exp(−βt).

    Lengths are in m. Without ``cv_cm2_s`` the flow is radial alone. ``smear`` with ``k_ratio`` adds smear, and
    ``kh_cm_s`` with ``qw_cm3_s`` the resistance of a drain as long as the drainage path.

    >>> round(sand_drain(dw=0.3, spacing=2.5, ch_cm2_s=2.94e-3, t_day=90).Ur, 2)
    0.84
    """
    sheet = Sheet()
    chosen(LOADINGS, loading, "loading", "加载方式")
    well = sheet.given(DRAIN, dw)
    de = record_cell(sheet, well, sheet.given(SPACING, spacing), pattern)
    t, n = sheet.given(c.DAYS, t_day), sheet.derive(_N, de / well)
    parts = [sheet.derive(_FN, n**2 / (n**2 - 1) * ln(n) - (3 * n**2 - 1) / (4 * n**2))]
    if smear is not None or k_ratio is not None:
        ring = required(sheet, SMEAR, smear)
        if ring.value >= n.value:
            raise InputError("涂抹区与竖井的直径比必须小于井径比，否则涂抹区已经连成一片。", "smear", "spacing")
        parts.append(sheet.derive(_FS, (required(sheet, K_RATIO, k_ratio) - 1) * ln(ring)))
    resists = kh_cm_s is not None or qw_cm3_s is not None
    if resists or cv_cm2_s is not None:
        path = c.drainage_path(sheet, required(sheet, g.THICKNESS, thickness), drainage)
    if resists:
        kh, qw = required(sheet, KH, kh_cm_s), required(sheet, QW, qw_cm3_s)
        parts.append(sheet.derive(_FR, PI**2 * path.to("cm") ** 2 * kh / (4 * qw), "井内的流程以 cm 计"))
    F = sheet.derive(_F, total(parts)) if parts[1:] else parts[0]
    ch = _per_day(sheet, _CH_DAY, sheet.given(CH, ch_cm2_s))
    cv = None if cv_cm2_s is None else _per_day(sheet, _CV_DAY, sheet.given(g.CONSOLIDATION_COEFFICIENT, cv_cm2_s))
    radial, vertical = 8 * ch.value / (F.value * de.value**2), cv.value / path.value**2 if cv else 0.0
    if loading == "staged":
        alpha = sheet.derive(_ALPHA, 8 / PI**2) if cv else sheet.lookup(_ALPHA, 1, "只计径向排水")
        rate = 8 * ch / (F * de**2)
        beta = sheet.derive(_BETA, rate + PI**2 * cv / (4 * path**2) if cv else rate)
        if _record_lifts(sheet, lifts, alpha, beta, t).value < 0.3 and cv:
            sheet.note("规范公式只取级数的第一项，固结度小于 30% 时结果偏大。")
    else:
        Ur = sheet.derive(RADIAL, 1 - exp(-(8 * sheet.derive(_TH, ch * t / de**2) / F)))
        if cv:
            Uz = look_up_degree(sheet, sheet.derive(c.TIME_FACTOR, cv * t / path**2), _VERTICAL)
        sheet.derive(c.DEGREE, 1 - (1 - Ur) * (1 - Uz) if cv else Ur)

    def degree(day: float) -> float:
        if loading == "staged":
            return _staged(lifts, alpha.value, beta.value, day)
        return 1 - math.exp(-radial * day) * (1 - degree_of_consolidation(vertical * day))

    sheet.draw(lambda: _figure(sheet, pattern, degree, lifts if loading == "staged" else (), vertical))
    return Drains.of(sheet)


def _per_day(sheet: Sheet, quantity: Quantity, value: Symbol) -> Symbol:
    return sheet.lookup(quantity, 8.64 * value.value, "换算单位：1 cm²/s = 8.64 m²/d")


def _record_lifts(sheet: Sheet, lifts: Sequence[Lift], alpha: Symbol, beta: Symbol, t: Symbol) -> Symbol:
    if not lifts:
        raise InputError("加载过程至少要有一级。", "lifts")
    table, loads, done = sheet.table("各级荷载", "级"), [], list[Term]()
    progress = sheet.table("各级的固结", "级") if any(t.value > each.start_day for each in lifts) else table
    for i, each in enumerate(lifts, 1):
        row = table.row(i)
        start, end, load = row.given(START, each.start_day), row.given(END, each.end_day), row.given(LOAD, each.load)
        if each.end_day < each.start_day:
            raise InputError(f"加载过程第 {i} 行的结束时间早于开始时间。", "lifts")
        loads.append(load)
        if t.value <= start.value:
            continue
        row, finished = progress.row(i), t.value >= end.value
        stop = end if finished else t
        placed = row.derive(_PLACED, load if finished else load * (t - start) / (end - start))
        young, old = row.derive(_YOUNG, exp(-(beta * (t - stop)))), row.derive(_OLD, exp(-(beta * (t - start))))
        sudden = beta.value * (stop.value - start.value) < 1e-6
        done.append(placed * row.derive(_OWN, 1 - alpha * (old if sudden else (young - old) / (beta * (stop - start)))))
    formula = total(done, r"\sum p_i U_i") / total(loads, r"\sum \Delta p_i")
    return sheet.derive(replace(c.DEGREE, label="对总荷载的平均固结度"), formula, "JGJ 79 5.2.7")


def _staged(lifts: Sequence[Lift], alpha: float, beta: float, day: float) -> float:
    done = 0.0
    for each in (each for each in lifts if day > each.start_day):
        stop = min(day, each.end_day)
        span = beta * (stop - each.start_day)
        left = math.exp(-beta * (day - stop)) * (-math.expm1(-span) / span if span else 1)
        done += _placed(each, day) * (1 - alpha * left)
    return done / sum(each.load for each in lifts)


def _placed(lift: Lift, day: float) -> float:
    if day >= lift.end_day or day <= lift.start_day:
        return lift.load * (day >= lift.end_day)
    return lift.load * (day - lift.start_day) / (lift.end_day - lift.start_day)


def _figure(sheet: Sheet, pattern: str, degree: Callable[[float], float], lifts: Sequence[Lift], rate: float) -> Figure:
    t, whole = sheet["t_day"].value, sum(each.load for each in lifts)
    chart = Chart(Axis.around("时间 $t$ (d)", (0, max(1.3 * t, 10))), Axis("固结度 $U$ (%)", 0, 100))
    chart.function(lambda day: 100 * degree(day), "有竖井", "blue")
    if lifts:
        chart.function(lambda day: 100 * sum(_placed(e, day) for e in lifts) / whole, "已加荷载", "orange", dash=True)
    elif rate:
        chart.function(lambda day: 100 * degree_of_consolidation(rate * day), "没有竖井", "brown", dash=True)
    chart.read_off((t, 100 * sheet["U"].value))
    chart.key()
    s, de = sheet["spacing"].value, sheet["de"].value
    plan = grid_plan(sheet["dw"].value, s, pattern, rf"$s$ = {s:g} m，$d_\mathrm{{e}}$ = {de:.2f} m")
    return Figure("竖井地基的固结度随时间的增长，以及竖井的平面布置", chart, plan)
