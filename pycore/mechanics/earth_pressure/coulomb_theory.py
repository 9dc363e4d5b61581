"""Coulomb's active and passive thrust of a cohesionless fill with a plane surface."""

import math
from dataclasses import dataclass

from pycore.drawing import Figure
from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.earth_pressure.formulas import coulomb_coefficient, coulomb_root
from pycore.mechanics.earth_pressure.wedge_figure import force_polygon, wedge_section
from pycore.mechanics.earth_pressure.wedges import Backfill, FillLoad, FillPoint, Wedge, check_back
from pycore.mechanics.ground import quantities as g
from pycore.mechanics.roots import peak
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import HALF, cos, sin

ROOT = Quantity("root", "系数中的根式", "r", "", 4)
FROM_WEIGHT = Quantity("E_gamma", "土重引起的部分", r"E_\gamma", "kN/m", 1)
FROM_LOAD = Quantity("E_q", "荷载引起的部分", "E_q", "kN/m", 1)
_WIDEST = 8
"""A wedge wider than this many wall heights is not drawn."""


@dataclass(frozen=True)
class CoulombThrust(Result):
    """Forces on the wall in kN/m (``Ez`` downward), their height ``y`` in m, and the slip plane's dip in degrees."""

    K: float
    E: float
    y: float
    Ex: float
    Ez: float
    theta: float


def coulomb(
    *,
    height: float,
    gamma: float,
    phi: float,
    delta: float = 0.0,
    alpha: float = 0.0,
    beta: float = 0.0,
    surcharge: float = 0.0,
    state: str = "active",
) -> CoulombThrust:
    """E = ½γH²K + qHK·cos α cos β/cos(α − β), at δ to the normal of the wall back.

    ``height`` is vertical, in m. ``alpha`` is from the vertical, positive where the fill rests on the back (俯斜).
    ``surcharge`` is in kPa of plan area.

    >>> round(coulomb(height=5, gamma=18, phi=30, delta=20).K, 3)
    0.297
    """
    sheet = Sheet()
    kind = chosen(w.STATES, state, "state", "土压力的种类")
    record_thrust(sheet, kind, height, gamma, phi, delta, alpha, beta, surcharge)
    lean = sheet["alpha"] + sheet["delta"] if kind is w.ACTIVE else sheet["alpha"] - sheet["delta"]
    sheet.derive(w.HORIZONTAL, sheet["E"] * cos(lean))
    sheet.derive(w.DOWNWARD, sheet["E"] * sin(lean))
    how = f"使楔体推力最{'大' if kind is w.ACTIVE else '小'}的倾角"
    sheet.lookup(w.THETA, _slip_angle(kind.sign, phi, delta, alpha, beta), how)
    if phi == 0:
        sheet.note("内摩擦角为零的无黏性土与液体无异：每个滑动面给出的推力都相同，图中只画了一个。")
    elif beta == -kind.sign * phi:
        sheet.note("填土面已处于极限坡度，滑动面与它平行，楔体无限长，图中不再画出；土压力仍是有限值。")
    if kind is w.PASSIVE and delta > phi / 3:
        sheet.note(r"$\delta > \varphi/3$ 时实际滑动面明显弯曲，库仑被动土压力偏大，用作抗力不安全。", "delta")
    sheet.draw(lambda: _figure(sheet, kind, Backfill(height, gamma, phi, delta, alpha), beta, surcharge))
    return CoulombThrust.of(sheet)


