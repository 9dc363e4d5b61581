"""How high water rises in a fine tube, and in a soil."""

from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import required
from pycore.working.functions import cos

DIAMETER = Quantity("d_mm", "毛细管直径", "d", "mm", ge=1e-5, le=10)
TENSION = Quantity("tension", "表面张力", r"T_\mathrm{s}", "N/m", ge=0.01, le=0.1, why="水的表面张力约为 0.073 N/m")
CONTACT_ANGLE = Quantity("alpha", "接触角", r"\alpha", "°", 0, ge=0, le=90, why="超过 90° 时水不浸润管壁，不会上升")
D10 = Quantity("d10_mm", "有效粒径", "d_{10}", "mm", ge=1e-5, le=10)
HAZEN = Quantity("C_mm2", "经验系数", "C", "mm²", 0, ge=1, le=200, usual=(10, 50))
RISE = Quantity("hc", "毛细上升高度", r"h_\mathrm{c}", "m", ge=0)
SUCTION = Quantity("u", "弯液面下的水压力", r"u_\mathrm{c}", "kPa")


@dataclass(frozen=True)
class CapillaryRise(Result):
    """The rise ``hc`` in m, and the (negative) water pressure ``u`` at its top in kPa."""

    hc: float
    u: float


def capillary_rise(
    *,
    method: Literal["tube", "hazen"] = "tube",
    d_mm: float | None = None,
    tension: float = 0.073,
    alpha: float = 0.0,
    e: float | None = None,
    d10_mm: float | None = None,
    C_mm2: float = 30.0,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> CapillaryRise:
    """Capillary rise in a tube, hc = 4·Ts·cos α/(γw·d), or Hazen's estimate for a soil, hc = C/(e·d10).

    ``tension`` is in N/m, the contact angle ``alpha`` in degrees and the rise in m.

    >>> round(capillary_rise(d_mm=0.1, tension=0.075).hc, 3)
    0.3
    """
    sheet = Sheet()
    water = sheet.given(q.GAMMA_W, gamma_w)
    if method == "tube":
        size = required(sheet, DIAMETER, d_mm)
        T, angle = sheet.given(TENSION, tension), sheet.given(CONTACT_ANGLE, alpha)
        rise = 4 * T * cos(angle) / (water * size)
        hc = sheet.derive(
            RISE, rise if alpha < 90 else 0, "表面张力以 N/m、重度以 kN/m³、直径以 mm 代入，结果恰好以 m 计"
        )
    elif method == "hazen":
        size = required(sheet, D10, d10_mm)
        hc = sheet.derive(RISE, sheet.given(HAZEN, C_mm2) / (required(sheet, q.E, e) * size), unit="mm")
        sheet.note("经验系数在 10～50 mm² 之间，所以这个结果只表示数量级。")
    else:
        raise InputError("计算方法应当是 tube（毛细管）或 hazen（经验公式）。", "method")
    sheet.derive(SUCTION, -(water * hc))
    if hc.value > 10:
        sheet.note("算得的高度超过 10 m。这样细的孔隙大多被结合水占据，水上升得极慢，实际观测到的高度要小得多。")
    sheet.draw(lambda: _pressure_chart(hc.value, gamma_w))
    return CapillaryRise.of(sheet)


def _pressure_chart(hc: float, gamma_w: float) -> Figure:
    below = hc / 2 or 0.5
    chart = Chart(
        Axis.around("水压力 $u$ (kPa)", [-1.2 * gamma_w * (hc or below), gamma_w * below]),
        Axis.around("高出地下水位 (m)", [-below, 1.25 * (hc or below)]),
    )
    chart.polygon([(0, 0), (0, hc), (-gamma_w * hc, hc)], "blue", color=None, opacity=0.15)
    chart.series([(chart.x_axis.start, 0), (chart.x_axis.end, 0)], color="blue", dash=True, width=1)
    chart.series([(0, chart.y_axis.start), (0, chart.y_axis.end)], color="muted", width=1)
    chart.series([(gamma_w * below, -below), (-gamma_w * hc, hc)], color="blue")
    chart.water_level(chart.shifted((chart.x_axis.start, 0), 16), "地下水位")
    if hc:
        chart.dot((-gamma_w * hc, hc), "red")
        chart.text((-gamma_w * hc, hc), RISE.equation(hc), "ne", "red")
    return Figure("水压力沿高度按直线变化，在地下水位处为零，在毛细水中为负", chart)
