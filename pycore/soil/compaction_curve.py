"""Compaction: the curve and its peak, the saturation line, the energy and the degree of compaction."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from pycore.drawing import Figure
from pycore.drawing.canvas import Point
from pycore.drawing.chart import Axis, Chart
from pycore.soil import quantities as q
from pycore.standards.gbt50123 import COMPACTION_TESTS
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.term import Symbol

HAMMER = Quantity("hammer_kg", "锤的质量", "m", "kg", 1, gt=0, le=100)
DROP = Quantity("drop", "落高", "h", "m", 3, gt=0, le=5)
LAYERS = Quantity("layers", "层数", "n", "", 0, ge=1, le=50, whole=True)
BLOWS = Quantity("blows", "每层击数", "N", "", 0, ge=1, le=1000, whole=True)
GRAVITY = Quantity("g", "重力加速度", "g", "m/s²", 2, ge=9.7, le=10)
ENERGY = Quantity("energy", "单位体积击实功", "E", "kJ/m³", 1, gt=0)
FIELD_RHO_D = replace(q.RHO_D, name="rho_d_field", label="现场干密度")
_RHO_D_SAT = Quantity("rho_d_sat", "饱和时的干密度", r"\rho_\mathrm{d,sat}", "g/cm³", 3, gt=0)


@dataclass(frozen=True)
class Specimen:
    """One compacted specimen: its water content as a fraction, and its wet or its dry density in g/cm³."""

    w: float
    rho: float | None = None
    rho_d: float | None = None


@dataclass(frozen=True)
class Compaction(Result):
    """The peak (``w_op`` a fraction, ``rho_dmax`` in g/cm³), its saturation, and the energy in kJ/m³."""

    w_op: float
    rho_dmax: float
    Sr: float
    energy: float
    lambda_c: float | None


@dataclass(frozen=True)
class Energy(Result):
    """In kJ/m³."""

    energy: float


@dataclass(frozen=True)
class FieldCompaction(Result):
    """The dry density in g/cm³, and its ratio to the maximum."""

    rho_d: float
    lambda_c: float


def compaction(
    *,
    points: Sequence[Specimen],
    Gs: float,
    test: Literal["light", "heavy"] = "light",
    rho_d_field: float | None = None,
) -> Compaction:
    """Reduce a compaction test. The peak is that of the parabola through the densest specimen and its neighbours.

    ρd = ρ/(1 + w), in g/cm³; the saturation line is ρd = Gs·ρw/(1 + w·Gs). Data without a peak are refused.

    >>> rows = [Specimen(0.14, rho_d=1.6), Specimen(0.16, rho_d=1.7), Specimen(0.18, rho_d=1.6)]
    >>> round(compaction(points=rows, Gs=2.7).w_op, 3)
    0.16
    """
    sheet = Sheet()
    label, hammer, drop, layers, blows, volume = chosen(COMPACTION_TESTS, test, "test", "击实方法")
    gravity = sheet.given(q.GS, Gs)
    curve = _reduce(sheet, points, gravity)
    top = _densest(curve)
    if any((b[1] - a[1]) * (top - i - 0.5) < 0 for i, (a, b) in enumerate(pairwise(curve))):
        sheet.warn("干密度不是先升后降，曲线不止一个峰。请核对各点的数据。", "points")
    peak, _ = _parabola(*curve[top - 1 : top + 2])
    if peak[1] >= Gs / (1 + peak[0] * Gs):
        raise InputError("击实数据：拟合的峰值落到了饱和线以上。请核对土粒比重，或在峰值附近补点。", "points", "Gs")
    w_op = sheet.lookup(q.W_OP, peak[0], f"过第 {top}、{top + 1}、{top + 2} 点作抛物线，取其顶点")
    densest = sheet.lookup(q.RHO_DMAX, peak[1], "同一顶点的纵坐标")
    e = sheet.derive(q.E, gravity / densest - 1, r"密度以 g/cm³ 计，$\rho_\mathrm{w} = 1$")
    sheet.derive(replace(q.SR, label="峰值点的饱和度"), w_op * gravity / e)
    if rho_d_field is not None:
        sheet.derive(q.LAMBDA_C, sheet.given(FIELD_RHO_D, rho_d_field) / densest)
    sheet.say(f"{label}击实的击实功：")
    sheet.include(lambda: compaction_energy(hammer_kg=hammer, drop=drop, layers=layers, blows=blows, V_cm3=volume))
    sheet.draw(lambda: _figure(curve, peak, Gs))
    return Compaction.of(sheet)


def compaction_energy(
    *, hammer_kg: float, drop: float, layers: int, blows: int, V_cm3: float, g: float = 9.81
) -> Energy:
    """The work done on a unit volume, E = m·g·h·n·N/V, in kJ/m³; ``drop`` is in m.

    >>> round(compaction_energy(hammer_kg=1, drop=1, layers=1, blows=1, V_cm3=1000, g=10).energy)
    10
    """
    sheet = Sheet()
    work = sheet.given(HAMMER, hammer_kg) * sheet.given(GRAVITY, g) * sheet.given(DROP, drop)
    work = work * sheet.given(LAYERS, layers) * sheet.given(BLOWS, blows)
    sheet.derive(ENERGY, work / sheet.given(q.VOLUME, V_cm3) * 1000, "1 J/cm³ = 1000 kJ/m³")
    return Energy.of(sheet)


def degree_of_compaction(*, rho: float, w: float, rho_dmax: float) -> FieldCompaction:
    """λc = ρd/ρdmax of a fill, from its wet density in g/cm³ and its water content as a fraction.

    >>> round(degree_of_compaction(rho=1.98, w=0.1, rho_dmax=2.0).lambda_c, 3)
    0.9
    """
    sheet = Sheet()
    dry = sheet.derive(q.RHO_D, sheet.given(q.RHO, rho) / (1 + sheet.given(q.W, w)))
    sheet.derive(q.LAMBDA_C, dry / sheet.given(q.RHO_DMAX, rho_dmax))
    return FieldCompaction.of(sheet)


def saturation_line(sheet: Sheet, w: Symbol, Gs: Symbol) -> Symbol:
    """Record the dry density, in g/cm³, of the soil with no air in it."""
    return sheet.derive(_RHO_D_SAT, Gs / (1 + w * Gs))


def _reduce(sheet: Sheet, points: Sequence[Specimen], Gs: Symbol) -> list[Point]:
    """(w, ρd) from dry to wet."""
    if len(points) < 3:
        raise InputError("击实数据：至少要有 3 个点才能确定峰值，试验通常做 5 个。", "points")
    for number, point in enumerate(points, 1):
        q.W.check(point.w, field="points", where=f"第 {number} 行的")
        if (point.rho is None) == (point.rho_d is None):
            raise InputError(f"击实数据：第 {number} 行的湿密度和干密度要填一个，也只能填一个。", "points")
    table = sheet.table("各试样的干密度（按含水率排序）", "点")
    curve: list[Point] = []
    for index, point in enumerate(sorted(points, key=lambda point: point.w), 1):
        if curve and point.w - curve[-1][0] < 1e-6:
            raise InputError(f"击实数据：含水率 {point.w:.1%} 出现了两次，请先取平均。", "points")
        row = table.row(index)
        w = row.given(q.W, point.w)
        wet = None if point.rho is None else row.given(q.RHO, point.rho)
        dry = row.given(q.RHO_D, point.rho_d or 0) if wet is None else row.derive(q.RHO_D, wet / (1 + w))
        if dry.value > (limit := saturation_line(row, w, Gs).value):
            raise InputError(
                f"击实数据：含水率 {point.w:.1%} 的点干密度为 {dry.value:.3f} g/cm³，超过了饱和线上的 {limit:.3f} g/cm³。"
                "请核对土粒比重，以及是否把湿密度填成了干密度。",
                "points",
                "Gs",
            )
        curve.append((w.value, dry.value))
    return curve


def _densest(curve: Sequence[Point]) -> int:
    """The index of the highest point, which must have a point on each side."""
    highest = max(y for _, y in curve)
    for index in range(1, len(curve) - 1):
        before, here, after = (y for _, y in curve[index - 1 : index + 2])
        if here == highest > min(before, after):
            return index
    side = "更干" if curve[0][1] == highest else "更湿"
    raise InputError(f"击实数据：干密度最大的点在曲线的一端，峰值还没有出现。请补做{side}的试样。", "points")


def _parabola(a: Point, b: Point, c: Point) -> tuple[Point, Callable[[float], float]]:
    """The vertex of the parabola through three points, and its slope as a function."""
    rise, fall = (b[1] - a[1]) / (b[0] - a[0]), (c[1] - b[1]) / (c[0] - b[0])
    bend = (fall - rise) / (c[0] - a[0])
    x = (a[0] + b[0]) / 2 - rise / (2 * bend)
    return (x, b[1] - bend * (b[0] - x) ** 2), lambda at: 2 * bend * (at - x)


def compaction_axes(ws: Sequence[float], densities: Sequence[float]) -> Chart:
    """Dry density against water content in percent."""
    return Chart(
        Axis.around("含水率 $w$ (%)", ws), Axis.around(r"干密度 $\rho_\mathrm{d}$ (g/cm³)", densities), width=290
    )


def smooth_curve(curve: Sequence[Point]) -> list[Point]:
    """Cubic pieces through (w, ρd) points, with w in percent. Around the peak they are the fitted parabola."""
    top = _densest(curve)
    _, slope = _parabola(*curve[top - 1 : top + 2])
    line: list[Point] = []
    for index, ((x0, y0), (x1, y1)) in enumerate(pairwise(curve)):
        chord = (y1 - y0) / (x1 - x0)
        s0, s1 = (slope(curve[i][0]) if abs(i - top) <= 1 else chord for i in (index, index + 1))
        for t in (step / 12 for step in range(13)):
            bulge = (x1 - x0) * t * (1 - t) * ((s0 - chord) * (1 - t) - (s1 - chord) * t)
            line.append((100 * (x0 + t * (x1 - x0)), y0 + t * (y1 - y0) + bulge))
    return line


def _figure(curve: list[Point], peak: Point, Gs: float) -> Figure:
    chart = compaction_axes([100 * w for w, _ in curve], [min(y for _, y in curve) - 0.02, peak[1] + 0.06])
    chart.series(smooth_curve(curve), "击实曲线", "blue")
    chart.series([(100 * w, y) for w, y in curve], color="blue", joined=False)
    chart.function(lambda w: Gs / (1 + w / 100 * Gs), "饱和线", "green", dash=True)
    chart.read_off((100 * peak[0], peak[1]), f"({peak[0]:.1%}, {peak[1]:.3f})", "nw")
    chart.key()
    return Figure("击实曲线、它的峰值点和饱和线", chart)
