"""Sketches of boreholes and in-situ tests."""

from pycore.course.items import illustration
from pycore.drawing import Figure, Sketch


@illustration("boreholes-miss-channel")
def missed_channel() -> Figure:
    s = Sketch((0, 30), (13, -2), width=320)
    s.rect((0, 0), (30, 8), "clay", color="muted")
    s.rect((0, 8), (30, 13), "sand", color="muted")
    s.polygon([(10, 0), (11.5, 3.5), (14, 5), (17, 5), (19.5, 3.2), (21, 0)], "mud", color="muted")
    for x, name in ((4, "孔 1"), (26, "孔 2")):
        s.rect((x - 0.25, 0), (x + 0.25, 12), "paper")
        s.text((x, 0), name, "n")
    s.line((0, 0), (30, 0), width=1.6)
    for at, text in (((15.5, 2.2), "暗浜（淤泥）"), ((15.5, 6.5), "黏土"), ((15.5, 10.5), "砂")):
        s.text(at, text)
    return Figure("两个钻孔之间藏着一条填满淤泥的旧河道", s)


@illustration("sampler-section")
def sampler() -> Figure:
    s = Sketch((-8, 8), (0, 13), width=240)
    s.rect((-8, 0), (8, 9), "clay", color=None)
    s.rect((-2.6, 3), (2.6, 9), "soil", color=None)
    for k in (-1, 1):
        s.polygon([(k * 2.6, 3), (k * 3.3, 4.6), (k * 3.3, 11), (k * 2.7, 11), (k * 2.7, 4.6)], "concrete")
        s.arrow((k * 3.4, 3.6), (k * 5.4, 2.8), "red")
    s.dimension((-2.6, 3), (2.6, 3), r"$D_\mathrm{e}$", "s", 12)
    s.dimension((-3.3, 11), (3.3, 11), r"$D_\mathrm{w}$", "n", 12)
    s.text((0, 6.5), "土样")
    s.text((5.6, 2.4), "被挤开的土", "s", "red", size=12)
    s.leader((3, 10), (5, 10.5), "管壁", "e")
    return Figure("取土器压入孔底时，管壁把土挤向两侧", s)


@illustration("in-situ-probes")
def probes() -> Figure:
    s = Sketch((0, 34), (20, -7), width=330)
    s.rect((0, 0), (34, 20), "soil", color=None)
    for x in (4.0, 29.0):
        s.rect((x - 1.2, 0), (x + 1.2, 12 if x == 4 else 17), "paper", color="muted")
    for x in (4, 12.3, 20.6, 29):
        s.line((x, -3), (x, 12 if x == 12.3 else 11), width=2.4)
    for x in (4, 12.3):
        s.rect((x - 1.2, -5.5), (x + 1.2, -3.5), "concrete")
        s.arrow((x + 2, -5.5), (x + 2, -2), "red")
    s.arrow((20.6, -6), (20.6, -3.2), "red")
    for k in (-0.6, 0.6):
        s.line((4, 11), (4 + k, 11.5), (4 + k, 16), width=2.2)
    s.polygon([(11.4, 12), (13.2, 12), (13.2, 14), (12.3, 15.6), (11.4, 14)], "concrete")
    s.rect((20, 10.5), (21.2, 14), "orange", opacity=0.6)
    s.polygon([(20, 14), (21.2, 14), (20.6, 15.2)], "concrete")
    s.polygon([(27.8, 11), (30.2, 11), (30.8, 12), (30.8, 15), (30.2, 16), (27.8, 16), (27.2, 15), (27.2, 12)], "water")
    for k in (-1, 1):
        s.arrow((29 + k * 1.9, 13.5), (29 + k * 3.8, 13.5), "red")
    s.text((20, 11.5), r"$f_\mathrm{s}$", "w")
    s.text((20.6, 15.2), r"$q_\mathrm{c}$", "s")
    for x, name in (
        (4, "标准贯入\n空心，锤击"),
        (12.3, "动力触探\n实心，锤击"),
        (20.6, "静力触探\n匀速压入"),
        (29, "旁压\n侧向加压"),
    ):
        s.text((x, 20), name, "s", size=12)
    return Figure("标准贯入、动力触探、静力触探和旁压试验的示意", s)
