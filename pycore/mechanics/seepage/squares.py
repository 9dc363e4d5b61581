"""Reading a flow net by counting its squares."""

from dataclasses import dataclass, replace

from pycore.mechanics.ground import quantities as g
from pycore.mechanics.seepage import quantities as s
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import required
from pycore.working.functions import sqrt

CHANNELS = replace(s.CHANNELS, ge=None, gt=0)
PASSED = Quantity("drops", "自上游起经过的格数", "m", "", 1, ge=0, le=40)
DEPTH = replace(g.DEPTH, name="depth", label="该点在河床以下的深度")
HEAD = Quantity("h", "该点的总水头", "h", "m", 2)
EQUIVALENT = replace(s.K, name="ke_cm_s", label="等效渗透系数", tex=r"k_\mathrm{e}")


@dataclass(frozen=True)
class CountedNet(Result):
    """The drop per square in m, flow in m³/d per metre, a point's pore pressure in kPa, and the exit gradient."""

    drop: float
    q_m2_d: float | None
    u: float | None
    i_exit: float | None


def count_squares(
    *,
    h_up: float,
    h_down: float,
    Nd: int,
    Nf: float | None = None,
    k_cm_s: float | None = None,
    kz_cm_s: float | None = None,
    drops: float | None = None,
    depth: float | None = None,
    exit_length: float | None = None,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> CountedNet:
    """Whatever the counts allow: q = k·Δh·Nf/Nd, u = γw(h1 − m·Δh/Nd + z) and ie = Δh/(Nd·l).

    Water depths and the point's ``depth`` are in m from a level bed; ``drops`` are counted from upstream. With
    ``kz_cm_s``, ``k_cm_s`` is the horizontal permeability and the net is that of the transformed section.

    >>> count_squares(h_up=5, h_down=1, Nd=8, drops=4, depth=6).u
    90.0
    """
    sheet = Sheet()
    dh, squares = s.head_difference(sheet, h_up, h_down), sheet.given(s.DROPS, Nd)
    drop = sheet.derive(s.DROP, dh / squares)
    if k_cm_s is not None or Nf is not None:
        k = required(sheet, s.K if kz_cm_s is None else replace(s.KX, name="k_cm_s"), k_cm_s)
        if kz_cm_s is not None:
            k = sheet.derive(EQUIVALENT, sqrt(k * sheet.given(s.KZ, kz_cm_s)))
        shape = required(sheet, CHANNELS, Nf) / squares
        sheet.derive(s.DISCHARGE, k.to("m/d") * dh * shape, "渗透系数已乘 864 化成 m/d")
    if drops is not None or depth is not None:
        passed, z = required(sheet, PASSED, drops), required(sheet, DEPTH, depth)
        if passed.value > Nd:
            raise InputError("经过的格数不能多于等势线间隔的总数。", "drops", "Nd")
        head: Term = sheet.derive(HEAD, sheet["h_up"] - passed * drop, "以河床为基准面")
        hp = sheet.derive(s.PRESSURE_HEAD, head + z, "该点在基准面以下，位置水头是 $-z$")
        sheet.derive(g.PORE_PRESSURE, sheet.given(q.GAMMA_W, gamma_w) * hp)
    if exit_length is not None:
        sheet.derive(s.EXIT_GRADIENT, drop / sheet.given(s.EXIT_LENGTH, exit_length))
    return CountedNet.of(sheet)
