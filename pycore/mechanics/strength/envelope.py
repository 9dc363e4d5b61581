"""c and φ from direct shear and triaxial tests."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pycore.mechanics.strength import quantities as q
from pycore.mechanics.strength.envelope_figures import circles_figure, points_figure
from pycore.mechanics.strength.fitting import FITS, Fit, coincide, fit_line
from pycore.mechanics.strength.formulas import check_circle
from pycore.working import InputError, Result, Sheet, Term
from pycore.working.choices import chosen
from pycore.working.functions import asin, atan, cos

TESTS = {"triaxial": "三轴试验", "direct": "直剪试验"}
_STEEPEST = math.radians(60)


@dataclass(frozen=True)
class ShearPoint:
    """A direct shear specimen: its normal stress and shear strength in kPa."""

    sigma: float
    tau_f: float


@dataclass(frozen=True)
class Specimen:
    """A triaxial specimen at failure: total principal stresses and, if it was measured, pore pressure, in kPa."""

    sigma_3: float
    sigma_1: float
    u: float | None = None


@dataclass(frozen=True)
class Envelope(Result):
    """kPa and degrees. The effective parameters are None unless pore pressures fix them."""

    c: float
    phi: float
    c_eff: float | None
    phi_eff: float | None


def _check_slope(slope: Term, steepest: float, field: str) -> None:
    if slope.value > steepest:
        raise InputError(
            "由这些试验数据算得的内摩擦角超过 60°，土不会有这样陡的包线。请核对各列是否填反、单位是否一致。", field
        )


def _start(fit: Fit, rows: Sequence[object], field: str) -> None:
    chosen(FITS, fit, "fit", "包线的形式")
    if not rows:
        raise InputError("试验数据至少要有一行。", field)


def direct_shear_envelope(*, points: Sequence[ShearPoint], fit: Fit = "free") -> Envelope:
    """Fit τf = c + σ tan φ by least squares (kPa, degrees).

    ``fit`` may hold the line through the ``"origin"`` or ``"level"``. A free fit with a negative intercept or slope
    is redone that way, with a warning.

    >>> line = direct_shear_envelope(points=[ShearPoint(100, 70), ShearPoint(200, 120)])
    >>> round(line.c, 1), round(line.phi, 1)
    (20.0, 26.6)
    """
    sheet = Sheet()
    _start(fit, points, "points")
    table = sheet.table("各试样破坏时的应力", "试样")
    xs, ys = [], []
    for index, point in enumerate(points, 1):
        row = table.row(index)
        xs.append(row.given(q.SIGMA, point.sigma))
        ys.append(row.given(q.TAU_F, point.tau_f))
    intercept, slope = fit_line(sheet, xs, ys, (r"\sigma", r"\tau_\mathrm{f}"), fit, "points")
    _check_slope(slope, math.tan(_STEEPEST), "points")
    c, phi = sheet.derive(q.C, intercept), sheet.derive(q.PHI, atan(slope))
    sheet.draw(lambda: points_figure([(x.value, y.value) for x, y in zip(xs, ys, strict=True)], c.value, phi.value))
    return Envelope.of(sheet)


def _tangent(
    sheet: Sheet, centres: Sequence[Term], radii: Sequence[Term], fit: Fit, suffix: str
) -> tuple[float, float]:
    intercept, slope = fit_line(sheet, centres, radii, ("p'" if suffix else "p", "q"), fit, "specimens", suffix)
    _check_slope(slope, math.sin(_STEEPEST), "specimens")
    phi = sheet.derive(q.PHI_EFF if suffix else q.PHI, asin(slope), "圆顶连线的斜率是内摩擦角的正弦")
    return sheet.derive(q.C_EFF if suffix else q.C, intercept / cos(phi)).value, phi.value


def triaxial_envelope(*, specimens: Sequence[Specimen], fit: Fit = "free") -> Envelope:
    """The common tangent of the failure circles, from least squares on q = c cos φ + p sin φ (kPa, degrees).

    p and q are each circle's centre and radius, so the residual is the gap between the circle and the envelope.
    If every specimen has a pore pressure, the effective envelope is fitted too. ``fit`` is as for direct shear.

    >>> sand = triaxial_envelope(specimens=[Specimen(200, 400, u=100)], fit="origin")
    >>> round(sand.phi, 1), round(sand.phi_eff, 1)
    (19.5, 30.0)
    """
    sheet = Sheet()
    _start(fit, specimens, "specimens")
    missing = [index for index, each in enumerate(specimens, 1) if each.u is None]
    if 0 < len(missing) < len(specimens):
        raise InputError(f"第 {missing[0]} 个试样没有孔隙水压力。这一列要么全填，要么全空。", "specimens")
    table = sheet.table("各试样破坏时的应力圆", "试样")
    centres, radii, shifted = [], [], []
    for index, each in enumerate(specimens, 1):
        row = table.row(index)
        minor, major = row.given(q.SIGMA_3, each.sigma_3), row.given(q.SIGMA_1, each.sigma_1)
        water = None if each.u is None else row.given(q.U_F, each.u)
        check_circle(major.value, minor.value, each.u or 0, f"第 {index} 个试样的", "specimens")
        centres.append(row.derive(q.P, (major + minor) / 2))
        radii.append(row.derive(q.Q, (major - minor) / 2))
        if water is not None:
            shifted.append(row.derive(q.P_EFF, centres[-1] - water))
    if shifted:
        sheet.heading("总应力指标")
    sets = [([(each.sigma_3, each.sigma_1) for each in specimens], *_tangent(sheet, centres, radii, fit, ""))]
    if shifted and (fit == "level" or (fit == "free" and coincide(shifted))):
        sheet.note("饱和土不固结不排水试验的各个试样只给出同一个有效应力圆，定不出有效应力包线。", "specimens")
    elif shifted:
        sheet.heading("有效应力指标")
        circles = [(p.value - r.value, p.value + r.value) for p, r in zip(shifted, radii, strict=True)]
        sets.append((circles, *_tangent(sheet, shifted, radii, fit, "_eff")))
    sheet.draw(lambda: circles_figure(sets))
    return Envelope.of(sheet)


def strength_envelope(
    *,
    test: Literal["triaxial", "direct"] = "triaxial",
    specimens: Sequence[Specimen] = (),
    points: Sequence[ShearPoint] = (),
    fit: Fit = "free",
) -> Envelope:
    """``triaxial_envelope`` of the ``specimens`` or ``direct_shear_envelope`` of the ``points``, as ``test`` says.

    >>> strength_envelope(specimens=[Specimen(100, 160), Specimen(200, 264)], fit="level").c
    31.0
    """
    chosen(TESTS, test, "test", "试验的种类")
    if test == "direct":
        return direct_shear_envelope(points=points, fit=fit)
    return triaxial_envelope(specimens=specimens, fit=fit)
