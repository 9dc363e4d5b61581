"""The figures in the text of chapter 15."""

from pycore.course.ch03 import water_figures
from pycore.course.items import illustration
from pycore.drawing import Axis, Chart, Figure, Sketch


@illustration("soft-soil-strength")
def _strength() -> Figure:
    c = Chart(Axis("不排水强度 (kPa)", 0, 50), Axis("深度 (m)", 14, 0), x_on_top=True)
    c.rect((0, 0), (50, 2), "orange", color=None, opacity=0.15)
    c.text((50, 1), "硬壳层", "w")
    natural = [(36.0, 0.0), (28, 1), (15, 2), (13, 3), (30, 14)]
    c.series(natural, "原状土", "blue")
    c.series([(cu / 4, z) for cu, z in natural[2:]], "重塑土（灵敏度为 4）", "red", dash=True)
    c.key()
    return Figure("软土地基的不排水强度沿深度的典型变化", c)


@illustration("loess-test")
def _test() -> Figure:
    c = Chart(Axis("压力 $p$ (kPa)", 0, 300), Axis("试样高度 (mm)", 18, 20))
    c.series([(0, 20), (50, 19.9), (100, 19.81), (150, 19.72), (200, 19.62)], "天然湿度", "brown")
    c.series([(0, 20), (50, 19.74), (100, 19.32), (150, 18.93), (200, 18.62), (300, 18.2)], "浸水饱和", "blue")
    c.arrow((200, 19.62), (200, 18.62), "red", width=2)
    c.text((200, 19.62), r"$h_\mathrm{p}$", "e")
    c.text((200, 18.62), r"$h'_\mathrm{p}$", "sw")
    c.text((200, 19.1), "浸水湿陷", "e", "red")
    c.key()
    return Figure("黄土试样在压力不变时因浸水而下沉", c)


@illustration("expansive-moisture")
def _moisture() -> Figure:
    c = Chart(Axis("含水率 (%)", 12, 32), Axis("深度 (m)", 5, 0), x_on_top=True)
    swing = [(0.4 + 7.6 * max(0, 1 - z / 3.5) ** 2, z) for z in (i / 10 for i in range(51))]
    c.series([(22 - w, z) for w, z in swing], "旱季", "orange")
    c.series([(22 + w, z) for w, z in swing], "雨季", "blue")
    for z, name in ((0.45 * 3.5, "急剧层"), (3.5, "大气影响深度")):
        c.line((12, z), (32, z), color="muted", dash=True)
        c.text((32, z), name, "nw")
    c.key()
    return Figure("含水率的季节变化随深度衰减", c)


@illustration("expansive-cracks")
def _cracks() -> Figure:
    s = Sketch((-6, 6), (-2, 4.5), width=290)
    s.polygon([(-6, -0.6), (-4.5, -0.5), (-2, 0), (2, 0), (4.5, -0.5), (6, -0.6), (6, -2), (-6, -2)], "clay")
    s.polygon([(-4.5, 0), (4.5, 0), (4.5, 3.2), (0, 4.5), (-4.5, 3.2)], "concrete")
    for k in (-1, 1):
        s.line((k * 1.9, 0.2), (k * 2.2, 1), (k * 2.8, 1.3), (k * 3, 2.1), (k * 3.7, 2.8), color="red", width=2)
        s.arrow((k * 5.3, -0.4), (k * 5.3, 1.2), "blue")
        s.text((k * 5.3, 1.2), "蒸发", "n", "blue")
        s.text((k * 4.4, -1.3), "干缩")
    s.text((0, -1), "保持湿润")
    return Figure("房屋两端的地基干缩，山墙出现倒八字形裂缝", s)


@illustration("frozen-lenses")
def _lenses() -> Figure:
    return water_figures.ice_lenses.draw()
