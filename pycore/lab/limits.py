"""Liquid and plastic limits: the combined cone test, or the cup with rolled threads."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.drawing.canvas import Point
from pycore.lab.lines import fitted
from pycore.lab.parallel import FAILED, PASSED, mean, record_parallel
from pycore.lab.records import Place, places
from pycore.lab.water_content import TIN, Tin, allowed_difference, check_tins, record_tin
from pycore.soil import quantities as q
from pycore.soil.limits import plasticity_index
from pycore.standards import gbt50123 as standard
from pycore.standards.soil_indices import IP
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen
from pycore.working.functions import lg
from pycore.working.numbers import clean
from pycore.working.term import Symbol, lift

METHODS = {"cone": "液塑限联合测定", "cup": "碟式仪和搓滚法"}
DEPTH = Quantity("h_mm", "入土深度", "h", "mm", 1, ge=1, le=30)
BLOWS = Quantity("blows", "击数", "N", "", 0, ge=1, le=200, whole=True)
_POINT_W = replace(q.W, name="w_point", usual=None)
_EXPONENT = Quantity("m", "双对数直线的指数", "m", "", 4)


@dataclass(frozen=True)
class ConePoint:
    """A penetration in mm and one tin's weighings in g. Rows of equal depth are parallel tins."""

    h_mm: float
    tin_g: float
    wet_g: float
    dry_g: float


@dataclass(frozen=True)
class CupPoint:
    """A blow count and one tin's weighings in g. Rows of equal count are parallel tins."""

    blows: int
    tin_g: float
    wet_g: float
    dry_g: float


@dataclass(frozen=True)
class LimitsTest(Result):
    """Fractions, and indices in points. ``wL`` is by the cup or at 17 mm. A failed cone test gives no limits."""

    wL: float | None
    wL10: float | None
    wP: float | None
    Ip: float | None
    Ip10: float | None
    verdict: str | None


