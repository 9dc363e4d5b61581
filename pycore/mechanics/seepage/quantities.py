"""The quantities that several seepage calculations share. Here h is a head, so a thickness is written H."""

from dataclasses import replace

from pycore.mechanics.ground import quantities as g
from pycore.working import InputError, Quantity, Sheet
from pycore.working.term import Symbol

K = replace(g.PERMEABILITY, gt=0)
KX = replace(K, name="kx_cm_s", label="水平渗透系数", tex="k_x")
KZ = replace(K, name="kz_cm_s", label="竖向渗透系数", tex="k_z")
K_PER_DAY = Quantity("k_m_d", "渗透系数", "k", "m/d", gt=0)
THICKNESS = replace(g.THICKNESS, tex="H")

HEAD_LOSS = Quantity("dh", "水头损失", r"\Delta h", "m", 2, ge=0, le=2000)
PATH = Quantity("L", "渗径长度", "L", "m", 2, ge=0.001, le=100_000)
GRADIENT = Quantity("i", "水力梯度", "i", ge=0)
VELOCITY = Quantity("v_cm_s", "渗透速度", "v", "cm/s", ge=0)
SEEPAGE_FORCE = Quantity("j", "渗透力", "j", "kN/m³", 2, ge=0)
PRESSURE_HEAD = Quantity("hp", "压力水头", r"h_\mathrm{p}", "m", 2)

UPSTREAM = Quantity("h_up", "上游水深", "h_1", "m", 2, ge=0, le=500)
DOWNSTREAM = Quantity("h_down", "下游水深", "h_2", "m", 2, ge=0, le=500)
CHANNELS = Quantity("Nf", "流槽数", r"N_\mathrm{f}", "", 1, ge=0, le=1000)
DROPS = Quantity("Nd", "等势线间隔数", r"N_\mathrm{d}", "", 0, ge=2, le=40, whole=True)
DROP = Quantity("drop", "每格的水头损失", r"\delta h", "m", 3, ge=0)
DISCHARGE = Quantity("q_m2_d", "单宽渗流量", "q", "m²/d", ge=0)
EXIT_LENGTH = Quantity("exit_length", "出口网格的长度", "l", "m", 2, gt=0, le=10_000)
EXIT_GRADIENT = Quantity("i_exit", "出逸梯度", r"i_\mathrm{e}", ge=0)


def head_difference(sheet: Sheet, h_up: float, h_down: float) -> Symbol:
    """Record the two water depths and the head lost between them."""
    upstream, downstream = sheet.given(UPSTREAM, h_up), sheet.given(DOWNSTREAM, h_down)
    if h_down > h_up:
        raise InputError("下游水深大于上游水深，水会反向流动。请把水位高的一侧作为上游。", "h_down", "h_up")
    return sheet.derive(replace(HEAD_LOSS, label="上下游水头差"), upstream - downstream)
