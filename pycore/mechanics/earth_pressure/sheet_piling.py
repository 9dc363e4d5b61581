"""Cantilever and singly anchored sheet piles by limit equilibrium."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.earth_pressure.diagram import retained
from pycore.mechanics.earth_pressure.formulas import centroid, pressure, rankine_coefficient
from pycore.mechanics.earth_pressure.net_pressure import Band, NetPressure
from pycore.mechanics.earth_pressure.pile_balance import Balance, balance
from pycore.mechanics.earth_pressure.pile_figure import pile_figure
from pycore.mechanics.ground import Ground, Layer
from pycore.mechanics.ground import quantities as g
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import HALF, largest, total, written
from pycore.working.term import Symbol, lift

METHODS = {
    "simplified": "悬臂：简化法",
    "full": "悬臂：完整法",
    "free": "单锚：自由端法",
    "equivalent": "单锚：等值梁法",
}
BELOW = {"growing": "随深度继续增大", "constant": "保持坑底处的竖向应力"}
KA, KP = replace(w.ACTIVE.K, name="Ka"), replace(w.PASSIVE.K, name="Kp")
BEHIND, FRONT = replace(w.ACTIVE.p, name="pa"), replace(w.PASSIVE.p, name="pp")
WATER = Quantity("du", "两侧水压力之差", r"\Delta u", "kPa", 1)
NET = Quantity("p", "净压力", "p", "kPa", 1)
FORCE = Quantity("P", "净压力的合力", "P", "kN/m", 1)
LEVEL = Quantity("zc", "作用点深度", r"z_\mathrm{c}", "m", 2)
NET_THRUST = Quantity("E_net", "零点以上的净压力合力", r"E_\mathrm{n}", "kN/m", 1)
TOE_FORCE = Quantity("R", "桩脚的反向力", "R", "kN/m", 1)
TURN = Quantity("hr", "反向压力区的高度", r"h_\mathrm{r}", "m", 2)
_CONDITIONS = {
    "simplified": r"试算，使净压力对桩脚的力矩之和为零",
    "full": r"试算，使计入桩脚反向压力后，水平力之和与力矩之和同时为零",
    "free": r"试算，使净压力对锚点的力矩之和为零",
    "equivalent": r"试算，使零点以下的净抗力对桩脚的力矩，等于零点处剪力对桩脚的力矩",
}


@dataclass(frozen=True)
class SheetPile(Result):
    """``t0`` and ``t`` in m below the floor, ``z_m`` in m below the top, forces in kN/m and ``M_max`` in kN·m/m.

    ``T`` is None for a cantilever. ``R`` is the reverse force near the toe, None with free earth support. The full
    method spreads it as a triangle ``hr`` m high.
    """

    t0: float
    E_net: float
    t: float
    T: float | None
    R: float | None
    hr: float | None
    z_m: float
    M_max: float


def sheet_pile(
    *,
    height: float,
    layers: Sequence[Layer],
    method: str = "simplified",
    anchor_depth: float | None = None,
    surcharge: float = 0.0,
    water_depth: float | None = None,
    water_front: float | None = None,
    Fp: float = 1.0,
    below: str = "growing",
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> SheetPile:
    """The embedment that balances the net pressure p = σa − σp/Fp + Δu, with the anchor force and largest moment.

    Cantilevers: ``simplified`` (a point reaction at the toe) or ``full`` (pressure reversal). Anchored: ``free``
    earth support or the ``equivalent`` beam. Pressures are Rankine's, in effective stress, with still water at
    ``water_depth`` behind and ``water_front`` (the same if None) in front, both in m below the top. The last layer
    continues downward. ``below="constant"`` holds the vertical stress behind at its value at the floor.

    >>> round(sheet_pile(height=4, layers=[Layer(thickness=20, gamma=18, phi=30)]).t, 2)
    3.7
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "计算方法")
    chosen(BELOW, below, "below", "坑底以下主动土压力的取法")
    H = sheet.given(w.CUT, height)
    anchor = required(sheet, w.ANCHOR_DEPTH, anchor_depth).value if method in ("free", "equivalent") else 0.0
    if anchor >= height:
        raise InputError("锚杆深度必须小于挡土高度：锚杆设在坑底以上。", "anchor_depth", "height")
    given, limit = retained(layers, water_depth, gamma_w), 9 * height + 10
    if any(layer.impermeable for layer in layers):
        raise InputError("板桩按水土分算，土层不能设为不透水。", "layers")
    deep = [*layers[:-1], replace(layers[-1], thickness=max(layers[-1].thickness, limit))]
    level = water_depth if water_front is None else sheet.given(w.FRONT_WATER, water_front).value
    behind, front = Ground(deep, water_depth, gamma_w), Ground(deep, level, gamma_w)
    table, numbers = sheet.table("土压力系数"), range(1, behind.number_at(limit) + 1)
    for number in numbers:
        row = table.row(number)
        phi = row.given(g.FRICTION_ANGLE, behind.need(number, g.FRICTION_ANGLE))
        row.given(g.COHESION, layers[number - 1].c or 0.0)
        row.derive(KA, rankine_coefficient(w.ACTIVE, phi))
        row.derive(KP, rankine_coefficient(w.PASSIVE, phi))
    Ka, Kp = ({n: sheet[f"{name}_{n}"].value for n in numbers} for name in ("Ka", "Kp"))
    load, factor = sheet.given(w.SURCHARGE, surcharge), sheet.given(w.PASSIVE_FACTOR, Fp)
    net = NetPressure(behind, front, H.value, limit, load.value, below == "constant", factor.value, Ka, Kp)
    found = balance(net, method, anchor)

    sheet.lookup(w.ZERO_DEPTH, max(0.0, found.zero - height), "净压力由指向坑内变为指向坑外的位置")
    sheet.lookup(w.EMBEDMENT, found.toe - height, _CONDITIONS[method] + "；下面按此深度列出压力")
    _record_forces(sheet, found, method)
    depth = found.worst_section()
    sheet.lookup(w.MOMENT_DEPTH, depth, "比较剪力为零的各截面" + ("和锚点截面" if found.T else ""))
    sheet.lookup(w.MAX_MOMENT, abs(found.actions(depth)[1]), "该截面以上各力对它的力矩之和，取绝对值")
    if found.toe > given.depth:
        sheet.note("桩脚低于所给土层的底面，计算时把最后一层向下延伸了。", "layers")
    if "R" in sheet and method != "full":
        sheet.note("桩脚的反向力要靠更深的一段土来提供，实际入土深度须比平衡值再加长，常取 1.2 倍左右。")
    elif Fp == 1:
        sheet.note("这是极限平衡时的入土深度，还没有安全储备。")
    sheet.draw(lambda: pile_figure(found, point_reaction=method in ("simplified", "equivalent")))
    return SheetPile.of(sheet)