def limits_test(
    *,
    method: Literal["cone", "cup"] = "cone",
    cone: Sequence[ConePoint] = (),
    cup: Sequence[CupPoint] = (),
    threads: Sequence[Tin] = (),
) -> LimitsTest:
    """The limits at 2, 10 and 17 mm on the cone's log–log line, or at 25 blows on the w–lg N line and from threads.

    >>> round(limits_test(method="cup", cup=[CupPoint(20, 0, 142, 100), CupPoint(25, 0, 140, 100)]).wL, 3)
    0.4
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "试验方法")
    if method == "cone":
        _cone(sheet, _points(sheet, cone, "cone", "圆锥记录", DEPTH))
    else:
        _cup(sheet, _points(sheet, cup, "cup", "碟式仪记录", BLOWS), threads)
    return LimitsTest.of(sheet)


def _points(
    sheet: Sheet, rows: Sequence[object], field: str, title: str, column: Quantity
) -> list[tuple[Place, float, Symbol]]:
    """Each different depth or count, in rising order, with its first row and its mean water content."""
    table = sheet.table("各盒的含水率", "行")
    groups: dict[float, list[tuple[Place, Symbol]]] = {}
    for place, source in zip(places(rows, field, title), rows, strict=True):
        row = table.row(place.number)
        groups.setdefault(place.read(row, source, column)[0].value, []).append((place, record_tin(row, place, source)))
        if not 0.01 <= row["w_tin"].value <= 10:
            raise place.refuse(TIN[1], "有误：算得的含水率不在 1%～1000% 之间。")
    table, points = sheet.table("各点的平均含水率", "点"), []
    for letter, (x, tins) in zip(map(chr, range(97, 123)), sorted(groups.items()), strict=False):
        values, row = [w for _, w in tins], table.row(letter)
        check_tins(sheet, values, f"{title}第 {'、'.join(str(at.number) for at, _ in tins)} 行", field)
        row.given(column, x)
        points.append((tins[0][0], x, row.derive(_POINT_W, mean(values))))
    if len(groups) > len(points):
        raise InputError(f"{title}最多有 {len(points)} 个不同的{column.label}。", field)
    return points


def _cone(sheet: Sheet, points: Sequence[tuple[Place, float, Symbol]]) -> None:
    if len(points) != 3:
        raise InputError(
            f"圆锥记录的“入土深度”有 {len(points)} 个不同的值，应当是 3 个。同一点的两盒土请填同一个平均深度。", "cone"
        )
    for (drier, h0, w0), (place, h1, w1) in pairwise(points):
        if w1.value <= w0.value or h1 < h0 + 1:
            raise place.refuse(DEPTH, f"与第 {drier.number} 行矛盾：含水率较高的点应当入土更深，至少深 1 mm。")
    (_, h_top, top), plastic = points[-1], standard.CONE_PLASTIC_MM
    if h_top < 10:
        raise points[-1][0].refuse(DEPTH, "是最深的一点，却不到 10 mm，离液限太远。请加水再测一点。")
    if points[0][1] > 5 or not 15 <= h_top <= 20:
        sheet.warn("三点的入土深度宜为 3～4、7～9、15～17 mm，否则直线外延过远。", "cone")

    def along(exponent: Term, depth: float) -> Term:
        return top * (lift(depth) / h_top) ** exponent

    ends = []
    for letter, (_, h, w) in zip("ab", points, strict=False):
        exponent = sheet.derive(_EXPONENT.at(letter), lg(top / w) / lg(lift(h_top) / h), f"连接 c、{letter} 两点")
        ends.append(
            sheet.derive(
                Quantity(f"w2_{letter}", "该线在 2 mm 处的含水率", rf"w'_\mathrm{{{letter}}}", "%", 1),
                along(exponent, plastic),
            )
        )
    spread = sheet.derive(Quantity("spread", "两线的差值", r"\Delta", "%", 2), abs(ends[0] - ends[1]))
    passed = clean(spread.value) < standard.CONE_TOLERANCE
    sheet.decide("verdict", "两线检查", PASSED if passed else FAILED, "差值应小于 2 个百分点")
    limits: list[Point] = []
    if passed:
        wP = sheet.derive(q.WP, mean(ends))
        exponent = sheet.derive(_EXPONENT, lg(top / wP) / lg(lift(h_top) / plastic), "连接 c 点与塑限点")
        limits.append((100 * wP.value, plastic))
        for depth, suffix in zip(standard.CONE_LIQUID_MM, ("", "10"), strict=True):
            liquid = replace(q.WL, name=f"wL{suffix}", label=f"{depth} mm 液限", tex=rf"w_\mathrm{{L{depth}}}")
            index = replace(IP, name=f"Ip{suffix}", label=f"{depth} mm 塑性指数", tex=rf"I_\mathrm{{P{depth}}}")
            plasticity_index(sheet, wL := sheet.derive(liquid, along(exponent, depth)), wP, index)
            limits.append((100 * wL.value, depth))
    else:
        sheet.warn("两条直线在 2 mm 处的含水率相差不小于 2 个百分点，定不出界限含水率，应重做。", "cone")
    measured = [(100 * w.value, h) for _, h, w in points]
    sheet.draw(lambda: _cone_figure(measured, [max(0.1, 100 * w.value) for w in ends], limits))


def _cup(sheet: Sheet, points: Sequence[tuple[Place, float, Symbol]], threads: Sequence[Tin]) -> None:
    if len(points) < 2:
        raise InputError("碟式仪记录至少要有两个不同的击数，通常做 4～5 个。", "cup")
    (low, high), blows = standard.CUP_RANGE, standard.CUP_BLOWS
    if len(points) < 4 or not low <= points[0][1] <= blows <= points[-1][1] <= high:
        sheet.warn(f"宜做 4～5 个点，击数在 {low}～{high} 之间，并分布在 {blows} 击的两侧。", "cup")
    line = fitted([(math.log10(N), w.value) for _, N, w in points])
    if line.slope >= 0:
        raise InputError("碟式仪记录的含水率没有随“击数”增加而降低。土越湿，槽合拢得越快，请核对各行。", "cup")
    one = sheet.lookup(
        Quantity("w_one", "直线的截距", "A", "%", 2), line.intercept, r"按 $w = A - B\lg N$ 作最小二乘拟合"
    )
    fall = sheet.lookup(Quantity("flow", "直线的坡度", "B", "%", 2), -line.slope, "同一次拟合")
    wL = sheet.derive(q.WL, one - fall * lg(blows))
    if threads:
        table = sheet.table("土条的含水率", "行")
        rows = places(threads, "threads", "搓滚记录")
        values = [record_tin(table.row(f"P{at.number}", str(at.number)), at, threads[at.number - 1]) for at in rows]
        wP = record_parallel(sheet, q.WP, values, allowed_difference(values), "threads")
        if wP.value >= wL.value:
            sheet.warn("塑限不低于液限。请核对搓滚记录；记录无误时，报告为无塑性。", "threads")
        else:
            plasticity_index(sheet, wL, wP)

    def figure() -> Figure:
        measured = [(N, 100 * w.value) for _, N, w in points]
        x = Axis("击数 $N$，对数坐标", min(10, points[0][1]), max(50, points[-1][1]), log=True)
        chart = Chart(x, Axis.around("含水率 $w$ (%)", [100 * wL.value, *(w for _, w in measured)]), width=280)
        chart.function(lambda N: 100 * line.at(math.log10(N)), color="blue")
        chart.series(measured, color="blue", joined=False)
        chart.read_off((blows, 100 * wL.value), f"25 击：{wL.value:.1%}")
        return Figure("含水率与击数对数的直线，以及 25 击对应的液限", chart)

    sheet.draw(figure)


def _cone_figure(measured: Sequence[Point], ends: Sequence[float], limits: Sequence[Point]) -> Figure:
    ws = [*ends, *(w for w, _ in (*measured, *limits))]
    low, high = min(ws) / 1.25, max(ws) * 1.3
    ticks = [w for w in (5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 500) if low <= w <= high]
    chart = Chart(
        Axis("含水率 $w$ (%)，对数坐标", low, high, log=True, ticks=ticks),
        Axis("入土深度 $h$ (mm)，对数坐标", 1, 30, log=True, ticks=[1, 2, 5, 10, 17, 30]),
        width=280,
        height=250,
    )
    for name, end in zip(("过最湿点的两条线", ""), ends, strict=True):
        chart.series([measured[-1], (end, standard.CONE_PLASTIC_MM)], name, "green", dash=True, width=1)
    if limits:
        chart.series(sorted([*limits, measured[-1]]), "采用的直线", "blue", width=1.4)
    for point in limits:
        chart.read_off(point, f"{point[0]:.1f}%", "se")
    chart.series(measured, color="blue", joined=False)
    chart.key()
    return Figure("双对数坐标上的入土深度与含水率，以及读取界限含水率的直线", chart)
