"""The oedometer test: void ratios and indices from each load's last reading, and cv from one load's readings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from pycore.drawing import Axis, Chart, Figure
from pycore.lab.preconsolidation import adjusted, virgin_start
from pycore.lab.records import places
from pycore.lab.time_curve import TimeReading, log_time, root_time
from pycore.lab.time_figures import log_time_chart, root_chart
from pycore.mechanics.consolidation.coefficient import HEIGHT, consolidation_coefficient
from pycore.mechanics.ground import quantities as g
from pycore.mechanics.settlement import quantities as d
from pycore.mechanics.settlement.curve import Curve, OedometerPoint
from pycore.mechanics.settlement.curve_figures import linear_chart, log_chart
from pycore.mechanics.settlement.indices import log_slope, record_interval
from pycore.soil import quantities as q
from pycore.standards.gb50007.settlement import COMPRESSIBILITY
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import required
from pycore.working.numbers import to_figures
from pycore.working.term import Symbol

T = TypeVar("T")

H0 = Quantity("h0_mm", "试样初始高度", "h_0", "mm", 1, ge=5, le=200)
ZERO = Quantity("zero_mm", "加载前的表读数", "R_0", "mm", 3, ge=-100, le=100)
PRESSURE = replace(d.PRESSURE, name="p", ge=1, why="加载前的读数另填一栏")
DIAL = Quantity("dial_mm", "表读数", "R", "mm", 3, ge=-100, le=100, why="以 mm 计，百分表的一小格是 0.01 mm")
FRAME = Quantity("frame_mm", "仪器变形", r"\lambda", "mm", 3, ge=0, le=5)
TIME = Quantity("t_min", "经过时间", "t", "min", 2, ge=0, le=100_000)
STEP = replace(PRESSURE, name="step_p", label="时间记录所属的压力", why="")
KNEE = replace(STEP, name="knee_p", label="A 点的压力", tex="")
VIRGIN = replace(KNEE, name="virgin_from", label="压缩曲线直线段的起点")
ROOT_FROM, ROOT_TO, LOG_T1, LOG_STEEP, LOG_TAIL = (
    Quantity(name, label, tex, "min", 2, ge=0.001, le=100_000)
    for name, label, tex in (
        ("root_from", "平方根法直线段的起点", ""),
        ("root_to", "平方根法直线段的终点", ""),
        ("log_t1", "对数法求零点的时刻", "t_1"),
        ("log_steep", "对数法的切点", ""),
        ("log_tail", "对数法尾段的起点", ""),
    )
)
_SETTLED = Quantity("s_mm", "累计压缩量", "s", "mm", 3)


@dataclass(frozen=True)
class LoadStep:
    """The last dial reading under ``p`` kPa and the apparatus's own deformation under it, in mm."""

    p: float
    dial_mm: float
    frame_mm: float | None = None


@dataclass(frozen=True)
class OedometerTest(Result):
    """a and Es are for 100–200 kPa, and ``pc`` is in kPa. What the readings do not determine is None."""

    e0: float
    points: tuple[OedometerPoint, ...]
    a_per_MPa: float | None
    Es_MPa: float | None
    Cc: float | None
    Cs: float | None
    pc: float | None
    cv_root_cm2_s: float | None
    cv_log_cm2_s: float | None


