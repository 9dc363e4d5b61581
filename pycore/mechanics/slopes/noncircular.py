"""Slip surfaces that are not circles: the transfer coefficient, Janbu's method and the composite surface."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from pycore.drawing.canvas import Point
from pycore.drawing.figure import Figure
from pycore.mechanics.slopes import composite
from pycore.mechanics.slopes import quantities as s
from pycore.mechanics.slopes.circle import measure
from pycore.mechanics.slopes.section import Rows, read_line
from pycore.mechanics.slopes.sketches import draw_slide, hillside, level
from pycore.mechanics.slopes.slices import Slice, bishop, require_driving
from pycore.mechanics.slopes.thrust import THRUST, implicit_factor, pass_thrust
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import cos, largest

METHODS = {"transfer": "传递系数法", "janbu": "简化简布法", "composite": "沿水平软弱夹层的复合滑动面"}
_UNCORRECTED = Quantity("Fs_uncorrected", "修正前的安全系数", r"F_\mathrm{s}'", "", 3)
_CHORD = Quantity("L", "滑面两端的连线长", "L", "m", 2)
_SAG = Quantity("d", "滑面到连线的最大距离", "d", "m", 2)
_SOIL_FACTOR = Quantity("k", "土类系数", "k", "", 2)
_CORRECTION = Quantity("f0", "修正系数", "f_0", "", 3)


@dataclass(frozen=True)
class NoncircularSlip(Result):
    """``P`` is the thrust left at the toe, in kN/m (transfer); ``f0`` is the correction within ``Fs`` (Janbu)."""

    Fs: float
    P: float | None
    f0: float | None


def noncircular_slip(
    *,
    gamma: float,
    method: str = "transfer",
    ground: Rows = (),
    slip: Sequence[Mapping[str, float]] = (),
    ru: float = 0,
    gamma_t: float = 1.2,
    H: float | None = None,
    beta: float | None = None,
    D: float | None = None,
    c: float | None = None,
    phi: float | None = None,
    c_weak: float | None = None,
    phi_weak: float | None = None,
) -> NoncircularSlip:
    """The factor of safety on a given surface, in m, kN/m³, kPa and degrees.

    ``transfer`` and ``janbu`` take a ``ground`` line and the ``slip`` surface's corners in order, each with ``x``, ``y``
    and, but for the last, the ``c`` and ``phi`` of the stretch to the next. ``transfer`` gives the implicit Fs, and
    GB 50007's thrust for ``gamma_t``. ``composite`` takes the arguments from ``H`` on, for a weak layer ``D`` below the toe.

    >>> plane = [{"x": 10, "y": 10, "c": 0, "phi": 45}, {"x": 0, "y": 0}]
    >>> round(noncircular_slip(gamma=20, ground=[(0, 0), (5, 10), (20, 10)], slip=plane).Fs, 3)
    1.0
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "计算方法")
    if method == "composite":
        needed = (s.HEIGHT, composite.BETA, composite.WEAK_DEPTH, s.COHESION, s.FRICTION_ANGLE)
        pairs = zip(
            (*needed, composite.WEAK_COHESION, composite.WEAK_FRICTION),
            (H, beta, D, c, phi, c_weak, phi_weak),
            strict=True,
        )
        data = {quantity.name: quantity.check(value) for quantity, value in pairs}
        sheet.include(lambda: composite.composite_slide(gamma=gamma, **data))
        sheet.draw(lambda: composite.composite_figure(**data))
        return NoncircularSlip.of(sheet)
    line, surface = read_line(ground, "ground", "地面线"), read_line(slip, "slip", "滑面")
    _check_surface(line, surface)
    blocks = _blocks(sheet, line, surface, slip, gamma, ru)
    require_driving([each.W.value * math.tan(math.radians(each.alpha.value)) for each in blocks], "slip")
    if method == "janbu":
        _janbu(sheet, blocks, surface)
    else:
        last = pass_thrust(sheet, blocks, gamma_t)[-1]
        sheet.derive(replace(THRUST, label="坡脚处的滑坡推力"), last if last.value >= 0 else largest(0, last))
        if math.isinf(factor := implicit_factor(blocks)):
            raise InputError("即使滑面没有强度，推力也传不到最后一块：前缘反翘太多。请缩短滑面再算。", "slip")
        sheet.lookup(
            s.FS, factor, r"隐式解：把各块的 $c$、$\tan\varphi$ 同除以它（不乘 $\gamma_\mathrm{t}$），末块推力恰好为零"
        )
        if any(abs(a.alpha.value - b.alpha.value) > 10 for a, b in pairwise(blocks)):
            sheet.note("相邻两段滑面的倾角相差超过 10°，传递系数法的安全系数可能偏大，宜用别的方法校核。")
    sheet.draw(lambda: blocks_figure(line, surface))
    return NoncircularSlip.of(sheet)


