"""The heave and shrinkage of expansive ground (GB 50112 5.2)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from pycore.drawing import Figure
from pycore.foundations.shallow.quantities import DEPTH
from pycore.foundations.special_soils.profile import bar, cut, depth_chart, layer_bounds
from pycore.soil.quantities import WP
from pycore.standards import gb50112 as gb
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import interpolated, total
from pycore.working.numbers import clean
from pycore.working.term import Symbol

MODES = {"both": "胀缩变形", "swell": "膨胀变形", "shrink": "收缩变形"}
BASE = replace(DEPTH, ge=1, why="膨胀土上基础的埋深至少为 1 m")
SWELL = Quantity("delta_ep", "膨胀率", r"\delta_\mathrm{ep}", "%", 2, ge=0, le=0.5, why="浸水后不胀的土层填 0")
SHRINK = Quantity("lambda_s", "收缩系数", r"\lambda_\mathrm{s}", "", 2, ge=0, le=2)
W1 = Quantity("w1", "地表下 1 m 处的含水率", "w_1", "%", 1, gt=0, le=1)
HUMIDITY = Quantity("psi_w", "湿度系数", r"\psi_\mathrm{w}", "", 2, ge=0.3, le=1.2)
ACTIVE = Quantity("zn", "计算深度", r"z_\mathrm{n}", "m", 2, gt=1, le=30)
_DRYING = Quantity("dw_top", "1 m 处含水率的可能降幅", r"\Delta w_\mathrm{top}", "", 4)
_CHANGE = Quantity("dw", "含水率的降幅", r"\Delta w", "", 4)
_SLICE = Quantity("h", "计算厚度", "h", "m", 2)
_MIDDLE = Quantity("z", "中点深度", "z", "m", 2)
_PART = Quantity("part_mm", "该层的变形", "s", "mm", 1)
_FACTOR = Quantity("psi", "经验系数", r"\psi", "", 1)
_MOVEMENT = Quantity("s_mm", "地基变形量", "s", "mm", 1)


@dataclass(frozen=True, kw_only=True)
class ExpansiveLayer:
    """A layer's thickness in m, its swell under load as a fraction, and its coefficient of shrinkage."""

    thickness: float
    delta_ep: float = 0
    lambda_s: float = 0


@dataclass(frozen=True)
class Expansive(Result):
    """The depth summed to in m and the movement in mm, with the classes that were asked for."""

    zn: float
    s_mm: float
    grade: str | None
    potential: str | None