def oedometer_test(
    *,
    h0_mm: float,
    rho: float,
    w: float,
    Gs: float,
    loads: Sequence[LoadStep],
    zero_mm: float = 0.0,
    readings: Sequence[TimeReading] = (),
    step_p: float | None = None,
    knee_p: float | None = None,
    virgin_from: float | None = None,
    root_from: float | None = None,
    root_to: float | None = None,
    log_t1: float | None = None,
    log_steep: float | None = None,
    log_tail: float | None = None,
) -> OedometerTest:
    """e = e₀ − (1 + e₀)·s/h₀ under each load, the indices, and cv from the ``readings`` under ``step_p`` kPa.

    ``loads`` are in the order of the test, and the dial may run either way. The specimen drains at both faces.
    ``knee_p`` and ``virgin_from`` (kPa) adjust the construction of pc, and the rest (minutes) those of cv.

    >>> loads = [LoadStep(100, 0.4), LoadStep(200, 0.7)]
    >>> round(oedometer_test(h0_mm=20, rho=1.8, w=1 / 3, Gs=2.7, loads=loads).a_per_MPa, 3)
    0.3
    """
    sheet = Sheet()
    h0, zero = sheet.given(H0, h0_mm), sheet.given(ZERO, zero_mm)
    solids, water, density = sheet.given(q.GS, Gs), sheet.given(q.W, w), sheet.given(q.RHO, rho)
    e0 = sheet.derive(g.INITIAL_VOID_RATIO, solids * (1 + water) / density - 1, r"$\rho_\mathrm{w} = 1$ g/cm³")
    if w * Gs > 1.05 * e0.value:
        sheet.warn("由密度、含水率和比重算得的饱和度超过 100%，请核对这三个数。", "rho")
    for quantity, value in zip(
        (KNEE, VIRGIN, ROOT_FROM, ROOT_TO, LOG_T1, LOG_STEEP, LOG_TAIL),
        (knee_p, virgin_from, root_from, root_to, log_t1, log_steep, log_tail),
        strict=True,
    ):
        if value is not None:
            sheet.given(quantity, value)
    points, top, sign = _void_ratios(sheet, loads, h0, zero, e0)
    panels = _indices(sheet, points, top, knee_p, virgin_from)
    if readings:
        pressures = [each.p for each in points[: top + 1]]
        if required(sheet, STEP, step_p).value not in pressures:
            raise InputError(f"各级记录的加载段里没有 {step_p:g} kPa 这一级。", "step_p")
        step = pressures.index(step_p or 0)
        before, after = loads[step - 2].dial_mm if step > 1 else zero_mm, loads[step - 1].dial_mm
        curve = _time_curve(sheet, readings, before, after, sign)
        sheet.heading("固结系数")
        settled = sheet[f"s_mm_({step})"]
        height = sheet.derive(HEIGHT, h0 - (sheet[f"s_mm_({step - 1})"] + settled if step > 1 else settled) / 2)
        if root := _attempt(sheet, lambda: root_time(curve, root_from, root_to)):
            sheet.say(
                f"时间平方根法：直线段取 {root.start:g}～{root.end:g} min，图上得 $t_{{90}}$ = {root.t90:.3g} min。"
            )
            _coefficient(sheet, height, root.t90, "root", "平方根法")
        if log := _attempt(sheet, lambda: log_time(curve, log_t1, log_steep, log_tail)):
            sheet.say(
                f"时间对数法：取 $t_1$ = {log.t1:g} min，得 $d_0$ = {log.d0:.3f} mm；两条直线交于 "
                f"$d_{{100}}$ = {log.d100:.3f} mm；两者正中间的 $t_{{50}}$ = {log.t50:.3g} min。"
            )
            _coefficient(sheet, height, log.t50, "log", "对数法")
        panels += [lambda: root_chart(curve, root, root_to), lambda: log_time_chart(curve, log)]
    sheet.draw(lambda: Figure("压缩曲线，以及求先期固结压力和固结系数的作图", *(panel() for panel in panels)))
    return OedometerTest.of(sheet, points=tuple(points))


def _void_ratios(
    sheet: Sheet, loads: Sequence[LoadStep], h0: Symbol, zero: Symbol, e0: Symbol
) -> tuple[list[OedometerPoint], int, int]:
    """The points from p = 0, the index of the greatest load, and the sign of the dial's travel."""
    rows = places(loads, "loads", "各级记录")
    top = max(rows, key=lambda at: at.check(PRESSURE, loads[at.number - 1].p)).number
    sign = 1 if rows[top - 1].check(DIAL, loads[top - 1].dial_mm) >= zero.value else -1
    table, points = sheet.table("各级压力下的孔隙比", "行"), [OedometerPoint(p=0, e=e0.value)]
    for place, load in zip(rows, loads, strict=True):
        row, way = table.row(f"({place.number})", str(place.number)), 1 if place.number <= top else -1
        p, dial, frame = place.read(row, replace(load, frame_mm=load.frame_mm or 0), PRESSURE, DIAL, FRAME)
        settled = row.derive(_SETTLED, (dial - zero if sign > 0 else zero - dial) - frame)
        e = e0 - (1 + e0) * settled / h0
        if way * (p.value - points[-1].p) < 0.01:
            raise place.refuse(PRESSURE, "次序不对：请先逐级加载，再逐级卸载；再加载的各级不要填。")
        if not 0 < e.value < 40:
            raise place.refuse(DIAL, "有误：压缩量超过了孔隙的总高度。读数以 mm 计，请核对它和加载前的读数。")
        if way * (points[-1].e - e.value) < (1e-9 if way > 0 else -1e-9):
            cause = "加载时试样没有继续压缩" if way > 0 else "卸载时试样反而压缩了"
            raise place.refuse(DIAL, f"有误：扣除仪器变形后，{cause}。请核对这一行和上一个读数。")
        points.append(OedometerPoint(p=p.value, e=row.derive(d.VOID_RATIO, e).value))
    if top < 2:
        raise InputError("各级记录至少要有两级加载，并按试验的先后排列。", "loads")
    return points, top, sign


