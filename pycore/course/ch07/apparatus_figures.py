"""Figures of apparatus and of how soils behave in it. The curves are schematic."""

import math

from pycore.course.items import illustration
from pycore.drawing import Figure, Sketch
from pycore.mechanics.strength.undrained_figures import vane_figure


def _frame(x: str, y: str, bottom: float = 0) -> Sketch:
    sketch = Sketch((0, 10), (bottom, bottom + 10), width=230, height=150)
    sketch.arrow((0, 0), (10, 0), width=1)
    sketch.arrow((0, bottom), (0, bottom + 10), width=1)
    sketch.text((10, 0), x, "e")
    sketch.text((0, bottom + 10), y, "n")
    return sketch


@illustration("strength-shear-box")
def shear_box() -> Figure:
    box = Sketch((-2, 10), (-1, 6.5), width=270)
    box.polygon([(0.4, 2), (0.4, 0), (8.4, 0), (8.4, 2), (7.4, 2), (7.4, 0.5), (1.4, 0.5), (1.4, 2)], "concrete")
    for left in (0, 7):
        box.rect((left, 2.05), (left + 1, 4), "concrete")
    box.rect((1.4, 0.5), (7.4, 1), "gravel")
    box.polygon([(1.4, 1), (7.4, 1), (7.4, 2), (7, 2), (7, 3), (1, 3), (1, 2), (1.4, 2)], "soil")
    box.rect((1, 3), (7, 3.5), "gravel")
    box.rect((1.1, 3.5), (6.9, 4.3), "concrete")
    box.line((1, 2), (7.4, 2), color="red", width=2, dash=True)
    box.arrow((4, 6), (4, 4.35), "blue", width=2)
    box.text((4, 5.5), "$N$", "e", "blue")
    box.arrow((-1.6, 1), (0.35, 1), "red", width=2)
    box.text((-1, 1), "$T$", "n", "red")
    box.arrow((9.8, 3), (8.05, 3), "red", width=2)
    box.text((9.5, 3), "量力环", "n", "red")
    box.leader((0.5, 3.5), (-0.4, 4.8), "上盒", "n")
    box.leader((6.2, 3.25), (7.4, 5), "透水板", "n")
    box.leader((6, 2), (9, 1.2), "剪切面", "e")
    box.leader((2, 0.25), (1.2, -0.7), "下盒", "w")
    box.leader((4, 1.5), (4.8, -0.7), "试样", "e")
    box.caption("(a) 剪切盒")
    curves = _frame("位移", r"$\tau$")
    for level, name in ((2.4, "100"), (4.4, "200"), (6.4, "300")):
        curves.line(
            *((x / 10, level * (1 - math.exp(-x / 9) + 0.3 * (x / 30) ** 2 * math.exp(2 - x / 15))) for x in range(91)),
            color="blue",
            width=1.7,
        )
        curves.dot((3.2, level * 1.27), "red")
        curves.text((9, level * 1.05), f"{name} kPa", "e", "blue", size=12)
    curves.caption("(b) 三种法向应力下的曲线")
    return Figure("直剪仪推动下盒使试样沿水平面剪开；法向应力越大，剪应力的峰值越高", box, curves)


@illustration("strength-triaxial-cell")
def triaxial_cell() -> Figure:
    cell = Sketch((-5, 5), (-2, 10.5), width=230, max_height=280)
    cell.rect((-3, 0), (3, 7.5), "water")
    cell.rect((-3.5, -1.3), (3.5, 0), "concrete")
    cell.rect((-3.5, 7.5), (3.5, 8.1), "concrete")
    cell.rect((-1.1, 0), (1.1, 0.6), "concrete")
    cell.rect((-1.1, 1), (1.1, 5.4), "soil")
    for low in (0.6, 5.4):
        cell.rect((-1.1, low), (1.1, low + 0.4), "gravel")
    cell.rect((-1.1, 5.8), (1.1, 6.4), "concrete")
    cell.rect((-0.25, 6.4), (0.25, 9), "concrete")
    for side in (1, -1):
        cell.line((1.15 * side, 0.2), (1.15 * side, 6.2), color="red", width=2)
        for y in (1.7, 3.2, 4.7):
            cell.arrow((2.3 * side, y), (1.25 * side, y), "blue")
        cell.arrow((0.75 * side, 7.3), (0.75 * side, 6.45), "blue")
        cell.line((0.5 * side, 0.6), (0.5 * side, -0.7), (4.3 * side, -0.7), color="blue", width=1.6)
    cell.polygon([(4.3, -0.4), (4.3, -1), (5.1, -0.4), (5.1, -1)], "paper")
    cell.text((5.1, -0.7), "排水阀", "e")
    cell.circle((-4.7, -0.7), 0.45, "paper")
    cell.text((-5.2, -0.7), "孔压计", "w")
    cell.arrow((0, 10.4), (0, 9.05), "red", width=2)
    cell.text((0, 9.8), r"偏应力 $\sigma_1 - \sigma_3$", "e", "red", gap=7)
    cell.text((-2, 3.2), r"$\sigma_3$", "n", "blue")
    cell.text((0, 3.2), "试样")
    cell.leader((1.15, 4), (4, 4), "橡皮膜")
    cell.leader((0.7, 5.6), (4, 5.8), "透水板")
    cell.leader((-2.3, 6.5), (-4, 6.5), "压力室")
    return Figure("三轴仪：包着橡皮膜的试样四周受水压，活塞施加偏应力，底座接排水阀和孔压计", cell)


