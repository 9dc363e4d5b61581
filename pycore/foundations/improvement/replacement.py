"""A compacted cushion in place of the soft soil under a footing (JGJ 79 4.2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycore.drawing import Figure, Sketch
from pycore.foundations.checks import check
from pycore.foundations.shallow import quantities as f
from pycore.foundations.shallow.ground_figures import tee
from pycore.foundations.shallow.weak_layer import PC, PCZ, PZ, THETA, TOTAL, spread_pressure, weak_numbers
from pycore.mechanics.bearing.code import record_faz
from pycore.mechanics.ground import Ground, Layer
from pycore.mechanics.ground.section import draw_ground
from pycore.mechanics.stress.overburden import overburden_term
from pycore.standards import jgj79
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen, required
from pycore.working.functions import degrees, interpolated, tan
from pycore.working.numbers import clean
from pycore.working.term import Symbol, lift

SHAPES = {"strip": "条形基础", "pad": "矩形基础"}
LINE_LOAD = replace(f.per_metre(f.FK), name="Fk_line")
THICKNESS = Quantity("z", "垫层厚度", "z", "m", 2, ge=0.05, le=10)
WEIGHT = Quantity("gamma_c", "垫层重度", r"\gamma_\mathrm{c}", "kN/m³", 1, gt=10, le=30)
CAPACITY = Quantity("f_cushion", "垫层的承载力特征值", r"f_\mathrm{a}", "kPa", 0, gt=0, le=2000)
_RATIO = Quantity("z_over_b", "深宽比", "n", "", 3)
_BOTTOM = Quantity("dz", "垫层底面的埋深", "d_z", "m", 2)
_WIDTH = Quantity("b_bottom", "垫层底面的最小宽度", "b'", "m", 2)
_LENGTH = Quantity("l_bottom", "垫层底面的最小长度", "l'", "m", 2)
_FOOTING_WEIGHT = 20


@dataclass(frozen=True)
class Cushion(Result):
    """Pressures in kPa, the angle in degrees, and the least size of the cushion's bottom in m."""

    pk: float
    theta: float
    pz: float
    pcz: float
    faz: float
    b_bottom: float
    l_bottom: float | None
    passes: bool


def cushion(
    *,
    b: float,
    d: float,
    z: float,
    layers: Sequence[Layer],
    shape: str = "strip",
    Fk_line: float | None = None,
    Fk: float | None = None,
    length: float | None = None,
    material: str = "granular",
    gamma_c: float = 20,
    f_cushion: float | None = None,
    water_depth: float | None = None,
) -> Cushion:
    """Check pz + pcz ≤ faz under a cushion ``z`` m thick, and find its width b + 2z·tanθ.

    A strip carries ``Fk_line`` (kN/m) and a pad ``Fk`` (kN). pcz counts the cushion's own weight; faz is that of the
    natural ground. The footing and its backfill weigh 20 kN/m³, and water 10.

    >>> mud = Layer(thickness=9, gamma=17, kind="mud", fak=80)
    >>> r = cushion(Fk_line=150, b=1.2, d=1, z=1.5, layers=[mud])
    >>> r.theta, round(r.b_bottom, 2), r.passes
    (30.0, 2.93, True)
    """
    sheet = Sheet()
    chosen(SHAPES, shape, "shape", "基础形式")
    chosen(jgj79.CUSHIONS, material, "material", "垫层材料")
    ground = Ground(layers, water_depth)
    width, depth, thick = sheet.given(f.WIDTH, b), sheet.given(f.DEPTH, d), sheet.given(THICKNESS, z)
    if clean(d + z) >= ground.depth:
        raise InputError(f"垫层底面以下没有土层：土层只给到 {ground.depth:.4g} m。请加厚最后一层。", "layers", "z")
    if not jgj79.CUSHION_THICKNESS[0] <= z <= jgj79.CUSHION_THICKNESS[1]:
        sheet.warn("垫层厚度宜为 0.5～3 m：太薄作用不大，太厚开挖不经济。", "z")
    long = required(sheet, f.LENGTH, length) if shape == "pad" else None
    if long and long.value < b:
        raise InputError("基底长度不能小于宽度：查扩散角用的 $b$ 是短边。请把两者对调。", "length", "b")
    sheet.say("荷载取标准组合；基础与回填土的平均重度取 20 kN/m³，水的重度取 10 kN/m³。")
    load = required(sheet, f.FK, Fk) / (long * width) if long else required(sheet, LINE_LOAD, Fk_line) / width
    pk = sheet.derive(f.PK, _buoyed(load + _FOOTING_WEIGHT * depth, ground, 0, d))
    strong = f_cushion is None or check(
        sheet, "cushion_ok", "垫层承载力", pk, sheet.given(CAPACITY, f_cushion), "GB 50007 5.2.1"
    )
    sheet.heading("垫层底面的承载力")
    pc = sheet.derive(PC, overburden_term(ground, d))
    theta = _record_angle(sheet, sheet.derive(_RATIO, thick / width), material)
    pz = sheet.derive(PZ, spread_pressure(pk - pc, width, long, thick, theta))
    pcz = sheet.derive(PCZ, _buoyed(pc + sheet.given(WEIGHT, gamma_c) * thick, ground, d, z), "计入垫层的重力")
    both = sheet.derive(TOTAL, pz + pcz)
    faz = record_faz(sheet, ground, sheet.derive(_BOTTOM, depth + thick))
    holds = check(sheet, "weak_ok", "下卧层承载力", both, faz, "JGJ 79 4.2.2")
    if _softer_below(ground, d + z):
        sheet.note("更深处还有承载力更低的土层，应另作软弱下卧层验算。")
    sheet.heading("垫层的平面尺寸")
    if theta.value == 0:
        wide = THETA.at("b", "确定宽度用的扩散角")
        theta = sheet.lookup(wide, jgj79.CUSHION_ANGLES[material][1], "$z/b < 0.25$ 时仍按 0.25 查表")
    sheet.derive(_WIDTH, width + 2 * thick * tan(theta), "JGJ 79 4.2.3")
    if long:
        sheet.derive(_LENGTH, long + 2 * thick * tan(theta))
    sheet.draw(lambda: _figure(sheet, ground))
    return Cushion.of(sheet, passes=strong and holds)