def _check_surface(ground: Sequence[Point], surface: Sequence[Point]) -> None:
    left, right = surface[0][0], surface[-1][0]
    slack = 0.002 * (right - left)
    if left < ground[0][0] or right > ground[-1][0]:
        raise InputError("滑面伸出了地面线的范围，请把地面线延长。", "slip", "ground")
    for x in sorted({x for x, _ in (*ground, *surface) if left <= x <= right}):
        if level(surface, x) > level(ground, x) + slack:
            raise InputError(f"滑面在 $x$ = {x:g} m 处高出了地面（该处地面高程 {level(ground, x):.2f} m）。", "slip")
    for x, y in (surface[0], surface[-1]):
        if level(ground, x) - y > slack:
            raise InputError(f"滑面的端点要落在地面上：$x$ = {x:g} m 处的地面高程是 {level(ground, x):.2f} m。", "slip")


def _blocks(
    sheet: Sheet,
    ground: Sequence[Point],
    surface: Sequence[Point],
    slip: Sequence[Mapping[str, float]],
    gamma: float,
    ru: float,
) -> list[Slice]:
    """A block on each stretch of the surface, from the top down."""
    weight, ratio = sheet.given(s.GAMMA, gamma), sheet.given(s.RU, ru) if s.RU.check(ru) else None
    strengths = []
    for number, corner in enumerate(slip[:-1], 1):
        if "c" not in corner or "phi" not in corner:
            raise InputError(f"滑面第 {number} 行缺少黏聚力或内摩擦角；只有最后一行可以不填。", "slip")
        strengths.append((corner["c"], corner["phi"]))
    strengths = strengths if slip[0]["x"] < slip[-1]["x"] else strengths[::-1]
    way = -1 if surface[-1][1] > surface[0][1] else 1
    pieces = list(zip(pairwise(surface), measure(ground, surface), strengths, strict=True))[::way]
    table, blocks = sheet.table("各块的尺寸和重力（从后缘编号）", "块号"), []
    for index, ((a, b), (h, alpha), (c, phi)) in enumerate(pieces, 1):
        row = table.row(index)
        width, angle = (
            row.lookup(s.WIDTH, b[0] - a[0], "横坐标之差"),
            row.lookup(s.ALPHA, -way * alpha, "由两端坐标求得"),
        )
        height = row.lookup(s.SLICE_HEIGHT, h, "面积除以宽度")
        length, W = row.derive(s.LENGTH, width / cos(angle)), row.derive(s.WEIGHT, weight * width * height)
        u = row.derive(s.PORE, ratio * weight * height) if ratio else None
        blocks.append(Slice(W, angle, width, length, row.given(s.COHESION, c), row.given(s.FRICTION_ANGLE, phi), u))
    return blocks


def _janbu(sheet: Sheet, blocks: Sequence[Slice], surface: Sequence[Point]) -> None:
    plain = sheet.derive(_UNCORRECTED, bishop(sheet, blocks, janbu=True))
    (x0, y0), (x1, y1) = surface[0], surface[-1]
    chord = sheet.lookup(_CHORD, math.hypot(x1 - x0, y1 - y0), "由两端坐标求得")
    deepest = max((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0) for x, y in surface) / chord.value
    sag = sheet.lookup(_SAG, deepest, "垂直于连线量取")
    cohesive, frictional = any(each.c.value for each in blocks), any(each.phi.value for each in blocks)
    k = 0.5 if cohesive and frictional else 0.69 if cohesive else 0.31
    soil = sheet.lookup(_SOIL_FACTOR, k, r"只有 $c$ 取 0.69，只有 $\varphi$ 取 0.31，两者都有取 0.50")
    if sag.value > 0.4 * chord.value:
        sheet.warn("滑面太深（$d/L > 0.4$），超出了修正系数的适用范围。", "slip")
    sheet.derive(s.FS, sheet.derive(_CORRECTION, 1 + soil * (sag / chord - 1.4 * (sag / chord) ** 2)) * plain)


def blocks_figure(ground: Sequence[Point], surface: Sequence[Point]) -> Figure:
    """The blocks to scale, numbered from the top, with α marked on the first."""
    leftwards = surface[-1][1] > surface[0][1]
    sketch = hillside(ground, min(y for _, y in (*ground, *surface)) - (ground[-1][0] - ground[0][0]) / 14)
    draw_slide(sketch, ground, surface, surface[1:-1])
    downhill = surface[::-1] if leftwards else surface
    for index, (a, b) in enumerate(pairwise(downhill), 1):
        x = (a[0] + b[0]) / 2
        if abs(sketch.pixel(a)[0] - sketch.pixel(b)[0]) > 14:
            sketch.text((x, (level(ground, x) + level(surface, x)) / 2), str(index), size=12)
    along = sketch.shifted(downhill[1], 36 if leftwards else -36)
    sketch.line(downhill[1], along, color="blue", width=0.8)
    sketch.angle(downhill[1], along, downhill[0], r"$\alpha_1$", 22, "blue")
    way = "左" if leftwards else "右"
    sketch.caption(f"$x$ 向右、$y$ 向上为正；滑体向{way}滑动\n$\\alpha$ 从水平面量起，顺滑动方向下倾为正")
    return Figure("折线形滑面上的滑体，在每个转折点处竖直分块", sketch)
