"""Plane problems: a line load, uniform and triangular strips, and an embankment."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from pycore.drawing import Figure
from pycore.drawing.canvas import Point
from pycore.mechanics.stress import coefficients as c
from pycore.mechanics.stress import quantities as s
from pycore.mechanics.stress.load_figures import depth_chart, section
from pycore.mechanics.stress.lookups import record_strip_alpha
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import required
from pycore.working.functions import PI, cos, sin, total
from pycore.working.term import Symbol

Shape = Literal["uniform", "triangular", "embankment", "line"]

CREST = Quantity("crest", "堤顶宽度", "b", "m", 2, ge=0, le=1000)
SLOPE = Quantity("slope_width", "一侧边坡的水平宽度", "a", "m", 2, ge=0.01, le=1000)
SIGMA_X = Quantity("sigma_x", "水平附加应力", r"\sigma_x", "kPa", 1)
TAU = Quantity("tau_xz", "附加剪应力", r"\tau_{xz}", "kPa", 1)
SIGMA_1 = Quantity("sigma_1", "附加大主应力", r"\sigma_1", "kPa", 1)
SIGMA_3 = Quantity("sigma_3", "附加小主应力", r"\sigma_3", "kPa", 1)
VIEW_ANGLE = Quantity("beta_0", "视角", r"\beta_0", "°", 2)
_EDGE_ANGLE = Quantity("beta", "边缘连线与竖直线的夹角", r"\beta", "°", 2)
_ANGLE_SUM = Quantity("beta_sum", "两角之和", r"\beta_\mathrm{s}", "°", 2)
_OFFSET = Quantity("x_local", "计算点到这一块中线的距离", "x'", "m", 2)


@dataclass(frozen=True)
class StripLoad(Result):
    """Stresses in kPa. Only σz is given for a triangular strip or an embankment."""

    sigma_z: float
    sigma_x: float | None
    tau_xz: float | None
    sigma_1: float | None
    sigma_3: float | None


def strip_load(
    *,
    z: float,
    x: float = 0.0,
    shape: Shape = "uniform",
    p: float | None = None,
    width: float | None = None,
    q: float | None = None,
    crest: float | None = None,
    slope_width: float | None = None,
) -> StripLoad:
    """σz = αp at (x, z), in m from the middle of an endless load.

    A ``uniform`` or ``triangular`` strip needs ``width`` and its greatest pressure ``p`` (kPa); the triangle rises
    towards +x. An ``embankment`` needs ``crest``, ``slope_width`` and p = γH. A ``line`` needs ``q`` (kN/m) and gives
    σz = 2qz³/[π(x² + z²)²].

    >>> round(strip_load(p=100, width=2, z=2).sigma_z, 1)
    55.0
    """
    sheet = Sheet()

    x_, z_ = sheet.given(s.X, x), sheet.given(s.Z, z)
    if shape == "line":
        _line(sheet, required(sheet, s.LINE_LOAD, q), x_, z_)
    elif shape == "embankment":
        _embankment(
            sheet, required(sheet, s.LOAD, p), required(sheet, CREST, crest), required(sheet, SLOPE, slope_width)
        )
    elif shape in ("uniform", "triangular"):
        p_, b = required(sheet, s.LOAD, p), required(sheet, s.WIDTH, width)
        sheet.derive(s.ADDED_STRESS, record_strip_alpha(sheet, x_, b, z_, triangular=shape == "triangular") * p_)
        if shape == "uniform":
            _other_components(sheet, p_, b)
    else:
        raise InputError("荷载形式应当是 uniform、triangular、embankment 或 line。", "shape")
    sheet.draw(lambda: _figure(sheet, shape))
    return StripLoad.of(sheet)


def _line(sheet: Sheet, q: Symbol, x: Symbol, z: Symbol) -> None:
    if math.hypot(x.value, z.value) < 0.001:
        raise InputError("计算点就在线荷载上，理论应力是无穷大。请加大深度 $z$，或改按条形荷载计算。", "z", "x")
    below = PI * (x**2 + z**2) ** 2
    sheet.derive(s.ADDED_STRESS, 2 * q * z**3 / below)
    sheet.derive(SIGMA_X, 2 * q * x**2 * z / below)
    sheet.derive(TAU, 2 * q * x * z**2 / below)


def _other_components(sheet: Sheet, p: Symbol, b: Symbol) -> None:
    x_b, z_b = sheet["x"].value / b.value, sheet["z"].value / b.value
    if z_b == 0 and abs(x_b) == 0.5:
        sheet.note("荷载边缘处应力不连续，这里给出的是从正下方趋近时的极限。", "z")
    sheet.heading("其余应力分量")
    left, right = (
        sheet.lookup(_EDGE_ANGLE.at(i), math.degrees(angle), rf"$\tan\beta_{i} = (x {sign} b/2)/z$")
        for i, sign, angle in zip((1, 2), "+-", c.strip_angles(x_b, z_b), strict=True)
    )
    view = sheet.derive(VIEW_ANGLE, left - right)
    both = sheet.derive(_ANGLE_SUM, left + right)
    radians = PI * view / 180
    sheet.derive(SIGMA_X, p / PI * (radians - sin(view) * cos(both)))
    sheet.derive(TAU, p / PI * sin(view) * sin(both))
    greater, lesser = radians + sin(view), radians - sin(view)
    sheet.derive(SIGMA_1, p / PI * (greater if p.value >= 0 else lesser))
    sheet.derive(SIGMA_3, p / PI * (lesser if p.value >= 0 else greater))


def _embankment(sheet: Sheet, p: Symbol, b: Symbol, a: Symbol) -> None:
    x, z = sheet["x"], sheet["z"]

    def part(title: str, index: int, side: int) -> Symbol:
        own = Sheet()
        own.heading(title)
        if side:
            offset = own.derive(_OFFSET, (a + b) / 2 + x if side < 0 else (a + b) / 2 - x, "朝堤顶一侧为正")
            alpha = record_strip_alpha(own, offset, a, z, triangular=True)
        else:
            alpha = record_strip_alpha(own, x, b, z)
        return own.derive(replace(s.ADDED_STRESS.at(index), name="sigma_z"), alpha * p)

    blocks = [
        ("left", "左边坡：宽为 $a$ 的三角形", -1),
        ("crest", "堤顶：均布", 0),
        ("right", "右边坡：宽为 $a$ 的三角形", 1),
    ]
    present = [block for block in blocks if block[2] or b.value]
    parts = [sheet.include(partial(part, title, i, side), tag) for i, (tag, title, side) in enumerate(present, 1)]
    sheet.heading("叠加")
    sheet.derive(s.ADDED_STRESS, total(parts))


def _field(sheet: Sheet, shape: Shape) -> tuple[Callable[[float, float], float], list[Point]]:
    """σz as a function of (x, z), and the load's outline."""
    if shape == "line":
        q = sheet["q"].value
        return lambda x, z: 2 * q * z**3 / (math.pi * (x * x + z * z) ** 2) if z > 1e-9 else 0.0, []
    p = sheet["p"].value
    if shape == "embankment":
        b, a = sheet["crest"].value, sheet["slope_width"].value

        def embankment(x: float, z: float) -> float:
            slopes = sum(c.triangle_strip_alpha(((a + b) / 2 + side * x) / a, z / a) for side in (1, -1))
            return p * (slopes + (c.strip_alpha(x / b, z / b) if b else 0))

        return embankment, [(-a - b / 2, 0), (-b / 2, p), (b / 2, p), (a + b / 2, 0)]
    width, alpha = sheet["width"].value, c.strip_alpha if shape == "uniform" else c.triangle_strip_alpha
    return lambda x, z: p * alpha(x / width, z / width), [(-width / 2, p if shape == "uniform" else 0), (width / 2, p)]


def _figure(sheet: Sheet, shape: Shape) -> Figure:
    x, z = sheet["x"].value, sheet["z"].value
    stress, outline = _field(sheet, shape)
    edge = outline[-1][0] if outline else 0.0
    across = section(lambda at: stress(at, z), (x, z), max(1.8 * edge, 1.3 * abs(x), 1.5 * z), outline)
    if not outline:
        across.arrow(across.shifted((0, 0), down=-40), (0, 0), "red", width=2.2)
    across.caption(f"$z = {z:.4g}$ m 的水平面上")
    top = 0.5 * z if not outline and abs(x) < 0.3 * z else 0.0
    down = depth_chart(lambda depth: stress(x, depth), z, max(2 * z, 5 * edge, 2 * abs(x)), top)
    return Figure("条形荷载引起的竖向附加应力沿水平面和沿深度的分布", across, down)
