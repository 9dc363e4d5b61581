"""The quantities of shear strength. Compression is positive."""

from dataclasses import replace
from functools import cache

from pycore.mechanics.ground.quantities import COHESION, FRICTION_ANGLE, PORE_PRESSURE
from pycore.working import Quantity


def stress(name: str, label: str, tex: str) -> Quantity:
    """A normal stress that is given, and so cannot be tensile."""
    return Quantity(name, label, tex, "kPa", 1, ge=0, le=100_000, why="本书以压为正，土不能受拉，单位是 kPa")


@cache
def primed(quantity: Quantity, suffix: str = "") -> Quantity:
    """The quantity in terms of effective stress, with ``suffix`` added to its name."""
    base, mark, subscript = quantity.tex.partition("_")
    return replace(
        quantity, name=quantity.name + suffix, label=f"有效{quantity.label}", tex=f"{base}'{mark}{subscript}"
    )


C, PHI = COHESION, FRICTION_ANGLE
C_EFF, PHI_EFF = primed(C, "_eff"), primed(PHI, "_eff")
U = replace(PORE_PRESSURE, ge=-100_000, le=100_000)
U_F = replace(U, label="破坏时的孔隙水压力", tex=r"u_\mathrm{f}")

SIGMA = stress("sigma", "法向应力", r"\sigma")
TAU = Quantity("tau", "剪应力", r"\tau", "kPa", 1, ge=0, le=100_000)
TAU_F = Quantity("tau_f", "抗剪强度", r"\tau_\mathrm{f}", "kPa", 1, ge=0, le=1e6)
SIGMA_1 = stress("sigma_1", "大主应力", r"\sigma_1")
SIGMA_3 = stress("sigma_3", "小主应力", r"\sigma_3")
SIGMA_1_EFF = Quantity("sigma_1_eff", "有效大主应力", r"\sigma'_1", "kPa", 1)
SIGMA_3_EFF = Quantity("sigma_3_eff", "有效小主应力", r"\sigma'_3", "kPa", 1)
SIGMA_1F = Quantity("sigma_1f", "大主应力的极限值", r"\sigma_{1\mathrm{f}}", "kPa", 1)
SIGMA_3F = Quantity("sigma_3f", "小主应力的极限值", r"\sigma_{3\mathrm{f}}", "kPa", 1)
SIGMA_Z = stress("sigma_z", "竖向应力", r"\sigma_z")
SIGMA_X = stress("sigma_x", "水平应力", r"\sigma_x")
TAU_ZX = Quantity("tau_zx", "水平面上的剪应力", r"\tau_{zx}", "kPa", 1, ge=-100_000, le=100_000)

P = Quantity("p", "圆心坐标", "p", "kPa", 1)
P_EFF = Quantity("p_eff", "有效应力圆的圆心坐标", "p'", "kPa", 1)
Q = Quantity("q", "应力圆半径", "q", "kPa", 1)
ALPHA = Quantity("alpha", "斜面与大主应力面的夹角", r"\alpha", "°", 1, ge=0, le=180, why="转过 180° 又回到同一个面")
ALPHA_F = Quantity("alpha_f", "破坏面与大主应力面的夹角", r"\alpha_\mathrm{f}", "°", 1)
SIGMA_ALPHA = Quantity("sigma_alpha", "斜面上的法向应力", r"\sigma_\alpha", "kPa", 1)
SIGMA_ALPHA_EFF = Quantity("sigma_alpha_eff", "斜面上的有效法向应力", r"\sigma'_\alpha", "kPa", 1)
TAU_ALPHA = Quantity("tau_alpha", "斜面上的剪应力", r"\tau_\alpha", "kPa", 1)

A = Quantity("A", "孔隙压力系数", "A", "", 2, ge=-1, le=3, usual=(-0.5, 1.5))
A_F = replace(A, label="破坏时的孔隙压力系数", tex=r"A_\mathrm{f}")
B = Quantity("B", "孔隙压力系数", "B", "", 2, ge=0, le=1, why="孔隙水分担的压力不会多于施加的周围压力")
CU = Quantity("cu", "不排水抗剪强度", r"c_\mathrm{u}", "kPa", 1, ge=0)
