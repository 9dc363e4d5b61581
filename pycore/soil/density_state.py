"""How dense a cohesionless soil is."""

from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Figure
from pycore.soil import quantities as q
from pycore.soil.scale_bar import scale_bar
from pycore.standards import gb50021
from pycore.standards.gb50007 import classification as gb50007
from pycore.standards.soil_indices import DPT_BLOWS, SPT_BLOWS
from pycore.working import Band, InputError, Result, Scale, Sheet
from pycore.working.choices import chosen, required
from pycore.working.numbers import clean
from pycore.working.term import Symbol

Method = Literal["e", "rho_d", "spt", "dpt", "silt"]
METHODS = {
    "e": "砂土：孔隙比",
    "rho_d": "砂土：干密度",
    "spt": "砂土：标准贯入",
    "dpt": "碎石土：重型动力触探",
    "silt": "粉土：孔隙比",
}
BY_DR = Scale(q.DR, "习惯分法", (Band("松散", le=0.33), Band("中密", le=0.67), Band("密实")))


@dataclass(frozen=True)
class DensityState(Result):
    """``Dr`` is None where the state comes from a blow count or a silt's void ratio."""

    Dr: float | None
    state: str
    wetness: str | None


def relative_density(
    *,
    method: Method = "e",
    e: float | None = None,
    e_max: float | None = None,
    e_min: float | None = None,
    rho_d: float | None = None,
    rho_dmax: float | None = None,
    rho_dmin: float | None = None,
    N: float | None = None,
    N635: float | None = None,
    w: float | None = None,
) -> DensityState:
    """The state of a sand, gravel or silt. Dr = (emax − e)/(emax − emin), or the same from dry densities in g/cm³.

    ``spt`` takes ``N``, ``dpt`` takes ``N635``, and ``silt`` takes ``e`` and, for its wetness, the fraction ``w``.

    >>> round(relative_density(e=0.7, e_max=0.9, e_min=0.5).Dr, 3)
    0.5
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "判别方法")
    if method == "e":
        now, high, low = required(sheet, q.E, e), required(sheet, q.E_MAX, e_max), required(sheet, q.E_MIN, e_min)
        _check_order(low, high)
        index, scale, ends = sheet.derive(q.DR, (high - now) / (high - low)), BY_DR, (0.0, 1.0)
    elif method == "rho_d":
        now = required(sheet, q.RHO_D, rho_d)
        high, low = required(sheet, q.RHO_DMAX, rho_dmax), required(sheet, q.RHO_DMIN, rho_dmin)
        _check_order(low, high)
        index, scale, ends = sheet.derive(q.DR, (now - low) * high / ((high - low) * now)), BY_DR, (0.0, 1.0)
    elif method == "spt":
        index, scale, ends = required(sheet, SPT_BLOWS, N), gb50007.SAND_DENSITY, (0.0, 42.0)
    elif method == "dpt":
        index, scale, ends = required(sheet, DPT_BLOWS, N635), gb50007.GRAVEL_DENSITY, (0.0, 28.0)
    else:
        index, scale, ends = required(sheet, q.E, e), gb50021.SILT_DENSITY, (0.55, 1.1)
    if scale is BY_DR and not 0 <= clean(index.value) <= 1:
        side = "比试验室的最松状态还松" if index.value < 0 else "比试验室的最密状态还密"
        sheet.warn(f"{index}，超出了 0～1：这种土{side}。这很少见，请核对数据。", method)
    sheet.classify("state", "密实度", index, scale)
    if method == "silt" and w is not None:
        sheet.classify("wetness", "湿度", sheet.given(q.W, w), gb50021.SILT_WETNESS)

    def figure() -> Figure:
        inner = [band.bound for band in scale.bands if band.bound is not None]
        bar = scale_bar(scale.names, [ends[0], *inner, ends[1]], [f"{b:g}" for b in inner], index.value, str(index))
        return Figure("密实度的分档，箭头指出这种土所在的位置", bar)

    sheet.draw(figure)
    return DensityState.of(sheet)


def _check_order(low: Symbol, high: Symbol) -> None:
    if low.value >= high.value:
        names = low.quantity.name, high.quantity.name
        raise InputError(f"{low.quantity.label} {low} 必须小于{high.quantity.label} {high}，请核对是否填反。", *names)