def record_thrust(
    sheet: Sheet,
    kind: w.State,
    height: float,
    gamma: float,
    phi: float,
    delta: float,
    alpha: float,
    beta: float,
    surcharge: float,
) -> None:
    """Record the data, then ``K``, ``E`` and ``y``."""
    H, weight = sheet.given(w.HEIGHT, height), sheet.given(q.GAMMA, gamma)
    f, d = sheet.given(g.FRICTION_ANGLE, phi), sheet.given(w.DELTA, delta)
    a, b = sheet.given(w.ALPHA, alpha), sheet.given(w.BETA, beta)
    check_back(phi, delta, alpha)
    if abs(beta) > phi:
        raise InputError(r"填土面倾角 $\beta$ 比内摩擦角 $\varphi$ 还陡，无黏性土堆不成这样的坡。", "beta", "phi")
    if abs(alpha - beta) >= 90:
        raise InputError("墙背倾角与填土面倾角相差达到 90°，两者之间围不成土楔。", "beta", "alpha")
    if kind is w.PASSIVE and max(phi + delta + beta - alpha, phi + alpha) >= 90 - 1e-6:
        raise InputError(
            r"$\varphi + \delta + \beta - \alpha$ 或 $\varphi + \alpha$ 达到了 90°，平面滑动面的被动公式不再适用，"
            "须改用曲面滑动面。请核对内摩擦角、墙背摩擦角和两个倾角。",
            "delta",
            "phi",
        )
    if kind is w.ACTIVE and alpha > 45 - phi / 2:
        sheet.note("墙背很平缓，土中可能出现第二滑动面；那时土楔不沿墙背滑动，本结果不适用。", "alpha")
    K = sheet.derive(kind.K, coulomb_coefficient(kind, f, d, a, sheet.derive(ROOT, coulomb_root(kind, f, d, a, b))))
    if not w.SURCHARGE.check(surcharge):
        sheet.derive(kind.E, HALF * weight * H**2 * K)
        sheet.derive(w.ARM, H / 3)
        return
    soil, spread = sheet.derive(FROM_WEIGHT, HALF * weight * H**2 * K), sheet.given(w.SURCHARGE, surcharge) * H * K
    load = sheet.derive(FROM_LOAD, spread * (cos(a) * cos(b) / cos(a - b)) if alpha and beta else spread)
    sheet.derive(w.ARM, (soil / 3 + load / 2) * H / sheet.derive(kind.E, soil + load))


def _slip_angle(sign: int, phi: float, delta: float, alpha: float, beta: float) -> float:
    if phi == 0:
        return 45 + alpha / 2
    if beta == -sign * phi:
        return beta
    f, d, a, b = (math.radians(angle) for angle in (-sign * phi, -sign * delta, alpha, beta))

    def merit(t: float) -> float:
        return -sign * math.cos(t - a) * math.sin(t - f) / (math.sin(t - b) * math.cos(t - f - a - d))

    low, high = (f, math.pi / 2 + a) if sign < 0 else (b, math.pi / 2 + a + f + d)
    return math.degrees(peak(merit, [low + (high - low) * t for t in (1e-6, 0.5, 1 - 1e-6)]))


def _figure(sheet: Sheet, kind: w.State, bare: Backfill, beta: float, surcharge: float) -> Figure:
    H, theta, top = bare.height, sheet["theta"].value, bare.corners[0]
    slope, dip = math.tan(math.radians(beta)), math.radians(theta)
    far = min(5 * _WIDEST * H, 499.0, 99 / max(abs(slope), 1e-9))
    loads = [FillLoad(x=0, Q=1, width=far)] if surcharge else []
    fill = Backfill(H, bare.gamma, bare.phi, bare.delta, bare.alpha, 0, [FillPoint(x=far, rise=far * slope)], loads)
    closing, rise = math.sin(dip) - slope * math.cos(dip), H - top[0] * slope
    wedge = None
    if closing * min(_WIDEST * H, far) > rise:
        length = rise / closing
        end = (length * math.cos(dip), length * math.sin(dip))
        W = bare.gamma * (end[0] * H - top[0] * end[1]) / 2 + surcharge * (end[0] - top[0])
        wedge = Wedge(((0, 0), end, end, top), theta, length, W, sheet["E"].value)
    section = wedge_section(fill, wedge, sign=kind.sign, at=sheet["y"].value / H, beta=beta)
    polygon = [force_polygon(fill, wedge, kind.sign)] if wedge else []
    return Figure(f"库仑{kind.label}土楔、它所受的力和力三角形", section, *polygon)