def expansive_soil(
    *,
    layers: Sequence[ExpansiveLayer],
    d: float,
    psi_w: float,
    mode: str = "both",
    w1: float | None = None,
    wP: float | None = None,
    zn: float | None = None,
    grading: bool = False,
    delta_ef: float | None = None,
) -> Expansive:
    """s = ψ·Σ(δep + λs·Δw)·h in mm, from a base ``d`` m deep to the depth that the weather reaches, or ``zn`` m.

    ``mode`` keeps the swell, the shrinkage or both. ``grading`` says that δep was measured under 50 kPa, so that the
    movement grades the ground.

    >>> clay = [ExpansiveLayer(thickness=6, delta_ep=0.02)]
    >>> round(expansive_soil(layers=clay, d=1.5, psi_w=0.8, mode="swell").s_mm)
    24
    """
    sheet = Sheet()
    chosen(MODES, mode, "mode", "变形的类型")
    bounds = layer_bounds(layers, SWELL, SHRINK)
    sheet.given(BASE, d)
    if delta_ef is not None:
        sheet.classify("potential", "膨胀潜势", sheet.given(gb.FREE_SWELL, delta_ef), gb.POTENTIAL)
    humidity = sheet.given(HUMIDITY, psi_w)
    depth = _record_depth(sheet, humidity) if zn is None else sheet.given(ACTIVE, zn)
    if bounds[-1] < clean(depth.value):
        raise InputError(f"土层只给到 {bounds[-1]:.4g} m，不到计算深度 {depth.value:.4g} m。请加厚最后一层。", "layers")
    drying = None
    if mode != "swell":
        drying = _record_drying(sheet, required(sheet, W1, w1), required(sheet, WP, wP), humidity, mode)
    slices, parts, strains = cut(bounds, d, depth.value), [], []
    if not slices:
        sheet.note("基底已在计算深度以下，气候引起的胀缩可以不计。")
    changes = sheet.table("含水率的降幅", "深度 (m)") if slices and drying else None
    table = sheet.table("基底以下的各层", "深度 (m)") if slices else None
    for i, (index, top, foot) in enumerate(slices, 1):
        assert table
        row, terms = table.row(i, f"{top:g}～{foot:g}"), list[Term]()
        h = row.lookup(_SLICE, clean(foot - top), "上下界深度之差")
        if mode != "shrink":
            terms.append(row.given(SWELL, layers[index].delta_ep))
        if drying and changes:
            water = changes.row(i, f"{top:g}～{foot:g}")
            z = water.lookup(_MIDDLE, clean((top + foot) / 2), "自地表算起")
            change = water.derive(_CHANGE, drying - (drying - gb.DEEP_CHANGE) * (z - 1) / (depth - 1))
            terms.append(row.given(SHRINK, layers[index].lambda_s) * change)
        parts.append(row.derive(_PART, total(terms) * h, unit="m"))
        strains.append((100 * terms[0].value if mode != "shrink" else 0.0, 100 * total(terms).value))
    factor = sheet.lookup(_FACTOR, gb.FACTORS[mode], f"{MODES[mode]}，三层及三层以下的建筑")
    movement = sheet.derive(_MOVEMENT, factor * total(parts, r"\sum s_i"), "GB 50112 5.2")
    if grading:
        sheet.classify("grade", "地基的胀缩等级", sheet.derive(gb.GRADING, movement), gb.GRADE)
    sheet.draw(lambda: _figure(slices, strains, d, depth.value))
    return Expansive.of(sheet)


def _record_depth(sheet: Sheet, humidity: Symbol) -> Symbol:
    value, how = clean(humidity.value), "取大气影响深度，GB 50112 表 5.2.12"
    if listed := dict(gb.ACTIVE_DEPTHS).get(value):
        return sheet.lookup(ACTIVE, listed, how)
    for low, high in pairwise(gb.ACTIVE_DEPTHS):
        if low[0] < value < high[0]:
            return sheet.derive(ACTIVE, interpolated(humidity, low, high), how)
    raise InputError("湿度系数不在 0.6～0.9 之内，查不到大气影响深度。请按当地观测填写计算深度。", "psi_w", "zn")


def _record_drying(sheet: Sheet, w1: Symbol, wP: Symbol, humidity: Symbol, mode: str) -> Symbol:
    drying = sheet.derive(_DRYING, w1 - humidity * wP, "以小数计")
    if clean(drying.value) <= 0:
        raise InputError("1 m 处的含水率已不高于当地可能的最小值，土不会再收缩。请改算膨胀变形。", "w1", "mode")
    if mode == "both" and clean(w1.value) > clean(gb.WET * wP.value):
        sheet.note("1 m 处的含水率大于塑限的 1.2 倍，土已很湿，可以只算收缩变形。")
    if mode == "shrink" and clean(w1.value) <= clean(gb.WET * wP.value):
        sheet.note("1 m 处的含水率不大于塑限的 1.2 倍，除非地基直接受高温作用，否则还应计入膨胀。")
    return drying


def _figure(slices: list[tuple[int, float, float]], strains: list[tuple[float, float]], d: float, zn: float) -> Figure:
    chart = depth_chart("各层的平均竖向应变 (%)", [0.5, *(both for _, both in strains)], 1.15 * max(zn, d), d)
    for (_, top, foot), (swell, both) in zip(slices, strains, strict=True):
        bar(chart, top, foot, 0, swell, "blue")
        bar(chart, top, foot, swell, both, "orange")
    chart.line((0, zn), (chart.x_axis.end, zn), color="green", dash=True)
    chart.text((chart.x_axis.end, zn), "计算深度", "sw", "green")
    chart.legend([("膨胀", "blue"), ("收缩", "orange")])
    return Figure("基底到计算深度之间各层的膨胀和收缩应变", chart)
