"""Sliding on a plane: the infinite slope, and a wedge through the toe."""

import math
from dataclasses import dataclass, replace

from pycore.drawing.figure import Figure
from pycore.drawing.sketch import Sketch
from pycore.mechanics.slopes import quantities as s
from pycore.mechanics.slopes.sketches import draw_slide, hillside, mark_beta, simple_ground
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import HALF, atan, cos, cot, sin, tan
from pycore.working.term import Symbol, Term

WATERS = {"dry": "无地下水", "seepage": "顺坡渗流", "submerged": "全部没在静水中"}
BETA = replace(s.BETA, le=80, why="更陡的坡不会沿平行于坡面的平面滑动")
DEPTH = Quantity("z", "滑面的竖直深度", "z", "m", 2, ge=0.01, le=200)
WATER_HEIGHT = Quantity("hw", "水面高出滑面的竖直距离", r"h_\mathrm{w}", "m", 2, ge=0, le=200)
PLANE = Quantity("alpha", "滑面倾角", r"\alpha", "°", 1, ge=1, lt=90)
_COLUMN = Quantity("p", "单位水平面积上的土重", "p", "kPa", 2)
_INERTIA = Quantity("pe", "单位水平面积上的地震力", r"p_\mathrm{e}", "kPa", 2)
_NORMAL = Quantity("sigma", "滑面上的法向应力", r"\sigma", "kPa", 2)
_EFFECTIVE = Quantity("sigma_eff", "有效法向应力", r"\sigma'", "kPa", 2)
_SHEAR = Quantity("tau", "滑面上的剪应力", r"\tau", "kPa", 2)
_STRENGTH = Quantity("tau_f", "抗剪强度", r"\tau_\mathrm{f}", "kPa", 2)
_DRY_ANGLE = Quantity("beta_dry", "无渗流时的最大坡角", r"\beta_1", "°", 1)
_WET_ANGLE = Quantity("beta_seepage", "顺坡渗流时的最大坡角", r"\beta_2", "°", 1)


@dataclass(frozen=True)
class InfiniteSlope(Result):
    """The factor of safety, and the stresses on the slip plane in kPa."""

    Fs: float
    tau: float
    tau_f: float
    sigma_eff: float


