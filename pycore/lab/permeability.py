"""Repeated constant-head or falling-head runs, reduced to one coefficient of permeability."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.drawing.canvas import Point
from pycore.lab.parallel import FAILED, PASSED, TOO_FEW, mean, parallel_figure
from pycore.lab.records import Place, places
from pycore.lab.water import TEMPERATURE
from pycore.mechanics.seepage import permeameter as p
from pycore.mechanics.seepage.quantities import K
from pycore.standards.gbt50123 import PERMEABILITY_TOLERANCE
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import PI, ln
from pycore.working.numbers import clean
from pycore.working.term import Symbol

METHODS = {"constant": "常水头", "falling": "变水头"}
UPPER = Quantity("upper_cm", "上游测压管水位", "H_1", "cm", 1, ge=0, le=10_000)
LOWER = Quantity("lower_cm", "下游测压管水位", "H_2", "cm", 1, ge=0, le=10_000)
VOLUME = replace(p.VOLUME, gt=None, ge=0.001)
CONSTANT = (UPPER, LOWER, p.TIME, VOLUME, TEMPERATURE)
FALLING = (p.FIRST_HEAD, p.LAST_HEAD, p.TIME, TEMPERATURE)
_KT = replace(K, tex="k_T", usual=None)


@dataclass(frozen=True)
class ConstantRun:
    """The levels in two piezometers, and the water collected in ``t_s`` seconds."""

    upper_cm: float
    lower_cm: float
    t_s: float
    Q_cm3: float
    T_C: float


@dataclass(frozen=True)
class FallingRun:
    """The heads above the outlet at the start and after ``t_s`` seconds."""

    h1_cm: float
    h2_cm: float
    t_s: float
    T_C: float


@dataclass(frozen=True)
class PermeabilityTest(Result):
    """The mean k at 20 °C in cm/s, and the rows (from 1) that it is the mean of."""

    k20_cm_s: float
    verdict: str
    used: tuple[int, ...]


def permeability_test(
    *,
    method: Literal["constant", "falling"] = "constant",
    D_cm: float,
    L_cm: float,
    a_cm2: float | None = None,
    constant: Sequence[ConstantRun] = (),
    falling: Sequence[FallingRun] = (),
) -> PermeabilityTest:
    """Each run's k at 20 °C in cm/s, and the mean of the largest group of three or more within 2 × 10⁻ⁿ.

    ``L_cm`` is the distance between the piezometers at constant head, and the specimen's height at falling head.

    >>> round(permeability_test(D_cm=10, L_cm=20, constant=[ConstantRun(30, 20, 100, 78.54, 20)]).k20_cm_s, 4)
    0.02
    """
    sheet = Sheet()
    title = chosen(METHODS, method, "method", "试验方法") + "记录"
    L, A = sheet.given(p.LENGTH, L_cm), sheet.derive(p.AREA, PI * sheet.given(p.DIAMETER, D_cm) ** 2 / 4)
    pipe = required(sheet, p.PIPE, a_cm2) if method == "falling" else None
    runs: Sequence[object] = constant if pipe is None else falling
    table, values, plotted = sheet.table("各次测定", "行"), [], []
    for place, run in zip(places(runs, method, title), runs, strict=True):
        row = table.row(place.number)
        k, point = _constant(row, place, run, L, A) if pipe is None else _falling(row, place, run, L, A, pipe)
        ratio = row.lookup(p.VISCOSITY_RATIO, p.viscosity_ratio(row["T_C"].value), "按水温计算")
        values.append(row.derive(replace(p.K20, usual=None), k * ratio))
        plotted.append(point)
    ks = [each.value for each in values]
    power = math.floor(math.log10(clean(median(ks))))
    allowed = PERMEABILITY_TOLERANCE * 10.0**power
    groups = [[i for i, k in enumerate(ks) if 0 <= clean((k - low) / allowed) <= 1] for low in ks]
    best = max(groups, key=lambda group: (len(group), min(ks[i] for i in group) - max(ks[i] for i in group)))
    verdict = TOO_FEW if len(ks) < 3 else PASSED if len(best) >= 3 else FAILED
    sheet.decide("verdict", "平行测定", verdict, rf"至少要有 3 次相差不超过 ${p.K20.amount(allowed, exact=True)}$")
    if verdict != PASSED:
        best = list(range(len(ks)))
        sheet.warn("没有 3 次彼此接近的测定。全部测定的平均值只供查错，不能作为成果。", method)
    elif dropped := [str(i + 1) for i in range(len(ks)) if i not in best]:
        sheet.warn(f"{title}第 {'、'.join(dropped)} 行与其余各次相差过大，没有计入平均值。", method)
    sheet.derive(p.K20, mean([values[i] for i in best]))

    def figure() -> Figure:
        scaled = [k / 10.0**power for k in ks]
        spread = parallel_figure(f"$k_{{20}}$ ($10^{{{power}}}$ cm/s)", scaled, PERMEABILITY_TOLERANCE, best)
        return Figure("各次测定与达西定律的直线，以及渗透系数的离散程度", _chart(plotted, pipe is None), *spread.panels)

    sheet.draw(figure)
    return PermeabilityTest.of(sheet, used=tuple(i + 1 for i in best))


def _constant(row: Sheet, place: Place, run: object, L: Symbol, A: Symbol) -> tuple[Symbol, Point]:
    upper, lower, t, Q, _ = place.read(row, run, *CONSTANT)
    if upper.value - lower.value < 0.01:
        raise place.refuse(LOWER, "不低于上游的水位。水头沿流向降低，请核对是否填反。")
    dh = row.derive(p.HEAD, upper - lower)
    return row.derive(_KT, Q * L / (A * dh * t)), (dh.value / L.value, Q.value / A.value / t.value)


def _falling(row: Sheet, place: Place, run: object, L: Symbol, A: Symbol, a: Symbol) -> tuple[Symbol, Point]:
    first, last, t, _ = place.read(row, run, *FALLING)
    if first.value - last.value < 0.01:
        raise place.refuse(p.LAST_HEAD, "不低于起始水头。两个水头都要从出水口向上量。")
    return row.derive(_KT, a * L / (A * t) * ln(first / last)), (t.value, math.log(first.value / last.value))


def _chart(points: Sequence[Point], constant: bool) -> Chart:
    labels = ("水力梯度 $i$", "渗透速度 $v$ (cm/s)") if constant else ("历时 $t$ (s)", "ln($h_1$/$h_2$)")
    x, y = (Axis.around(label, [0, *(1.1 * point[i] for point in points)]) for i, label in enumerate(labels))
    chart = Chart(x, y, width=250, height=160)
    slope = median(v / u for u, v in points)
    chart.function(lambda u: slope * u, color="muted", dash=True)
    chart.series(points, color="blue", joined=False)
    chart.caption("各点应靠近过原点的直线")
    return chart
