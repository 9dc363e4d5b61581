"""The final settlement, forecast from readings under a constant load."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import linear_regression

from pycore.drawing import Axis, Chart, Figure
from pycore.mechanics.consolidation import quantities as c
from pycore.mechanics.consolidation.figures import settlement_chart
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import exp, interpolated, ln
from pycore.working.term import Symbol

MAX_OBSERVATIONS = 100
METHODS = {"exponential": "三点法（指数曲线）", "hyperbola": "双曲线法"}

READING = Quantity("s_mm", "累计沉降", "s", "mm", 1, ge=0, le=100_000)
INTERVAL = Quantity("dt_day", "时间间隔", r"\Delta t", "d", 1, gt=0)
MIDDLE_TIME = replace(c.DAYS, name="t_middle", label="中间时刻", tex=r"t_\mathrm{m}")
MIDDLE = replace(READING, name="s_middle", label="中间时刻的沉降", tex=r"s_\mathrm{m}")
EARLIER = Quantity("d1", "前一段的沉降", r"\Delta s_1", "mm", 1)
LATER = Quantity("d2", "后一段的沉降", r"\Delta s_2", "mm", 1)
DECAY = Quantity("beta_per_day", "衰减系数", r"\beta", "d⁻¹", gt=0)
SINCE = replace(c.DAYS, name="x", label="历时", tex="x")
RATIO = Quantity("y", "历时与沉降增量之比", "y", "d/mm", gt=0)
INTERCEPT = Quantity("A", "直线的截距", "A", "d/mm", gt=0)
SLOPE = Quantity("B", "直线的斜率", "B", "mm⁻¹", gt=0)

_UNSTEADY = "观测记录中沉降没有减慢的趋势，推算不出最终沉降。请核对荷载是否已经不变；若沉降确在加快，应警惕地基失稳。"
Points = list[tuple[Symbol, Symbol]]


@dataclass(frozen=True, kw_only=True)
class Observation:
    """The total settlement read on a day."""

    t_day: float
    s_mm: float


@dataclass(frozen=True)
class Forecast(Result):
    """``U`` and ``remaining_mm`` refer to the last reading, and ``st_mm`` to the day asked for."""

    s_mm: float
    U: float
    remaining_mm: float
    st_mm: float | None
    beta_per_day: float | None


def settlement_forecast(
    *, observations: Sequence[Observation], method: str = "exponential", t_day: float | None = None
) -> Forecast:
    """Extend 3 to 100 readings, all taken after loading ended.

    "exponential" passes s − C exp(−β t) through the first reading, the last, and the settlement halfway between them
    in time. "hyperbola" fits x / (s_t − s₁) = A + B x by least squares, with x the days since the first reading.

    >>> readings = [Observation(t_day=t, s_mm=s) for t, s in [(0, 100), (50, 140), (100, 160)]]
    >>> settlement_forecast(observations=readings).s_mm
    180.0
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "推算方法")
    if not 3 <= len(observations) <= MAX_OBSERVATIONS:
        raise InputError(f"观测记录应当有 3～{MAX_OBSERVATIONS} 行。", "observations")
    table = sheet.table("观测记录", "序号")
    rows = [table.row(i) for i in range(1, len(observations) + 1)]
    points = [
        (row.given(c.DAYS, each.t_day), row.given(READING, each.s_mm))
        for row, each in zip(rows, observations, strict=True)
    ]
    for i, (before, after) in enumerate(pairwise(observations), 2):
        if after.t_day <= before.t_day:
            raise InputError(f"观测记录第 {i} 行的时间不晚于上一行，请按时间先后排列。", "observations")
        if after.s_mm <= observations[0].s_mm:
            raise InputError(
                f"观测记录第 {i} 行的沉降不大于第 1 行。这里要填累计沉降；若沉降早已停止，就不必推算。", "observations"
            )
        if after.s_mm < before.s_mm:
            sheet.warn(f"观测记录第 {i} 行的累计沉降比上一行小，请核对。", "observations")
    t = None if t_day is None else sheet.given(c.DAYS, t_day)
    if t is not None and t.value < observations[0].t_day:
        raise InputError("要预测的时间不能早于第一次观测。", "t_day")
    curve = (_exponential if method == "exponential" else _hyperbola)(sheet, points, t)
    s, last = sheet["s_mm"], points[-1][1]
    if s.value < last.value:
        raise InputError(
            "推算的最终沉降小于最后一次的读数，观测记录不符合这种曲线。请核对数据或换一种方法。", "observations"
        )
    sheet.derive(c.REMAINING, s - last, "从最后一次观测算起")
    if sheet.derive(replace(c.DEGREE, label="最后一次观测时的固结度"), last / s).value < 0.5:
        sheet.warn("已发生的沉降不到推算值的一半，外推太远，结果不可靠。请继续观测。", "observations")
    sheet.draw(lambda: _figure(sheet, observations, curve, t_day))
    return Forecast.of(sheet)