def infinite_slope(
    *,
    beta: float,
    phi: float,
    c: float = 0,
    z: float = 1,
    water: str = "dry",
    gamma: float | None = None,
    gamma_sat: float | None = None,
    hw: float | None = None,
    kh: float = 0,
    gamma_w: float = 10,
) -> InfiniteSlope:
    """Sliding parallel to the surface at the vertical depth ``z``: Fs = (c + σ′·tan φ)/τ.

    ``water`` is ``dry``, ``submerged`` or ``seepage``: flow parallel to the slope with its surface ``hw`` above the
    plane (at ground level if not given). ``kh`` is a horizontal seismic coefficient. Units: m, kPa, kN/m³, degrees.

    >>> round(infinite_slope(beta=30, phi=45, gamma=18).Fs, 3)
    1.732
    """
    sheet = Sheet()
    chosen(WATERS, water, "water", "水的情况")
    angle, friction, depth = sheet.given(BETA, beta), sheet.given(s.FRICTION_ANGLE, phi), sheet.given(DEPTH, z)

    wet: Symbol | None = None
    if water == "dry":
        mass: Term = sheet.derive(_COLUMN, required(sheet, s.GAMMA, gamma) * depth)
    else:
        saturated, unit = required(sheet, s.GAMMA_SAT, gamma_sat), sheet.given(s.GAMMA_W, gamma_w)
        if saturated.value <= unit.value:
            raise InputError("饱和重度必须大于水的重度。", "gamma_sat")
        if water == "submerged":
            sheet.derive(_COLUMN, (saturated - unit) * depth, "静水中用有效重度，不再另算孔压")
            mass = saturated * depth
        else:
            wet = depth if hw is None else sheet.given(WATER_HEIGHT, hw)
            if wet.value > z:
                raise InputError(f"{WATER_HEIGHT.title} 不能大于滑面深度 $z$：顺坡渗流的水面最高到坡面。", "hw", "z")
            column = saturated * wet
            mass = sheet.derive(
                _COLUMN, column if wet.value == z else required(sheet, s.GAMMA, gamma) * (depth - wet) + column
            )
    normal, shear = sheet["p"] * cos(angle) ** 2, sheet["p"] * sin(angle) * cos(angle)
    if s.KH.check(kh):
        inertia = sheet.derive(_INERTIA, sheet.given(s.KH, kh) * mass)
        normal, shear = normal - inertia * sin(angle) * cos(angle), shear + inertia * cos(angle) ** 2
    tau = sheet.derive(_SHEAR, shear)
    if wet is not None:
        normal = sheet.derive(_NORMAL, normal) - sheet.derive(s.PORE, sheet["gamma_w"] * wet * cos(angle) ** 2)
    effective = sheet.derive(_EFFECTIVE, normal)
    if effective.value < 0:
        sheet.warn("滑面上的有效法向应力为负，土层已被掀离滑面，摩擦力按零计。", "kh")
    strength: Term = sheet.given(s.COHESION, c)
    strength = strength + effective * tan(friction) if effective.value >= 0 else strength
    sheet.derive(s.FS, sheet.derive(_STRENGTH, strength) / tau)
    if c == 0 and phi == 0:
        sheet.note("黏聚力和内摩擦角都是零，土没有强度，安全系数为零。")
    sheet.draw(lambda: infinite_figure(beta, z, water, z if hw is None else hw, kh))
    return InfiniteSlope.of(sheet)


def infinite_figure(beta: float, z: float, water: str, hw: float, kh: float = 0) -> Figure:
    """A length of the slope, with one column and the forces on it."""
    rise = math.tan(math.radians(beta))
    span = min(4.2, 3.2 / rise)

    def at(t: float, up: float) -> tuple[float, float]:
        return t * span, t * span * rise + up

    top = span * rise + (1.35 if water == "submerged" else 1)
    sketch = Sketch((0, span), (-0.35, top), width=290, max_height=250)
    if water == "submerged":
        sketch.polygon([at(0, 1), at(1, 1), (span, top), (0, top)], "water", color=None)
        sketch.water_level((span / 4, top))
    sketch.polygon([(0, -0.35), at(0, 0), at(1, 0), (span, -0.35)], "soil", color=None, opacity=0.45)
    sketch.polygon([at(0, 0), at(1, 0), at(1, 1), at(0, 1)], "soil", color=None)
    if water == "seepage" and hw:
        sketch.polygon([at(0, 0), at(1, 0), at(1, hw / z), at(0, hw / z)], "water", color=None, opacity=0.8)
        sketch.line(at(0, hw / z), at(1, hw / z), color="blue", dash=True)
        sketch.arrow(at(0.25, hw / z / 2), at(0.08, hw / z / 2), "blue")
        sketch.dimension(at(0, 0), at(0, hw / z), r"$h_\mathrm{w}$", "w", 10, "blue")
    sketch.line(at(0, 1), at(1, 1), width=1.5)
    sketch.line(at(0, 0), at(1, 0), color="red", width=2)
    sketch.polygon([at(0.48, 0), at(0.72, 0), at(0.72, 1), at(0.48, 1)], "red", opacity=0.12)
    sketch.arrow(at(0.6, 0.65), at(0.6, 0.15), "red")
    sketch.text(at(0.6, 0.65), "$W$", "n", "red", gap=1)
    if kh:
        sketch.arrow(at(0.6, 0.6), tip := sketch.shifted(at(0.6, 0.6), -32), "purple")
        sketch.text(tip, r"$k_\mathrm{h}W$", "w", "purple")
    foot, (dx, dy) = at(0.6, 0), (math.cos(math.radians(beta)), math.sin(math.radians(beta)))
    sketch.arrow(tail := sketch.shifted(foot, 34 * dy, 34 * dx), foot, "green")
    sketch.text(tail, r"$\sigma$", "sw", "green", gap=2)
    beside = sketch.shifted(foot, 7 * dy + 6 * dx, 7 * dx - 6 * dy)
    sketch.arrow(beside, tip := sketch.shifted(beside, 32 * dx, -32 * dy), "green")
    sketch.text(tip, r"$\tau$", "se", "green", gap=2)
    sketch.dimension(at(1, 0), at(1, 1), "$z$", "e", 10)
    mark_beta(sketch, at(0, 0), at(1, 0), 40)
    sketch.caption("$\\beta$ 从水平面量起，深度沿竖直方向量\n$\\sigma$ 以压为正，$\\tau$ 以阻止下滑为正")
    return Figure("无限长土坡中的一根土柱，以及滑面作用在它底部的应力", sketch)


