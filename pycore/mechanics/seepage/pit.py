"""Uplift of a pit floor by the confined water under it."""

from collections.abc import Sequence
from dataclasses import replace

from pycore.drawing import Figure, Sketch
from pycore.mechanics.ground import Ground, Layer
from pycore.mechanics.ground import quantities as g
from pycore.mechanics.ground.section import draw_ground
from pycore.mechanics.seepage import quantities as s
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Sheet, Term
from pycore.working.choices import required
from pycore.working.functions import total
from pycore.working.numbers import clean

FACTOR = Quantity("Fs", "安全系数", r"F_\mathrm{s}", "", 2, ge=0)
REQUIRED = Quantity("K", "要求的安全系数", "K", "", 2, ge=1, le=10)
PIT_DEPTH = Quantity("pit_depth", "开挖深度", "d", "m", 2, ge=0, le=1000)
CONFINED = Quantity("confined_depth", "承压水位埋深", r"d_\mathrm{b}", "m", 2, ge=-1000, le=10_000)
ROOF = Quantity("z_roof", "含水层顶面的深度", r"z_\mathrm{b}", "m", 2, gt=0)
WEIGHT = replace(g.TOTAL_STRESS, label="坑底剩余土层的总压力")
DEEPEST = Quantity("max_depth", "不降水时的最大开挖深度", r"d_\mathrm{max}", "m", 2)
DRAWDOWN = Quantity("drawdown", "承压水位至少要降低", r"s_\mathrm{w}", "m", 2)


def verdict(sheet: Sheet, factor: Term | None, K: float) -> str:
    """Record whether a factor of safety is enough. None means that nothing drives a failure."""
    if factor is None:
        return sheet.decide("verdict", "结论", "满足要求", "没有向上推动土体的水头")
    Fs = clean(factor.value)
    if Fs >= K:
        return sheet.decide("verdict", "结论", "满足要求", rf"$F_\mathrm{{s}} \ge {K:g}$")
    beyond = "，而且已达到破坏的条件" if Fs <= 1 else ""
    return sheet.decide("verdict", "结论", "不满足要求", rf"$F_\mathrm{{s}} < {K:g}${beyond}")


def pit_uplift(
    sheet: Sheet, layers: Sequence[Layer], depth: float | None, level: float | None, K: float, gamma_w: float
) -> None:
    """Write the check Fs = ΣγH/(γw·hp) on a sheet, with the deepest safe pit and the drawdown that this one needs."""
    ground = Ground(layers, 0.0, gamma_w)
    water, need = sheet.given(q.GAMMA_W, gamma_w), sheet.given(REQUIRED, K)
    d, db = required(sheet, PIT_DEPTH, depth), required(sheet, CONFINED, level)
    roof = sheet.given(ROOF, ground.depth)
    if d.value >= ground.depth:
        raise InputError(
            f"土层只有 {ground.depth:g} m 厚，基坑已挖到含水层，坑底没有隔水的土层了。", "pit_depth", "layers"
        )
    table, weights = sheet.table("坑底以下、含水层以上的土"), []
    for each in ground.slices(d.value):
        row = table.row(each.number)
        weights.append(row.given(q.GAMMA_SAT, each.gamma) * row.given(replace(s.THICKNESS, ge=0), each.thickness))
    sigma = sheet.derive(WEIGHT, total(weights, r"\sum \gamma_{\mathrm{sat},j} H_j"))
    sheet.draw(lambda: pit_section(layers, d.value, db.value))
    if db.value >= ground.depth:
        sheet.note("水位不高于含水层顶面，水不承压，不会突涌。", "confined_depth")
        verdict(sheet, None, K)
        return
    hp = sheet.derive(s.PRESSURE_HEAD, roof - db, "含水层顶面的深度减去承压水位的埋深")
    u = sheet.derive(replace(g.PORE_PRESSURE, label="含水层顶面的水压力"), water * hp)
    if verdict(sheet, sheet.derive(FACTOR, sigma / u), K) == "不满足要求":
        sheet.derive(DRAWDOWN, hp - sigma / (need * water))
    _deepest(sheet, ground, need * u, roof)


def _deepest(sheet: Sheet, ground: Ground, wanted: Term, roof: Term) -> None:
    """Keep soil from the aquifer upwards until it weighs enough."""
    kept = sheet.derive(Quantity("sigma_min", "至少要保留的土压力", r"\sigma_\mathrm{min}", "kPa", 1), wanted)
    below = 0.0
    for each in reversed(ground.slices()):
        if below + each.gamma * each.thickness >= clean(kept.value):
            left, base = (kept - below, each.bottom) if below else (kept, roof)
            lower = f"它下面各层共重 {below:.1f} kPa，" if below else ""
            how = f"最深的坑底在第 {each.number} 层内，{lower}该层底面深 {each.bottom:g} m，重度 {each.gamma:g} kN/m³"
            sheet.derive(DEEPEST, base - left / each.gamma, how)
            return
        below += each.gamma * each.thickness
    sheet.note("即使不开挖，全部土层的重量也达不到要求的安全系数，必须先降低承压水位。", "confined_depth")


def pit_section(layers: Sequence[Layer], depth: float, level: float) -> Figure:
    """A pit over a confined aquifer, with the standpipe level."""
    ground = Ground(layers)
    roof = ground.depth
    top = min(0.0, level) - 0.08 * roof
    base = max(roof, level) + 0.2 * (roof - top)
    sketch = Sketch((0, 20), (base, top), width=290, height=210)
    draw_ground(sketch, ground, 0, 20)
    sketch.rect((0, roof), (20, base), "sand", color="muted")
    sketch.text((0, (roof + base) / 2), "承压含水层", "e", size=12)
    if depth:
        sketch.rect(sketch.shifted((7, 0), down=-2), (15, depth), "paper", color=None)
        sketch.line((7, 0), (7, depth), (15, depth), (15, 0), width=2)
        sketch.dimension((8, 0), (8, depth), "$d$", "e")
    sketch.rect((17.5, top), (18.1, (max(roof, level) + base) / 2), "air")
    sketch.rect((17.5, level), (18.1, (max(roof, level) + base) / 2), "water")
    sketch.water_level((17.8, level))
    if level < roof:
        sketch.line((18.1, level), (20, level), color="blue", width=0.8, dash=True)
        sketch.dimension((20, level), (20, roof), r"$h_\mathrm{p}$", "e", 10, "blue")
        tails = [sketch.shifted((x, roof), down=20) for x in (7, 15)]
        sketch.pressure((7, roof), (15, roof), tails[0], tails[1], "blue")
    return Figure("基坑坑底剩余的土层压在承压含水层上，承压水从下面向上顶托", sketch)