def _exponential(sheet: Sheet, points: Points, t: Symbol | None) -> Callable[[float], float]:
    (start, first), (end, last) = points[0], points[-1]
    dt = sheet.derive(INTERVAL, (end - start) / 2)
    halfway = (start.value + end.value) / 2
    middle = next((s for day, s in points if math.isclose(day.value, halfway)), None)
    if middle is None:
        before, after = next(pair for pair in pairwise(points) if pair[1][0].value > halfway)
        middle = sheet.derive(
            MIDDLE, interpolated(sheet.derive(MIDDLE_TIME, start + dt), before, after), "在相邻两次观测之间内插"
        )
    d1, d2 = sheet.derive(EARLIER, middle - first), sheet.derive(LATER, last - middle)
    if d2.value >= d1.value * (1 - 1e-9):
        raise InputError(_UNSTEADY, "observations")
    if d2.value <= 0:
        raise InputError("观测记录的后一半没有再下沉，沉降已经稳定，最后的读数就可作为最终沉降。", "observations")
    s = sheet.derive(c.FINAL, last + d2**2 / (d1 - d2))
    beta = sheet.derive(DECAY, ln(d1 / d2) / dt)
    if t is not None:
        sheet.derive(c.SETTLED, s - (s - first) * exp(-beta * (t - start)))
    return lambda day: s.value - (s.value - first.value) * math.exp(-beta.value * (day - start.value))


def _hyperbola(sheet: Sheet, points: Points, t: Symbol | None) -> Callable[[float], float]:
    start, first = points[0]
    table = sheet.table("化为直线", "序号")
    xs, ys = [], []
    for i, (day, reading) in enumerate(points[1:], 2):
        row = table.row(i)
        x = row.derive(SINCE, day - start)
        xs.append(x.value)
        ys.append(row.derive(RATIO, x / (reading - first)).value)
    slope, intercept = linear_regression(xs, ys)
    if slope * xs[-1] <= 1e-9 * abs(intercept):
        raise InputError(_UNSTEADY, "observations")
    if intercept <= 1e-9 * ys[0]:
        raise InputError(
            "观测记录的后期没有再下沉，配不成双曲线。若沉降已经稳定，最后的读数就可作为最终沉降。", "observations"
        )
    B = sheet.lookup(SLOPE, slope, "用最小二乘法配直线 $y = A + Bx$")
    A = sheet.lookup(INTERCEPT, intercept, "同一条直线")
    sheet.derive(c.FINAL, first + 1 / B)
    if t is not None:
        sheet.derive(c.SETTLED, first + (t - start) / (A + B * (t - start)))
    return lambda day: first.value + (day - start.value) / (intercept + slope * (day - start.value))


def _figure(
    sheet: Sheet, observations: Sequence[Observation], curve: Callable[[float], float], day: float | None
) -> Figure:
    start, end, final = observations[0].t_day, observations[-1].t_day, sheet["s_mm"].value
    time = Axis.around("时间 $t$ (d)", [0, max(3 * end - 2 * start, day or 0)])
    chart = settlement_chart(time, [0, final * 1.02])
    days = [start + (time.end - start) * (i / 60) ** 2 for i in range(61)]
    chart.series([(t, curve(t)) for t in days], "推算的曲线", "blue")
    chart.series([(0, final), (time.end, final)], "最终沉降", "muted", dash=True, width=1.2)
    chart.series([(each.t_day, each.s_mm) for each in observations], color="ink", joined=False)
    if day is not None:
        chart.read_off((day, curve(day)))
    chart.key()
    if "B" not in sheet:
        return Figure("观测点和推算的指数曲线", chart)
    points = [(sheet[f"x_{i}"].value, sheet[f"y_{i}"].value) for i in range(2, len(observations) + 1)]
    ratios = Axis.around("$y$ (d/mm)", [0, *(y for _, y in points)])
    line = Chart(Axis.around("历时 $x$ (d)", [0, end - start]), ratios, width=270, height=150)
    line.function(lambda x: sheet["A"].value + sheet["B"].value * x, color="blue")
    line.series(points, color="ink", joined=False)
    return Figure("观测点、推算的双曲线，以及化成的直线", chart, line)
