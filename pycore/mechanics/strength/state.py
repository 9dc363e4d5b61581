"""The stress at a point, and how near it is to failure."""

from dataclasses import dataclass
from typing import Literal

from pycore.mechanics.strength import quantities as q
from pycore.mechanics.strength.formulas import check_circle, coulomb, failure_angle, major_at_failure, minor_at_failure
from pycore.mechanics.strength.state_figure import state_figure
from pycore.working import InputError, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import cos, sin, sqrt

KNOWN = {"principal": "大、小主应力", "components": "竖向、水平应力和剪应力"}
STATES = ("未破坏", "极限平衡", "已破坏")
_TOUCHING = 0.001
"""The relative gap between σ1 and its limit within which the circle is said to touch the envelope."""


@dataclass(frozen=True)
class MohrCircle(Result):
    """Stresses in kPa. ``sigma_1f`` and ``sigma_3f`` are effective; ``sigma_alpha`` is total."""

    sigma_1: float
    sigma_3: float
    p: float
    q: float
    sigma_1f: float
    sigma_3f: float
    state: str
    alpha_f: float
    sigma_alpha: float
    tau_alpha: float
    tau_f: float


def _from_components(sheet: Sheet, vertical: Term, horizontal: Term, shear: Term) -> tuple[Term, Term, Term, Term]:
    centre = sheet.derive(q.P, (vertical + horizontal) / 2)
    radius = sheet.derive(q.Q, sqrt(((vertical - horizontal) / 2) ** 2 + shear**2))
    if radius.value > centre.value + 1e-9:
        raise InputError(r"水平面上的剪应力 $\tau_{zx}$ 太大，算得的小主应力是拉应力，而土不能受拉。", "tau_zx")
    return sheet.derive(q.SIGMA_1, centre + radius), sheet.derive(q.SIGMA_3, centre - radius), centre, radius


def _judge(sheet: Sheet, major: Term, minor: Term, c: Term, phi: Term, effective: bool) -> Term:
    highest, lowest = (q.primed(each) if effective else each for each in (q.SIGMA_1F, q.SIGMA_3F))
    limit = sheet.derive(highest, major_at_failure(minor, c, phi), "保持小主应力不变")
    if sheet.derive(lowest, minor_at_failure(major, c, phi), "保持大主应力不变").value < -1e-9:
        sheet.note("小主应力的极限值为负：即使把侧向的有效应力卸到零，单靠黏聚力也不会剪坏。")
    gap = major.value - limit.value
    index = 1 if abs(gap) <= _TOUCHING * limit.value + 1e-9 else 2 if gap > 0 else 0
    sign, meaning = (("<", "在包线以内"), (r"\approx", "与包线相切（相差不到 0.1%）"), (">", "越过了包线"))[index]
    actual = (q.SIGMA_1_EFF if effective else q.SIGMA_1).tex
    sheet.decide("state", "该点的状态", STATES[index], f"${actual} {sign} {highest.tex}$，应力圆{meaning}")
    if index == 2:
        sheet.note("越过包线的应力状态实际上不会出现：土在应力圆碰到包线时就已剪坏，多余的荷载转给了周围的土。")
    if phi.value == 0:
        sheet.note(
            "内摩擦角为零，包线是水平线，极限圆的半径就等于黏聚力"
            + ("。" if c.value else "；黏聚力也为零，它像水一样不能受剪。")
        )
    return limit


def mohr_circle(
    *,
    c: float,
    phi: float,
    sigma_1: float | None = None,
    sigma_3: float | None = None,
    u: float = 0,
    alpha: float | None = None,
    known: Literal["principal", "components"] = "principal",
    sigma_z: float | None = None,
    sigma_x: float | None = None,
    tau_zx: float | None = None,
) -> MohrCircle:
    """Check a point against σ1f = σ3 tan²(45° + φ/2) + 2c tan(45° + φ/2), and find the stresses on a plane.

    Stresses are total, in kPa, compression positive. With a pore pressure ``u``, ``c`` and ``phi`` are effective.
    ``alpha`` is in degrees, anticlockwise from the major principal plane, and defaults to 45° + φ/2.

    >>> point = mohr_circle(sigma_1=250, sigma_3=100, c=0, phi=30)
    >>> round(point.sigma_1f), point.state
    (300, '未破坏')
    """
    sheet = Sheet()
    chosen(KNOWN, known, "known", "已知的应力")
    major: Term
    minor: Term
    centre: Term
    radius: Term
    if known == "components":
        parts = ((q.SIGMA_Z, sigma_z), (q.SIGMA_X, sigma_x), (q.TAU_ZX, tau_zx))
        major, minor, centre, radius = _from_components(sheet, *(required(sheet, k, v) for k, v in parts))
    else:
        major, minor = (required(sheet, k, v) for k, v in ((q.SIGMA_1, sigma_1), (q.SIGMA_3, sigma_3)))
        centre, radius = sheet.derive(q.P, (major + minor) / 2), sheet.derive(q.Q, (major - minor) / 2)
    check_circle(major.value, minor.value, q.U.check(u))
    total = (minor.value, major.value)
    c_, phi_ = (sheet.given(q.primed(k) if u else k, v) for k, v in ((q.C, c), (q.PHI, phi)))
    if u:
        water = sheet.given(q.U, u)
        major, minor = sheet.derive(q.SIGMA_1_EFF, major - water), sheet.derive(q.SIGMA_3_EFF, minor - water)
    limit = _judge(sheet, major, minor, c_, phi_, bool(u))

    angle = sheet.derive(q.ALPHA_F, failure_angle(phi_), "最危险的面")
    if alpha is not None:
        angle = sheet.given(q.ALPHA, alpha)
    normal = sheet.derive(q.SIGMA_ALPHA, centre + radius * cos(2 * angle))
    sheet.derive(q.TAU_ALPHA, radius * sin(2 * angle))
    if u:
        normal = sheet.derive(q.SIGMA_ALPHA_EFF, normal - sheet["u"])
    sheet.derive(q.TAU_F, coulomb(normal, c_, phi_), "这个斜面上的强度")
    sheet.draw(lambda: state_figure(total, u, c, phi, angle.value, limit.value, known == "principal"))
    return MohrCircle.of(sheet)
