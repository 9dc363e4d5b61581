"""The critical slip circle of any cross-section. This module needs numpy."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pycore.mechanics.slopes import kernel
from pycore.mechanics.slopes import quantities as s
from pycore.mechanics.slopes import section as parts
from pycore.mechanics.slopes.search_figure import search_figure
from pycore.mechanics.slopes.section import Rows, Section, SlopeSoil
from pycore.mechanics.slopes.sketches import level
from pycore.mechanics.slopes.trials import Found, find_minimum
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen

__all__ = ["SlopeSearch", "slope_search"]

METHODS = {"bishop": "简化毕肖普法", "fellenius": "瑞典条分法"}
CIRCLES = Quantity("circles", "试算的圆数", "", "个", 0, ge=4000, le=200_000, whole=True)
SLICES = replace(s.SLICES, ge=10)
MAX_WORK = 10_000_000
"""The most circles × slices in one search."""

_COUNTS = {
    kernel.SOLVED: ("evaluated", "有效的圆"),
    kernel.NO_FIT: ("no_fit", "舍弃：画不出合格的滑弧"),
    kernel.NO_DRIVE: ("no_drive", "舍弃：没有滑动趋势"),
    kernel.STEEP_EXIT: ("steep_exit", "舍弃：出口太陡"),
    kernel.NOT_CONVERGED: ("not_converged", "迭代不收敛的圆"),
}
_REJECTED = Quantity("rejected", "舍弃的圆", "", "个", 0, whole=True)
_COARSE = Quantity("Fs_coarse", "粗搜的最小值", r"F_\mathrm{s1}", "", 3)
_OTHER = Quantity("dT", "水平力和坡外水压力的折算下滑力", r"\Delta T", "kN/m", 1)


@dataclass(frozen=True)
class SlopeSearch(Result):
    """The critical circle, and how many circles were solved, were rejected, or did not converge.

    ``on_boundary`` says that an end of the circle lies at an end of the ground line, so a worse one may lie beyond.
    """

    Fs: float
    xc: float
    yc: float
    R: float
    x_exit: float
    x_entry: float
    evaluated: int
    rejected: int
    not_converged: int
    on_boundary: bool


def slope_search(
    *,
    ground: Rows,
    soils: Sequence[SlopeSoil],
    boundaries: Rows = (),
    base: float | None = None,
    water: Rows = (),
    ru: float = 0,
    gamma_w: float = 10,
    loads: Rows = (),
    crack: float = 0,
    crack_full: bool = False,
    kh: float = 0,
    method: str = "bishop",
    slices: int = 50,
    circles: int = 6000,
) -> SlopeSearch:
    """The least Fs = MR/MS over circles that slide either way, by ``bishop`` or ``fellenius``.

    ``ground`` and ``water`` are lines of up to 50 (x, y); water above the ground is ponded. ``soils`` run from the
    top down (up to 10), and ``boundaries`` are (layer, x, y) on the top of layer 2 and later. No circle passes below
    the elevation ``base``. ``loads`` are vertical strips (x1, x2, q). A tension crack of depth ``crack`` ends every
    arc. ``kh`` times the soil's weight acts at each slice's mid-height. About ``circles`` circles are tried (4,000 to
    200,000, and at most ten million slices in all). Units: m, kPa, kN/m³, degrees.

    >>> clay = SlopeSoil(gamma=20, c=3, phi=19.6)
    >>> round(slope_search(ground=[(0, 0), (30, 0), (50, 10), (90, 10)], soils=[clay]).Fs, 3)
    0.985
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "计算方法")
    slices, circles = int(SLICES.check(slices)), int(CIRCLES.check(circles))
    if circles * slices > MAX_WORK:
        raise InputError("试算的圆数乘以土条数不能超过一千万，请减少其中一个。", "circles", "slices")
    strips = (parts.LOAD_START, parts.LOAD_END, parts.SURCHARGE)
    section = Section(
        ground=parts.read_line(ground, "ground", "地面线"),
        soils=soils,
        tops=parts.read_tops(boundaries, len(soils)),
        water=parts.read_line(water, "water", "水位线", 0),
        loads=parts.read_rows(loads, strips, "loads", "超载", parts.MAX_LOADS),
        base=base,
        ru=s.RU.check(ru),
        kh=s.KH.check(kh),
        crack=parts.CRACK.check(crack),
        crack_full=crack_full,
        gamma_w=s.GAMMA_W.check(gamma_w),
    )
    found = find_minimum(parts.check_section(section), circles, slices, method)
    counts = {name: int(found.tally[code]) for code, (name, _) in _COUNTS.items()}
    if not math.isfinite(found.Fs):
        causes = "，".join(f"{label} {counts[name]} 个" for name, label in _COUNTS.values() if counts[name])
        raise InputError(f"没有一个圆算得出安全系数（{causes}）。请核对地面线、硬层和张裂缝深度。", "ground", "crack")
    sheet.heading("搜索")
    sheet.say(f"用{METHODS[method]}，每个圆分 {slices} 条。先在整条地面线上粗搜，再在最好的三处逐级加密。")
    for name, label in _COUNTS.values():
        sheet.lookup(replace(_REJECTED, name=name, label=label), counts[name], "")
    rejected = counts["no_fit"] + counts["no_drive"] + counts["steep_exit"]
    sheet.lookup(_REJECTED, rejected, "三种舍弃的合计")
    sheet.lookup(_COARSE, found.coarse, "加密之前")
    _record_circle(sheet, section, found, slices, method)
    on_boundary = _review(sheet, section, found, method)
    sheet.draw(lambda: search_figure(section, found, slices, method))
    tally = {"evaluated": counts["evaluated"], "rejected": rejected, "not_converged": counts["not_converged"]}
    return SlopeSearch.of(sheet, on_boundary=on_boundary, **tally)


