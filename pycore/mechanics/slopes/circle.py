"""One slip circle in a homogeneous slope that rises to the right from its toe at the origin."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from pycore.drawing.canvas import Point
from pycore.drawing.figure import Figure
from pycore.mechanics.slopes import quantities as s
from pycore.mechanics.slopes.sketches import draw_radii, draw_slide, hillside, level, lower_arc, simple_ground
from pycore.mechanics.slopes.slices import Slice, SliceAnalysis, bishop, fellenius, require_driving
from pycore.working import InputError, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import cos, sin

METHODS = {"bishop": "简化毕肖普法", "fellenius": "瑞典条分法", "undrained": "整体圆弧法（φ = 0）"}
XC, YC = (replace(each, ge=-10_000, le=10_000) for each in (s.XC, s.YC))
RADIUS = replace(s.RADIUS, gt=None, ge=0.1, le=10_000)


def cut(H: float, beta: float, centre: Point, R: float) -> tuple[list[Point], Point, Point]:
    """The ground line, and the lower and upper ends of the highest mass that the circle cuts from it."""
    (xc, yc), run = centre, H / math.tan(math.radians(beta))
    ground = simple_ground(H, beta, min(xc - R, 0) - 1, max(xc + R, run) + 1)
    inside: list[list[Point]] = []
    for (x0, y0), (x1, y1) in pairwise(ground):
        length = math.hypot(x1 - x0, y1 - y0)
        dx, dy = (x1 - x0) / length, (y1 - y0) / length
        along, off = (xc - x0) * dx + (yc - y0) * dy, (xc - x0) * dy - (yc - y0) * dx
        half = math.sqrt(max(0.0, R * R - off * off))
        first, last = max(0.0, along - half), min(length, along + half)
        if last - first > 1e-6 * R:
            a, b = ((x0 + t * dx, y0 + t * dy) for t in (first, last))
            if inside and math.dist(inside[-1][1], a) < 1e-6 * R and math.dist(a, centre) < R * (1 - 1e-9):
                inside[-1][1] = b
            else:
                inside.append([a, b])
    if not inside:
        cause = "整个埋在土里" if yc < level(ground, xc) else "悬在空中，碰不到地面"
        raise InputError(f"这个圆{cause}，没有切出滑体。请加大半径，或移动圆心。", "R", "xc", "yc")
    a, b = max(inside, key=lambda ends: ends[1][1] - ends[0][1])
    if b[1] - a[1] < 1e-6 * H:
        raise InputError("这个圆只切到水平地面，没有切到坡面，滑体不会转动。请把圆心移到坡面上方。", "xc", "R")
    if b[1] > yc + 1e-9:
        raise InputError("圆心低于滑弧的上端，滑弧向回倒卷，无法竖直分条。请抬高圆心，或减小半径。", "yc", "R")
    return ground, a, b


def slice_edges(centre: Point, R: float, a: Point, b: Point, count: int) -> list[Point]:
    """The points of the arc that divide it into slices of equal width."""
    xs = (a[0] + (b[0] - a[0]) * i / count for i in range(1, count))
    return [a, *((x, centre[1] - math.sqrt(max(0.0, R * R - (x - centre[0]) ** 2))) for x in xs), b]


def measure(ground: Sequence[Point], edges: Sequence[Point]) -> list[tuple[float, float]]:
    """Each slice's mean height (its area above the chord, over its width) and the chord's inclination in degrees."""
    found = []
    for (x0, y0), (x1, y1) in pairwise(edges):
        xs = [x0, *sorted({x for x, _ in ground if x0 < x < x1}), x1]
        top = sum((q - p) * level(ground, (p + q) / 2) for p, q in pairwise(xs)) / (x1 - x0)
        found.append((max(0.0, top - (y0 + y1) / 2), math.degrees(math.atan2(y1 - y0, x1 - x0))))
    return found


def slip_circle(
    *,
    H: float,
    beta: float,
    gamma: float,
    c: float,
    xc: float,
    yc: float,
    R: float,
    phi: float = 0,
    ru: float = 0,
    slices: int = 10,
    method: str = "bishop",
) -> SliceAnalysis:
    """Fs = MR/MS on one circle, by ``bishop``, ``fellenius`` or ``undrained`` (φ = 0, with ``c`` as cu).

    The origin is the toe, x points into the slope and y up. The pore pressure is ru·γ·h. There are 4 to 200 slices
    of equal width, each standing on its chord. Units: m, degrees, kN/m³, kPa.

    >>> round(slip_circle(H=40, beta=26.565, gamma=18, c=90, phi=20, xc=20, yc=70, R=80, slices=50).Fs, 2)
    2.08
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "计算方法")
    for quantity, value in ((s.HEIGHT, H), (s.BETA, beta), (XC, xc), (YC, yc)):
        sheet.given(quantity, value)
    radius, count = sheet.given(RADIUS, R), sheet.given(s.SLICES, slices)
    weight, cohesion = sheet.given(s.GAMMA, gamma), sheet.given(s.COHESION, c)
    if method == "undrained" and (phi or ru):
        raise InputError("整体圆弧法是不排水的总应力分析，内摩擦角和孔压比都应为零。", "phi", "ru")
    friction = sheet.given(s.FRICTION_ANGLE, phi)
    ratio = sheet.given(s.RU, ru) if s.RU.check(ru) else None
    ground, a, b = cut(H, beta, (xc, yc), R)
    lower, upper = sheet.lookup(s.EXIT, a[0], "圆与地面线的交点"), sheet.lookup(s.ENTRY, b[0], "圆与地面线的交点")
    width = sheet.derive(s.WIDTH, (upper - lower) / count)
    edges = slice_edges((xc, yc), R, a, b, int(slices))
    table, strips = sheet.table("各土条的尺寸和重力", "条号"), []
    for index, (h, alpha) in enumerate(measure(ground, edges), 1):
        row = table.row(index)
        height, angle = row.lookup(s.SLICE_HEIGHT, h, "土条面积除以条宽"), row.lookup(s.ALPHA, alpha, "条底弦线的倾角")
        length, W = row.derive(s.LENGTH, width / cos(angle)), row.derive(s.WEIGHT, weight * width * height)
        u = row.derive(s.PORE, ratio * weight * height) if ratio else None
        strips.append(Slice(W, angle, width, length, cohesion, friction, u))
    require_driving([each.W.value * sin(each.alpha).value for each in strips], "xc", "R")
    if method == "bishop" and phi:
        bishop(sheet, strips)
    else:
        if not phi:
            sheet.say(r"$\varphi = 0$ 时强度与法向力无关，三种方法的结果相同，抗滑力之和就是 $c$ 乘以滑面的全长。")
        fellenius(sheet, strips, friction=bool(phi))
    resisting = sheet.derive(s.RESISTING_MOMENT, radius * sheet["sum_Tf"])
    sheet.derive(s.FS, resisting / sheet.derive(s.SLIDING_MOMENT, radius * sheet["sum_T"]))
    sheet.draw(lambda: circle_figure(H, beta, (xc, yc), R, edges, handles=True))
    return SliceAnalysis.of(sheet)


