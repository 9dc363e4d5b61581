"""The embedment and the reactions that hold a sheet pile in equilibrium."""

from dataclasses import dataclass
from itertools import pairwise

from pycore.mechanics.earth_pressure.net_pressure import NetPressure
from pycore.mechanics.roots import bisect, first_fall
from pycore.working import InputError


@dataclass(frozen=True)
class Balance:
    """Depths from the top. The full method adds a triangle of pressure, ``kick`` kPa at the toe and ``turn`` m high."""

    net: NetPressure
    zero: float
    toe: float
    anchor: float = 0.0
    T: float = 0.0
    turn: float = 0.0
    kick: float = 0.0

    def actions(self, z: float) -> tuple[float, float]:
        """Shear and bending moment; the moment is positive with the retained side in tension."""
        shear, moment = self.net.actions(z)
        if z > self.anchor:
            shear, moment = shear - self.T, moment - self.T * (z - self.anchor)
        if self.turn and (h := z - self.toe + self.turn) > 0:
            extra = self.kick * h * h / (2 * self.turn)
            shear, moment = shear + extra, moment + extra * h / 3
        return shear, moment

    def worst_section(self) -> float:
        """The depth of the largest moment: at the anchor, or where the shear is zero."""
        edges = {band.top for band in self.net.down_to(self.toe)}
        depths = sorted({*edges, self.anchor + 1e-9, *(self.toe * i / 60 for i in range(61))})
        found = [self.anchor]
        for a, b in pairwise(depths):
            if (self.actions(a)[0] > 0) != (self.actions(b)[0] > 0):
                ends = (a, b) if self.actions(a)[0] > 0 else (b, a)
                found.append(bisect(lambda z: self.actions(z)[0] > 0, *ends))
        return max(found, key=lambda z: abs(self.actions(z)[1]))


def _reached(depth: float | None, net: NetPressure) -> float:
    if depth is None:
        raise InputError(
            f"没有稳定的入土深度：算到坑底以下 {net.limit - net.height:.3g} m，墙前的被动抗力仍抵不住墙后的压力。"
            "土层太软，或挡土高度、水位差、安全系数太大。",
            "layers",
            "height",
        )
    return depth


def balance(net: NetPressure, method: str, anchor: float) -> Balance:
    """Solve by one of ``sheet_pile``'s methods."""
    H = net.height
    resisting = (band.top for band in net.bands if band.top >= H - 1e-9 and band.upper + band.lower < -1e-7)
    zero = _reached(next(resisting, None), net)
    force, moment = net.actions(zero)
    if force <= 1e-9 or moment <= 1e-9:
        raise InputError(
            "坑底以上没有指向坑内的净压力：拉力区深过了挡土高度，或墙前水位太高。入土深度不由平衡条件决定。",
            "height",
            "layers",
        )
    if method in ("simplified", "full"):
        toe = _reached(first_fall(lambda z: net.actions(z)[1], zero, net.limit), net)
        return Balance(net, zero, toe) if method == "simplified" else _with_reversal(net, zero, toe)

    def about_anchor(z: float) -> float:
        shear, about_z = net.actions(z)
        return shear * (z - anchor) - about_z

    if about_anchor(zero) <= 1e-9:
        raise InputError(
            "锚杆深度太大，已低于净压力的合力：墙顶将向坑内倒，桩脚反向转动，本方法不适用。", "anchor_depth"
        )
    if method == "free":
        toe = _reached(first_fall(about_anchor, zero, net.limit), net)
        return Balance(net, zero, toe, anchor, net.actions(toe)[0])
    T = moment / (zero - anchor)
    toe = _reached(first_fall(lambda z: net.actions(z)[1] - T * (z - anchor), zero, net.limit), net)
    return Balance(net, zero, toe, anchor, T)


def _with_reversal(net: NetPressure, zero: float, shortest: float) -> Balance:
    def unbalanced(z: float) -> float:
        force, moment = net.actions(z)
        available = net.reversed_at(z) - net.down_to(z)[-1].lower
        return moment + 2 * force**2 / (3 * available) if force < 0 < available else 1.0

    toe = _reached(first_fall(unbalanced, shortest, net.limit, 60), net)
    force, moment = net.actions(toe)
    turn = 3 * moment / force if force < 0 else 0.0
    if not 0 < turn <= toe - net.height:
        raise InputError(
            "桩脚的反向压力区伸到了坑底以上，土层给不出完整法假定的压力图，请改用简化法。", "method", "layers"
        )
    return Balance(net, zero, toe, turn=turn, kick=-2 * force / turn)
