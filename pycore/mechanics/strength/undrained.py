"""The undrained strength of saturated clay: two ways to measure it, and its growth under load."""

from dataclasses import dataclass, replace
from typing import Literal

from pycore.mechanics.strength import quantities as q
from pycore.mechanics.strength.undrained_figures import gain_figure, unconfined_figure, vane_figure
from pycore.soil.limits import QU, QU_REMOULDED
from pycore.soil.quantities import ST
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import PI, tan

METHODS = {"vane": "十字板剪切试验", "unconfined": "无侧限抗压试验", "gain": "固结后的强度增长"}

TORQUE = Quantity("M_Nm", "峰值扭矩", "M", "N·m", 1, gt=0, le=10_000)
TORQUE_REMOULDED = Quantity("Mr_Nm", "重塑后的扭矩", "M'", "N·m", 1, gt=0, le=10_000)
DIAMETER = Quantity("D_mm", "十字板直径", "D", "mm", 0, ge=10, le=500, why="单位是 mm，常用 50 或 75")
HEIGHT = Quantity("H_mm", "十字板高度", "H", "mm", 0, ge=10, le=1000, why="单位是 mm，常用 100 或 150")
CU_START = Quantity("cu_0", "天然不排水强度", r"c_\mathrm{u0}", "kPa", 1, ge=0, le=10_000)
LOAD = q.stress("d_sigma_z", "竖向附加应力", r"\Delta\sigma_z")
DEGREE = Quantity("U", "固结度", "U", "%", 1, ge=0, le=1)
PHI_CU = replace(q.PHI, name="phi_cu", label="固结不排水内摩擦角", tex=r"\varphi_\mathrm{cu}")
GAIN = Quantity("d_cu", "强度增量", r"\Delta c_\mathrm{u}", "kPa", 1)
_VANE = Quantity("K_m3", "十字板的形状常数", "K", "m³")


@dataclass(frozen=True)
class UndrainedStrength(Result):
    """``cu`` in kPa, with the sensitivity ``St`` or the gain ``d_cu`` where the method gives one."""

    cu: float
    St: float | None
    d_cu: float | None


def _sensitivity(sheet: Sheet, intact: str, quantity: Quantity, remoulded: float | None) -> None:
    if remoulded is not None and sheet.derive(ST, sheet[intact] / sheet.given(quantity, remoulded)).value < 1:
        sheet.warn("重塑土比原状土还强。这很少见，请核对两个读数是否填反。", quantity.name)


def undrained_strength(
    *,
    method: Literal["vane", "unconfined", "gain"] = "vane",
    M_Nm: float | None = None,
    Mr_Nm: float | None = None,
    D_mm: float | None = None,
    H_mm: float | None = None,
    qu: float | None = None,
    qu_r: float | None = None,
    cu_0: float | None = None,
    d_sigma_z: float | None = None,
    U: float | None = None,
    phi_cu: float | None = None,
) -> UndrainedStrength:
    """cu in kPa by one of three methods.

    ``"vane"``: cu = 2M/[πD²(H + D/3)], uncorrected, with rod friction already taken off the torque.
    ``"unconfined"``: cu = qu/2. The remoulded ``Mr_Nm`` or ``qu_r`` adds the sensitivity.
    ``"gain"``: cu = cu0 + Δσz U tan φcu, for normally consolidated clay.

    >>> undrained_strength(method="unconfined", qu=60, qu_r=15)
    UndrainedStrength(cu=30.0, St=4.0, d_cu=None)
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "方法")
    if method == "unconfined":
        strength = required(sheet, QU, qu)
        sheet.derive(q.CU, strength / 2, "饱和黏土，包线是水平线")
        _sensitivity(sheet, "qu", QU_REMOULDED, qu_r)
        sheet.draw(lambda: unconfined_figure(strength.value, qu_r))
    elif method == "vane":
        torque, d, h = (required(sheet, k, v) for k, v in ((TORQUE, M_Nm), (DIAMETER, D_mm), (HEIGHT, H_mm)))
        shape = sheet.derive(_VANE, PI * d.to("m") ** 2 / 2 * (h.to("m") + d.to("m") / 3), "侧面加上两个端面")
        sheet.derive(q.CU, torque.to("kN·m") / shape, "扭矩化为 kN·m")
        _sensitivity(sheet, "M_Nm", TORQUE_REMOULDED, Mr_Nm)
        sheet.draw(lambda: vane_figure(d.value, h.value, f"$D$ = {d.value:g} mm", f"$H$ = {h.value:g} mm"))
    else:
        pairs = ((CU_START, cu_0), (LOAD, d_sigma_z), (DEGREE, U), (PHI_CU, phi_cu))
        start, load, degree, phi = (required(sheet, k, v) for k, v in pairs)
        sheet.derive(q.CU, start + sheet.derive(GAIN, load * degree * tan(phi)))
        sheet.draw(lambda: gain_figure(start.value, (load * tan(phi)).value, degree.value))
    return UndrainedStrength.of(sheet)