def circle_figure(
    H: float, beta: float, centre: Point, R: float, edges: Sequence[Point], *, handles: bool = False
) -> Figure:
    """The slices to scale, numbered from the toe, with α marked on one of them."""
    (xc, yc), a, b, run = centre, edges[0], edges[-1], H / math.tan(math.radians(beta))
    # The frame grows in steps, so that it stays still during most of a drag.
    step = H / 2
    left, bottom = (step * math.floor(min(each) / step - 0.2) for each in ((a[0], xc, 0), (yc - R, 0)))
    right, top = (step * math.ceil(max(each) / step + 0.2) for each in ((b[0], run), (yc, H)))
    ground = simple_ground(H, beta, left, right)
    sketch = hillside(ground, bottom, top if handles else yc, width=330)
    draw_slide(sketch, ground, lower_arc(centre, a, b), edges[1:-1])
    draw_radii(sketch, centre, a, b)
    middles = [((p[0] + q[0]) / 2, (p[1] + q[1]) / 2) for p, q in pairwise(edges)]
    wide = sketch.pixel(edges[1])[0] - sketch.pixel(a)[0]
    for index, (x, y) in enumerate(middles, 1):
        if wide > 14 or (wide > 8 and len(middles) < 10):
            sketch.text((x, (y + level(ground, x)) / 2), str(index), size=11)
    sample, lowest = middles[3 * len(middles) // 4], (xc, yc - R)
    sketch.line(centre, lowest, color="blue", width=0.8, dash=True)
    sketch.line(centre, sample, color="blue", width=0.9)
    sketch.angle(centre, lowest, sample, r"$\alpha_i$", 34, "blue")
    convention = "$\\alpha_i$ 在圆心的竖线以右为正，以左为负\n滑体向左滑动，条号从左向右编"
    if handles:
        corner = sketch.shifted((right, top), -36, 30)
        for name, right_by, down_by in (("$x$", 24, 0), ("$y$", 0, -24)):
            sketch.arrow(corner, tip := sketch.shifted(corner, right_by, down_by), "green", width=1, head=5)
            sketch.text(tip, name, "w" if down_by else "e", "green", size=12, gap=3)
        sketch.dot((0, 0), "green")
        sketch.text((0, 0), "(0, 0)", "nw", "green", size=12)
        fine = 10.0 ** math.floor(math.log10(H / 40))
        sketch.handle(centre, "圆心", x="xc", y="yc", step=fine)
        sketch.handle(lowest, "半径", y="R", step=fine, gain=(1, -1))
        convention += "\n原点在坡脚，坡角从水平面量起"
    sketch.caption(convention)
    return Figure("按比例画出的土坡、滑弧和土条", sketch)