def _record_circle(sheet: Sheet, section: Section, found: Found, count: int, method: str) -> None:
    sheet.heading("最危险滑弧")
    for quantity, column in zip((s.EXIT, s.ENTRY, s.XC, s.YC, s.RADIUS), found.circle, strict=True):
        sheet.lookup(quantity, float(column[0]), "")
    cut = kernel.cut_slices(section, found.circle, count)
    driving, resisting = cut.W * cut.sin, kernel.resistance(section, cut, method, np.array([found.Fs]))
    columns = (
        (s.ALPHA, np.degrees(np.arctan2(cut.sin, cut.cos)), "条底弦线的倾角"),
        (s.WEIGHT, cut.W, "土重，加上条顶的超载和水重"),
        (s.PORE, cut.u, "条底中点的孔压"),
        (s.DRIVING, driving, r"$W_i\sin\alpha_i$"),
        (s.RESISTING, resisting, f"条底的抗剪强度乘以底长，法向力按{METHODS[method]}求得"),
    )
    listed = [(q, np.broadcast_to(values, cut.W.shape)[:, 0].tolist(), how) for q, values, how in columns]
    table = sheet.table("各土条（从滑弧下端编号）", "条号")
    for index in range(count):
        row = table.row(index + 1)
        for quantity, values, how in listed:
            row.lookup(quantity, values[index], how)
    pull = sheet.lookup(s.SUM_DRIVING, float(driving.sum()), "表中各条相加")
    hold = sheet.lookup(s.SUM_RESISTING, float(resisting.sum()), "表中各条相加")
    if section.kh or section.crack or section.ponded:
        other = sheet.lookup(
            _OTHER, float(cut.drive[0]) - pull.value, "地震力、缝中和坡外的水平水压力对圆心的力矩除以半径"
        )
        sheet.derive(s.FS, hold / (pull + other))
    else:
        sheet.derive(s.FS, hold / pull)


def _review(sheet: Sheet, section: Section, found: Found, method: str) -> bool:
    """Say what limits the result, and whether it lies on the boundary of the search."""
    xa, xb, xc, yc, R = (float(column[0]) for column in found.circle)
    left, right = section.ground[0][0], section.ground[-1][0]
    on_boundary = min(xa, xb) - left < 0.005 * abs(xb - xa) or right - max(xa, xb) < 0.005 * abs(xb - xa)
    if on_boundary:
        sheet.warn(
            "最小值落在搜索范围的边界上：滑弧伸到了地面线的端点。请把地面线向外延长，或给出硬层，再算一次。", "ground"
        )
    if section.base is not None and (xc - xa) * (xb - xc) > 0 and yc - R - section.base < 1e-3 * R:
        sheet.note("最危险滑弧与硬层相切，结果取决于硬层的位置。", "base")
    middle = (xa + xb) / 2
    depth = level(section.ground, middle) - yc + math.sqrt(max(0.0, R * R - (middle - xc) ** 2))
    if found.Fs == 0:
        sheet.note("滑弧上的土没有抗剪强度，安全系数为零。", "soils")
    elif depth < 0.02 * max(abs(xb - xa), float(np.ptp([y for _, y in section.ground]))):
        sheet.note("最危险滑弧已退化为贴着坡面的薄层。表层土没有黏聚力时就是这样，其极限是无限长土坡的解。")
    if failed := int(found.tally[kernel.NOT_CONVERGED]):
        sheet.warn(
            f"有 {failed} 个圆迭代不收敛，没有参加比较，真正的最小值可能更低。这多半是孔压很高而黏聚力很小造成的。"
        )
    if method == "fellenius" and section.ponded:
        sheet.note(r"坡外有水时，瑞典条分法的有效法向力改按 $(W - ub)\cos\alpha$ 计算。")
    return on_boundary