@illustration("strength-loading-in-two")
def loading_in_two() -> Figure:
    sketch = Sketch((0, 13), (-2.6, 2.6), width=330)
    loads = (
        (1.5, r"$\Delta\sigma_1$", r"$\Delta\sigma_3$", r"$\Delta u$"),
        (6.8, r"$\Delta\sigma_3$", r"$\Delta\sigma_3$", r"$\Delta u_3$"),
        (11.6, r"$\Delta\sigma_1 - \Delta\sigma_3$", "", r"$\Delta u_1$"),
    )
    for (x, top, side, water), reach in zip(loads, (1.3, 0.7, 0.6), strict=True):
        sketch.rect((x - 0.9, -0.9), (x + 0.9, 0.9), "soil")
        sketch.text((x, 0), water, color="blue")
        sketch.text((x, 0.95 + reach), top, "n")
        for sign in (1, -1):
            sketch.arrow((x, sign * (0.95 + reach)), (x, sign * 0.95))
            if side:
                sketch.arrow((x + sign * 1.65, 0), (x + sign * 0.95, 0))
        sketch.text((x - 1.6, 0), side, "n", gap=6)
    sketch.text((3.9, 0), "=", size=18)
    sketch.text((9.6, 0), "+", size=18)
    return Figure("轴对称的应力增量等于各向等压的增量加上单向的偏应力增量，孔压也分成两部分", sketch)


@illustration("strength-vane")
def vane() -> Figure:
    return vane_figure(50, 100, "$D$", "$H$")


@illustration("strength-dense-and-loose")
def dense_and_loose() -> Figure:
    stress, voids = _frame("应变", r"$\sigma_1 - \sigma_3$"), _frame("应变", "$e$")
    stress.curve((0, 0), (0.7, 5), (1.5, 8), (2.4, 8.7), (4, 7.5), (6.5, 6.2), (9.5, 5.8), color="red")
    stress.curve((0, 0), (1, 2.2), (2.5, 4), (4.5, 5.1), (7, 5.6), (9.5, 5.75), color="blue")
    stress.text((3.3, 8.4), "密砂", "ne", "red")
    stress.text((3, 4.2), "松砂", "se", "blue")
    stress.caption("(a) 强度")
    voids.line((0, 5.5), (9.5, 5.5), color="muted", width=0.9, dash=True)
    voids.curve((0, 2), (0.7, 1.75), (1.5, 2), (2.4, 2.8), (4, 4.1), (6.5, 5.1), (9.5, 5.45), color="red")
    voids.curve((0, 8.5), (1.5, 7.3), (3.5, 6.4), (6.5, 5.8), (9.5, 5.55), color="blue")
    voids.text((0, 5.5), r"$e_\mathrm{cr}$", "w")
    voids.text((3.3, 3.3), "密砂剪胀", "se", "red")
    voids.text((2.5, 7), "松砂剪缩", "ne", "blue")
    voids.caption("(b) 孔隙比")
    return Figure("同一围压下排水剪切，密砂有峰值并且剪胀，松砂剪缩，两者最后趋于相同的强度和孔隙比", stress, voids)


@illustration("strength-residual")
def residual() -> Figure:
    sketch = _frame("位移", r"$\tau$")
    sketch.curve((0, 0), (0.4, 5.5), (1, 8.5), (1.8, 7.4), (3, 5.2), (5.5, 3.4), (9.5, 3), color="red")
    sketch.curve((0, 0), (0.7, 2.8), (1.6, 4.6), (2.8, 4.7), (5.5, 3.3), (9.5, 2.95), color="blue")
    sketch.text((1.3, 8.5), "峰值强度", "ne")
    sketch.text((8, 3.1), "残余强度", "n")
    sketch.legend([("超固结", "red"), ("正常固结", "blue")])
    return Figure("相同有效法向应力下，超固结和正常固结黏土的峰值不同，大位移后的残余强度相同", sketch)
