"""How far loess collapses when wetted, and the site's type and grade (GB 50025 4.4)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycore.drawing import Figure
from pycore.foundations.shallow.quantities import DEPTH
from pycore.foundations.special_soils.profile import bar, cut, depth_chart, layer_bounds
from pycore.mechanics.ground.quantities import THICKNESS
from pycore.standards import gb50025 as gb
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import total
from pycore.working.numbers import clean
from pycore.working.term import Symbol

DELTA_ZS = replace(gb.DELTA_S, name="delta_zs", label="自重湿陷系数", tex=r"\delta_\mathrm{zs}")
COMPRESSED = Quantity("zn", "基底下的压缩层深度", r"z_\mathrm{n}", "m", 1, gt=0, le=100)
_BETA_0 = Quantity("beta0", "地区修正系数", r"\beta_0", "", 1)
_BETA = Quantity("beta", "修正系数", r"\beta", "", 1)
_ALPHA = Quantity("alpha", "浸水机率系数", r"\alpha", "", 1)
_SLICE = Quantity("h", "计算厚度", "h", "m", 2)
_OWN = Quantity("own_mm", "该层的自重湿陷", r"s_\mathrm{z}", "mm", 1)
_PART = Quantity("part_mm", "该段的湿陷量", "s", "mm", 1)


@dataclass(frozen=True, kw_only=True)
class LoessLayer:
    """A layer's thickness in m, and its coefficients of collapse under the test pressure and under its overburden."""

    thickness: float
    delta_s: float
    delta_zs: float


@dataclass(frozen=True)
class Loess(Result):
    """The two collapses in mm, the site's type and the ground's grade."""

    Dzs_mm: float
    site: str
    Ds_mm: float
    grade: str


def loess_collapse(
    *, layers: Sequence[LoessLayer], region: str, d: float = 1.5, soaked: bool = False, zn: float | None = None
) -> Loess:
    """Δzs = β0·Σδzs·h from the surface and Δs = Σα·β·δs·h from a base ``d`` m deep, leaving out δ below 0.015.

    ``soaked`` (rising groundwater or wetting from the side) makes α = 1. On a site that does not collapse under its
    own weight the sum stops 10 m under the base, or at ``zn`` m if that is more.

    >>> r = loess_collapse(layers=[LoessLayer(thickness=5.5, delta_s=0.04, delta_zs=0.01)], region="other")
    >>> r.site, round(r.Ds_mm)
    ('非自重湿陷性场地', 240)
    """
    sheet = Sheet()
    chosen(gb.REGIONS, region, "region", "地区")
    bounds = layer_bounds(layers, gb.DELTA_S, DELTA_ZS)
    if sheet.given(DEPTH, d).value >= bounds[-1]:
        raise InputError(f"基底以下没有土层：土层只给到 {bounds[-1]:.4g} m。", "d", "layers")
    reach = gb.USUAL_DEPTH if zn is None else max(gb.USUAL_DEPTH, sheet.given(COMPRESSED, zn).value)
    own = _record_self_weight(sheet, layers, region)
    self_weight = sheet.classify("site", "场地的湿陷类型", own, gb.SITE) == gb.SITE.names[1]
    sheet.heading("湿陷量")
    sheet.say(
        "自基底累计到湿陷性土层的底面。" if self_weight else f"自基底累计到基底下 {reach:g} m 或湿陷性土层的底面。"
    )
    bottom = bounds[-1] if self_weight else d + reach
    edges = [d + z for z in (gb.SHALLOW, *(foot for foot, _ in gb.WETTING[:-1]))]
    counted = [each for each in cut(bounds, d, bottom, edges) if layers[each[0]].delta_s >= gb.THRESHOLD]
    table, parts = sheet.table("湿陷系数不小于 0.015 的各段", "深度 (m)") if counted else None, []
    for i, (index, top, foot) in enumerate(counted, 1):
        assert table
        row, under = table.row(i, f"{top:g}～{foot:g}"), (top + foot) / 2 - d
        h, delta = row.lookup(_SLICE, clean(foot - top), "上下界深度之差"), row.given(gb.DELTA_S, layers[index].delta_s)
        chance = 1.0 if soaked else next(value for end, value in gb.WETTING if under <= end)
        alpha = row.lookup(_ALPHA, chance, "可能自下方或侧向浸水" if soaked else "按基底下的深度查表")
        beta = row.lookup(_BETA, gb.beta(under, region, self_weight), "按基底下的深度查表")
        parts.append(row.derive(_PART, alpha * beta * delta * h, unit="m"))
    whole = sheet.derive(gb.COLLAPSE, total(parts, r"\sum s_i"), "GB 50025 4.4.4")
    sheet.decide("grade", "地基的湿陷等级", gb.grade(whole.value, own.value), f"由 {whole} 和 {own} 查表 4.4.6")
    if counted and counted[-1][2] == bounds[-1] and (self_weight or bottom > bounds[-1]):
        sheet.note("最后一层仍有湿陷性；这里认为它下面是非湿陷性土层。")
    sheet.draw(lambda: _figure(layers, bounds, d, counted))
    return Loess.of(sheet)


def _record_self_weight(sheet: Sheet, layers: Sequence[LoessLayer], region: str) -> Symbol:
    sheet.heading("自重湿陷量")
    beta, parts = sheet.lookup(_BETA_0, gb.BETA_0[region], gb.REGIONS[region]), []
    if counted := [(i, each) for i, each in enumerate(layers, 1) if each.delta_zs >= gb.THRESHOLD]:
        table = sheet.table("自重湿陷系数不小于 0.015 的各层")
        for i, layer in counted:
            row = table.row(i)
            h = row.given(THICKNESS, layer.thickness)
            parts.append(row.derive(_OWN, row.given(DELTA_ZS, layer.delta_zs) * h, unit="m"))
    return sheet.derive(gb.SELF_WEIGHT, beta * total(parts, r"\sum s_{\mathrm{z}i}"), "自天然地面算起")


def _figure(
    layers: Sequence[LoessLayer], bounds: list[float], d: float, counted: list[tuple[int, float, float]]
) -> Figure:
    values = [value for each in layers for value in (each.delta_s, each.delta_zs)]
    chart = depth_chart("湿陷系数（涂色段计入湿陷量）", [*values, 0.02], bounds[-1], d)
    for index, top, foot in counted:
        bar(chart, top, foot, 0, layers[index].delta_s, "orange")
    steps = [(each, z) for i, each in enumerate(layers) for z in bounds[i : i + 2]]
    chart.series([(each.delta_s, z) for each, z in steps], r"$\delta_\mathrm{s}$", "red")
    chart.series([(each.delta_zs, z) for each, z in steps], r"$\delta_\mathrm{zs}$", "blue")
    chart.series([(gb.THRESHOLD, 0), (gb.THRESHOLD, bounds[-1])], "界限 0.015", "green", dash=True, width=1.2)
    chart.key()
    return Figure("湿陷系数和自重湿陷系数沿深度的分布", chart)