def _softer_below(ground: Ground, depth: float) -> bool:
    return all(each.fak for each in ground.layers[ground.number_at(depth) :]) and bool(weak_numbers(ground, depth))


def _buoyed(pressure: Term, ground: Ground, top: float, height: float) -> Term:
    wet = 0.0 if ground.water_depth is None else min(height, clean(top + height - ground.water_depth))
    return pressure - lift(ground.gamma_w) * wet if wet > 0 else pressure


def _record_angle(sheet: Sheet, ratio: Symbol, material: str) -> Symbol:
    none, thin, thick = jgj79.CUSHION_ANGLES[material]
    source, value = f"JGJ 79 表 4.2.2：{jgj79.CUSHIONS[material]}", clean(ratio.value)
    if value < jgj79.THIN or thin == thick:
        return sheet.lookup(THETA, none, source)
    if value >= jgj79.THICK:
        return sheet.lookup(THETA, thick, source)
    return sheet.derive(THETA, interpolated(ratio, (jgj79.THIN, degrees(thin)), (jgj79.THICK, degrees(thick))), source)


def _figure(sheet: Sheet, ground: Ground) -> Figure:
    b, d, z, wide, theta = (sheet[name].value for name in ("b", "d", "z", "b_bottom", "theta"))
    top = wide / 2 + 0.3 * z
    reach = max(1.1 * top, 0.6 * (d + z))
    bottom = min(ground.depth, d + z + 0.55 * reach)
    sketch = Sketch((-1.8 * reach, reach), (bottom, 0), width=300, height=None if reach < 3 * bottom else 120)
    draw_ground(sketch, ground, -1.8 * reach, reach, bottom=bottom)
    sketch.polygon([(-top, d), (top, d), (wide / 2, d + z), (-wide / 2, d + z)], "sand")
    tee(sketch, 0, d, b, min(0.4, d / 2), min(0.4, b / 3), -0.1 * reach)
    spread = b / 2 + z * math.tan(math.radians(theta))
    for side in (-1, 1):
        sketch.line((side * b / 2, d), (side * spread, d + z), color="red", dash=True)
    sketch.dimension((-wide / 2, d + z), (wide / 2, d + z), f"$b'$ = {wide:.2f} m", "s", 8)
    sketch.dimension((reach, 0), (reach, d), f"$d$ = {d:g} m", "e", 8)
    sketch.dimension((reach, d), (reach, d + z), f"$z$ = {z:g} m", "e", 8)
    sketch.caption(f"$b$ = {b:g} m，$θ$ = {theta:.1f}°，$p_z$ = {sheet['pz'].value:.1f} kPa")
    return Figure("基础、垫层和土层的剖面，标有垫层的厚度和底宽", sketch)