def _indices(
    sheet: Sheet, points: Sequence[OedometerPoint], top: int, knee_p: float | None, virgin_from: float | None
) -> list[Callable[[], Chart]]:
    loading = points[: top + 1]
    if loading[-1].p >= 200:
        low, high = (sheet.lookup(each, p, "评价压缩性的区间") for each, p in ((d.P1, 100), (d.P2, 200)))
        record_interval(sheet, Curve(loading, "loads"), low, high)
        sheet.classify("grade", "压缩性", sheet["a_per_MPa"], COMPRESSIBILITY)
    else:
        sheet.note("最大压力不到 200 kPa，求不出 100～200 kPa 的压缩系数和压缩模量。", "loads")
    start = virgin_start(loading, virgin_from)
    sheet.derive(g.COMPRESSION_INDEX, log_slope(start, loading[-1]), f"取 {start.p:g}～{loading[-1].p:g} kPa")
    if len(points) > len(loading):
        sheet.derive(g.SWELLING_INDEX, log_slope(points[-1], loading[-1]), "取卸载段两端的连线")
    if found := adjusted(loading, knee_p, virgin_from):
        how = f"卡萨格兰德作图：A 点取 {found.knee.p:g} kPa，切线斜率为 {found.tangent:.3f}，平分线的斜率取其一半"
        sheet.lookup(g.PRECONSOLIDATION, found.pc, how)
    else:
        sheet.note(
            "曲线没有“明显转弯、随后变直”，未求先期固结压力；压缩指数只是末段的斜率。可自己指定 A 点。", "knee_p"
        )

    def linear() -> Chart:
        if "e1" in sheet:
            return linear_chart(loading, (100, sheet["e1"].value), (200, sheet["e2"].value))
        chart = Chart(Axis.around("$p$ (kPa)", [0, loading[-1].p]), Axis.around("$e$", [each.e for each in loading]))
        chart.series([(each.p, each.e) for each in loading], dots=True)
        return chart

    def logarithmic() -> Chart:
        chart = log_chart(points, found)
        if found and knee_p is not None:
            chart.handle((knee_p, found.knee.e), "A 点", x="knee_p", step=1, gain=(knee_p / chart.x_axis.start, 1))
        return chart

    return [linear, logarithmic]


def _time_curve(
    sheet: Sheet, readings: Sequence[TimeReading], before: float, after: float, sign: int
) -> list[tuple[float, float]]:
    """(t, the dial's travel since the load went on) for t > 0."""
    travel: dict[float, float] = {}
    whole, last = sign * (after - before), 0.0
    rows = zip(places(readings, "readings", "时间记录"), readings, strict=True)
    for place, reading in sorted(rows, key=lambda pair: pair[0].check(TIME, pair[1].t_min)):
        t, moved = round(reading.t_min, 3), sign * (place.check(DIAL, reading.dial_mm) - before)
        if t in travel:
            raise place.refuse(TIME, "与另一行相同，每个时刻只能有一个读数。")
        if not -0.1 * whole <= moved <= 1.1 * whole:
            raise place.refuse(DIAL, f"不在这一级的起止读数 {before:g} 和 {after:g} mm 之间。请核对它和所属的压力。")
        if moved < last - 0.005:
            sheet.warn(f"时间记录第 {place.number} 行的“表读数”比前一时刻倒退了，请核对。", "readings")
        travel[t] = last = moved
    curve = [point for point in travel.items() if point[0] > 0]
    if len(curve) < 6:
        raise InputError("时间记录至少要有 6 个加载以后的读数；不求固结系数时请把它清空。", "readings")
    return curve


def _attempt(sheet: Sheet, construction: Callable[[], T]) -> T | None:
    """One construction's failure leaves the other results standing."""
    try:
        return construction()
    except InputError as error:
        sheet.warn(error.message, error.field)
        return None


def _coefficient(sheet: Sheet, height: Symbol, t_min: float, method: str, label: str) -> None:
    found = sheet.include(
        lambda: consolidation_coefficient(height_mm=round(height.value, 3), t_min=to_figures(t_min, 3), method=method),
        method,
    )
    result = replace(g.CONSOLIDATION_COEFFICIENT, name=f"cv_{method}_cm2_s", label=f"固结系数（{label}）", usual=None)
    sheet.lookup(result, found.cv_cm2_s, "本法的结果")
