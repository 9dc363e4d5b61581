"""The direct shear test, from the turns of the handwheel and the proving ring's dial."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pycore.drawing import Figure
from pycore.drawing.canvas import Point
from pycore.lab.failure import curves_chart, failure
from pycore.lab.records import Place, places
from pycore.mechanics.strength import ShearPoint, direct_shear_envelope
from pycore.mechanics.strength import quantities as q
from pycore.mechanics.strength.fitting import Fit
from pycore.standards.gbt50123 import FAILURE_DISPLACEMENT_MM
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen

RING_UNITS = {"kPa": "kPa/格", "N": "N/格"}
RING = Quantity("ring", "量力环系数", "C", "", 3, ge=0.001, le=1000)
DIAL = Quantity("dial", "量力环读数", "R", "格", 1, ge=0, le=5000)
TURNS = Quantity("turns", "手轮转数", "n", "", 0, ge=0, le=1000)
PITCH = Quantity("pitch_mm", "每转的推进量", "s", "mm", 2, ge=0.01, le=5)
AREA = Quantity("A_cm2", "试样面积", "A_0", "cm²", 1, ge=1, le=10_000)
_SLIP = Quantity("slip_mm", "剪切位移", r"\Delta l", "mm", 2)


@dataclass(frozen=True, kw_only=True)
class ShearReading:
    """The ring's dial, in divisions of 0.01 mm from zero. Without ``sigma`` (kPa) a row continues the one above."""

    sigma: float | None = None
    turns: float | None = None
    dial: float


@dataclass(frozen=True)
class DirectShearTest(Result):
    """kPa and degrees, with each specimen's point of failure."""

    c: float
    phi: float
    failures: tuple[ShearPoint, ...]


def direct_shear_test(
    *,
    points: Sequence[ShearReading],
    ring: float,
    ring_unit: Literal["kPa", "N"] = "kPa",
    A_cm2: float = 30.0,
    pitch_mm: float = 0.2,
    fit: Fit = "free",
) -> DirectShearTest:
    """τ = CR (or 10CR/A₀ for a ring in N) against Δl = ns − 0.01R; failure at the peak or 4 mm; then c and φ.

    A specimen with one row gives its reading at failure, and needs no ``turns``.

    >>> rows = [ShearReading(sigma=100, dial=35), ShearReading(sigma=200, dial=60)]
    >>> round(direct_shear_test(points=rows, ring=2).c, 1)
    20.0
    """
    sheet = Sheet()
    unit = chosen(RING_UNITS, ring_unit, "ring_unit", "量力环系数的单位")
    C, pitch = sheet.given(replace(RING, unit=unit), ring), sheet.given(PITCH, pitch_mm)
    area = sheet.given(AREA, A_cm2) if ring_unit == "N" else None
    curves: dict[float, list[Point]] = {}
    for sigma, rows in _specimens(points).items():
        table, curve, turned = sheet.table(f"法向应力 {sigma:g} kPa", "行"), curves.setdefault(sigma, []), -1.0
        for place, reading in rows:
            row, slip = table.row(place.number), 0.0
            (R,) = place.read(row, reading, DIAL)
            if len(rows) > 1 or reading.turns is not None:
                (n,) = place.read(row, reading, TURNS)
                if n.value <= turned:
                    raise place.refuse(TURNS, "没有比同一压力的上一行大。每个法向应力只填一个试样，转数要累计。")
                turned, slip = n.value, row.derive(_SLIP, n * pitch - R / 100).value
                if slip < -0.05:
                    raise place.refuse(DIAL, "太大：量力环的变形超过了手轮的推进量。请核对两列是否填反。")
            curve.append((slip, row.derive(q.TAU, C * R if area is None else 10 * C * R / area).value))
    limit, table, marks = FAILURE_DISPLACEMENT_MM, sheet.table("破坏点", "法向应力 (kPa)"), []
    for index, (sigma, curve) in enumerate(curves.items(), 1):
        found, row = (
            failure(sheet, curve, limit, f"{limit:g} mm", f"{sigma:g} kPa", "points"),
            table.row(index, f"{sigma:g}"),
        )
        row.decide("how", "取值", found.how)
        row.lookup(replace(q.TAU_F, name="strength"), found.y, "由曲线读出")
        marks.append((found.x, found.y))
    if len(curves) < 4:
        sheet.note("一组直剪试验应有 4 个试样，点太少就看不出哪一个有问题。", "points")
    failures = tuple(ShearPoint(sigma, round(tau, 1)) for sigma, (_, tau) in zip(curves, marks, strict=True))
    envelope = sheet.include(lambda: direct_shear_envelope(points=failures, fit=fit))

    def figure() -> Figure:
        drawn = any(len(curve) > 1 for curve in curves.values())
        charts = [curves_chart(r"剪切位移 $\Delta l$ (mm)", r"$\tau$ (kPa)", curves, marks)] if drawn else []
        return Figure("剪应力与剪切位移的曲线和强度包线", *charts, *(envelope.figure.panels if envelope.figure else ()))

    sheet.draw(figure)
    return DirectShearTest.of(sheet, failures=failures)


def _specimens(points: Sequence[ShearReading]) -> dict[float, list[tuple[Place, ShearReading]]]:
    groups: dict[float, list[tuple[Place, ShearReading]]] = {}
    sigma = None
    for place, reading in zip(places(points, "points", "剪切记录"), points, strict=True):
        sigma = place.check(q.SIGMA, sigma if reading.sigma is None else reading.sigma)
        groups.setdefault(sigma, []).append((place, reading))
    return dict(sorted(groups.items()))