def _stress(tex: str, value: float) -> Term:
    """A stress that is no step of its own, printed to two decimals."""
    return written(tex, Term(round(value, 9), lift(round(value, 2)).write))


def _ordinate(sheet: Sheet, row: Sheet, net: NetPressure, band: Band, z: float) -> Symbol:
    here, n = net.stresses(z), band.number
    row.lookup(g.DEPTH, z, "自墙顶量起")
    active = pressure(w.ACTIVE, _stress(r"\sigma'_\mathrm{v}", here.behind), sheet[f"Ka_{n}"], sheet[f"c_{n}"])
    p: Term = row.derive(BEHIND, largest(0, active) if active.value < 1e-7 and sheet[f"c_{n}"].value else active)
    if band.top >= net.height - 1e-9:
        vertical = _stress(r"\sigma'_\mathrm{vp}", here.front)
        passive = row.derive(FRONT, pressure(w.PASSIVE, vertical, sheet[f"Kp_{n}"], sheet[f"c_{n}"]))
        p = p - (passive if net.Fp == 1 else passive / sheet["Fp"])
    if abs(here.water) > 1e-9:
        p = p + row.lookup(WATER, here.water, "两侧各按静水压力计算")
    return row.derive(NET, Term(round(p.value, 7) + 0.0, lambda _, formula: formula, (p,)))


def _record_forces(sheet: Sheet, found: Balance, method: str) -> None:
    bands = found.net.down_to(found.toe)
    table, count = sheet.table("净压力（指向坑内为正）", "点"), 0
    ends: list[tuple[Symbol, Symbol]] = []
    for index, band in enumerate(bands):
        if index and abs(bands[index - 1].lower - band.upper) < 1e-7:
            upper = ends[-1][1]
        else:
            upper = _ordinate(sheet, table.row(count := count + 1), found.net, band, band.top)
        ends.append((upper, _ordinate(sheet, table.row(count := count + 1), found.net, band, band.bottom)))
    sheet.say(
        r"坑底以下 $p = \sigma_\mathrm{a} - \sigma_\mathrm{p}/F_\mathrm{p} + \Delta u$。"
        r"$F_\mathrm{p}$ 是被动土压力的安全系数，不留储备时为 1；$\Delta u$ 是墙后与墙前的水压力之差。"
        r"$\sigma'_\mathrm{v}$ 和 $\sigma'_\mathrm{vp}$ 是墙后、墙前的竖向有效应力，后者从坑底算起。"
    )
    table = sheet.table("分块求合力", "块")
    forces: list[Symbol] = []
    above: list[tuple[Symbol, Symbol]] = []
    for band, (upper, lower) in zip(bands, ends, strict=True):
        if abs(upper.value + lower.value) < 1e-7:
            continue
        row = table.row(len(forces) + 1)
        h = row.lookup(w.BLOCK_HEIGHT, band.bottom - band.top, "相邻两点的深度之差")
        forces.append(row.derive(FORCE, HALF * (upper + lower) * h))
        level = row.derive(LEVEL, sheet[lower.key.replace("p_", "z_")] - centroid(h, upper, lower))
        if band.bottom <= found.zero + 1e-9:
            above.append((forces[-1], level))
    sheet.derive(NET_THRUST, total(force for force, _ in above))
    whole = total(forces, r"\sum P_i")
    if method == "free":
        sheet.derive(w.ANCHOR_FORCE, whole, "水平力平衡")
    elif method == "equivalent":
        hinge = sheet["height"] + sheet["t0"]
        moment = total((force * (hinge - level) for force, level in above), r"\sum P_i (H + t_0 - z_{\mathrm{c}i})")
        T = sheet.derive(w.ANCHOR_FORCE, moment / (hinge - sheet["anchor_depth"]), "取零点以上为简支梁，对零点取矩")
        sheet.derive(TOE_FORCE, T - whole, "水平力平衡")
    else:
        sheet.derive(TOE_FORCE, -whole, "水平力平衡")
    if method == "full":
        sheet.lookup(TURN, found.turn, "反向力按三角形分布，叠加在桩脚以上这一段的净压力上")