def steepest_slope(*, phi: float, Fs_required: float, gamma_sat: float, gamma_w: float = 10) -> Sheet:
    """The steepest angles of a cohesionless slope: tan β = tan φ/Fs, and γ′/γsat of that under parallel seepage."""
    sheet = Sheet()
    friction, factor = sheet.given(s.FRICTION_ANGLE, phi), sheet.given(s.FS_REQUIRED, Fs_required)
    saturated = sheet.given(s.GAMMA_SAT, gamma_sat)
    sheet.derive(_DRY_ANGLE, atan(tan(friction) / factor))
    buoyant = sheet.derive(s.GAMMA_EFF, saturated - sheet.given(s.GAMMA_W, gamma_w))
    sheet.derive(_WET_ANGLE, atan(buoyant * tan(friction) / (saturated * factor)))
    return sheet


def planar_wedge(*, H: float, beta: float, alpha: float, gamma: float, c: float, phi: float) -> Sheet:
    """A dry wedge under a level crest, on a plane through the toe: Fs = (c·l + W·cos α·tan φ)/(W·sin α)."""
    sheet = Sheet()
    height, face, plane = sheet.given(s.HEIGHT, H), sheet.given(s.BETA, beta), sheet.given(PLANE, alpha)
    if alpha >= beta:
        raise InputError("滑面倾角必须小于坡角，否则滑面不会在坡面上露头。", "alpha", "beta")
    weight = sheet.derive(s.WEIGHT, HALF * sheet.given(s.GAMMA, gamma) * height**2 * (cot(plane) - cot(face)))
    length = sheet.derive(s.LENGTH, height / sin(plane))
    driving = sheet.derive(s.DRIVING, weight * sin(plane))
    cohesion, friction = sheet.given(s.COHESION, c), sheet.given(s.FRICTION_ANGLE, phi)
    sheet.derive(s.FS, sheet.derive(s.RESISTING, cohesion * length + weight * cos(plane) * tan(friction)) / driving)
    return sheet


def wedge_figure(*, H: float, beta: float, alpha: float, **_: float) -> Figure:
    """The wedge, to scale."""
    reach = H / math.tan(math.radians(alpha))
    ground = simple_ground(H, beta, -0.4 * H, reach + 0.25 * H)
    sketch = hillside(ground, -0.15 * H, width=290)
    draw_slide(sketch, ground, [(0, 0), (reach, H)])
    mark_beta(sketch, (0, 0), ground[2], 26)
    sketch.line((0, 0), (reach, 0), color="muted", width=0.8)
    sketch.angle((0, 0), (reach, 0), (reach, H), r"$\alpha$", 66, "red")
    sketch.dimension((ground[3][0], 0), ground[3], "$H$", "e", 10)
    return Figure("沿通过坡脚的平面下滑的三角形土楔", sketch)
