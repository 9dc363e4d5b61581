"""Steady pumping from a fully penetrating well, with two observation holes."""

import math
from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Figure, Sketch
from pycore.mechanics.seepage import quantities as s
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import required
from pycore.working.functions import PI, ln

RATE = Quantity("q_m3_d", "抽水量", "q", "m³/d", 0, gt=0, le=1e6)
LEVEL = Quantity("h0", "抽水前的水头", "h_0", "m", 2, ge=0.1, le=2000)
AQUIFER = Quantity("M", "含水层厚度", "M", "m", 2, ge=0.1, le=1000)
R1 = Quantity("r1", "近孔到井的距离", "r_1", "m", 1, ge=0.05, le=10_000)
R2 = Quantity("r2", "远孔到井的距离", "r_2", "m", 1, ge=0.05, le=10_000)
S1 = Quantity("s1", "近孔的水位降深", "s_1", "m", 2, ge=0, le=2000)
S2 = Quantity("s2", "远孔的水位降深", "s_2", "m", 2, ge=0, le=2000)
H1 = Quantity("h1", "近孔的水头", "h_1", "m", 2, gt=0, why="水位不会降到含水层底面以下")
H2 = Quantity("h2", "远孔的水头", "h_2", "m", 2, gt=0)


@dataclass(frozen=True)
class PumpingTest(Result):
    """The aquifer's horizontal permeability, in m/d and in cm/s."""

    k_m_d: float
    k_cm_s: float


def pumping_test(
    *,
    aquifer: Literal["unconfined", "confined"] = "unconfined",
    q_m3_d: float,
    h0: float,
    r1: float,
    s1: float,
    r2: float,
    s2: float,
    M: float | None = None,
) -> PumpingTest:
    """k = q·ln(r2/r1)/(π(h2² − h1²)) if unconfined, and q·ln(r2/r1)/(2πM(h2 − h1)) if confined.

    ``h0`` is the level before pumping, above the aquifer's base; ``s1`` and ``s2`` are the drawdowns at the radii
    ``r1`` < ``r2``; ``M`` is a confined aquifer's thickness. Lengths are in m.

    >>> round(pumping_test(q_m3_d=500, h0=10, r1=10, s1=2, r2=40, s2=1).k_m_d, 1)
    13.0
    """
    sheet = Sheet()
    rate, level = sheet.given(RATE, q_m3_d), sheet.given(LEVEL, h0)
    near, far, deep, shallow = (sheet.given(*each) for each in ((R1, r1), (R2, r2), (S1, s1), (S2, s2)))
    if r2 <= r1:
        raise InputError("远孔到井的距离必须大于近孔到井的距离。", "r2", "r1")
    if s1 <= s2:
        raise InputError("近孔的水位降深必须大于远孔的：水要流向井，越靠近井水位越低。", "s1", "s2")
    h1, h2 = sheet.derive(H1, level - deep), sheet.derive(H2, level - shallow)
    if aquifer == "unconfined":
        roof = None
        k = sheet.derive(s.K_PER_DAY, rate * ln(far / near) / (PI * (h2**2 - h1**2)))
    elif aquifer == "confined":
        thickness = required(sheet, AQUIFER, M)
        roof = thickness.value
        if h0 - s1 < roof - 1e-9:
            raise InputError(
                "近孔的水位已低于含水层顶面，那里的水不再承压，承压井的公式不适用。请核对含水层厚度、水头和降深。",
                "M",
                "h0",
                "s1",
            )
        k = sheet.derive(s.K_PER_DAY, rate * ln(far / near) / (2 * PI * thickness * (h2 - h1)))
    else:
        raise InputError("含水层类型应当是 unconfined（潜水）或 confined（承压水）。", "aquifer")
    sheet.lookup(s.K, k.to("cm/s").value, "1 cm/s = 864 m/d")
    sheet.draw(
        lambda: Figure("抽水井一侧的降落漏斗和两个观测孔，水平与竖向比例不同", well_section(h0, r1, s1, r2, s2, roof))
    )
    return PumpingTest.of(sheet)


def well_section(h0: float, r1: float, s1: float, r2: float, s2: float, roof: float | None) -> Sketch:
    """Half of the cone of depression through the two observed levels; ``roof`` is a confined aquifer's top."""
    right, top, power = 1.25 * r2, 1.14 * h0, 2 if roof is None else 1
    h1, h2, well = h0 - s1, h0 - s2, min(0.03 * right, r1 / 2)

    def head(r: float) -> float:
        level = h1**power + (h2**power - h1**power) * math.log(r / r1) / math.log(r2 / r1)
        return min(h0, math.pow(max(0.0, level), 1 / power))

    sketch = Sketch((0, right), (0, top), width=290, height=180)
    sketch.rect((0, 0), (right, top), "sand", color=None)
    cone = [(r, head(r)) for r in (well * (right / well) ** (n / 40) for n in range(41))]
    wet = cone if roof is None else [(well, roof), (right, roof)]
    if roof is not None:
        sketch.rect((0, roof), (right, top), "clay", color="muted")
        sketch.dimension((right, 0), (right, roof), "$M$", "e", 8)
    sketch.polygon([(well, 0), *wet, (right, 0)], "blue", color=None, opacity=0.12)
    sketch.line((0, top), (right, top))
    sketch.ground((0, 0), (right, 0))
    sketch.line((0, h0), (right, h0), color="blue", width=0.9, dash=True)
    sketch.text((right, h0), "$h_0$", "e", "blue")
    sketch.line(*cone, color="blue", width=1.9)
    sketch.rect((-well, 0), (well, top), "air")
    sketch.rect((-well, 0), (well, head(well)), "water")
    sketch.arrow((0, h0), (0, 1.12 * top), "blue")
    sketch.text((0, 1.12 * top), "$q$", "n", "blue")
    for number, r, h in ((1, r1, h1), (2, r2, h2)):
        sketch.line((r, 0), (r, top), color="muted", width=2.5)
        sketch.line((r, 0), (r, h), color="blue", width=2.5)
        sketch.dot((r, h), "blue")
        sketch.text((r, h * (0.8 - 0.2 * number)), f"$h_{number}$", "e", "blue")
        sketch.dimension((0, 0), (r, 0), f"$r_{number}$", "s", 22 * number - 8)
    return sketch
