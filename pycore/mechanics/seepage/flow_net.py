"""The flow net under a sheet pile or a weir, from Laplace's equation. This module needs numpy."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from pycore.mechanics.seepage import laplace
from pycore.mechanics.seepage import quantities as s
from pycore.mechanics.seepage.net_figure import Section, net_figure
from pycore.mechanics.seepage.squares import EQUIVALENT
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import required
from pycore.working.functions import sqrt
from pycore.working.numbers import clean, round_half_up
from pycore.working.term import Symbol

__all__ = ["FlowNet", "flow_net"]

LAYER = Quantity("T", "透水层厚度", "T", "m", 2, ge=0.1, le=1000)
PILE = Quantity("pile_depth", "板桩入土深度", "s", "m", 2, ge=0, le=1000)
WIDTH = Quantity("B", "底板宽度", "B", "m", 2, ge=0, le=10_000)
PILE_AT = Quantity(
    "pile_at", "板桩位置", r"x_\mathrm{p}/B", "%", 0, ge=0, le=1, why="板桩在底板的上游端（0）与下游端（100%）之间"
)
CELLS = Quantity("cells", "每段的网格数", "", "", 0, ge=12, le=24, whole=True, why="网格太粗不准，太细在手机上算不动")
SHAPE = Quantity("shape", "形状系数", r"N_\mathrm{f}/N_\mathrm{d}", "", 3, ge=0)
UPLIFT = Quantity("U", "底板上的总扬压力", "U", "kN/m", 1, ge=0)
MEAN_HEAD = Quantity("mean_head", "底板下的平均压力水头", r"\bar h_\mathrm{p}", "m", 2, ge=0)
COUNTED_FLOW = replace(s.DISCHARGE, name="q_counted", label="数格子得到的渗流量")
COUNTED_EXIT = replace(s.EXIT_GRADIENT, name="i_counted", label="出口网格的平均梯度", tex=r"\bar i_\mathrm{e}")

_THINNEST, _WIDEST = 0.01, 20.0


@dataclass(frozen=True)
class FlowNet(Result):
    """Flow in m³/d per metre, Nf/Nd, uplift in kN/m and the exit gradient, then what counting squares gives.

    ``i_exit`` is None where it is infinite: at a toe without a pile. ``base_pressures`` are (x in m, u in kPa).
    """

    q_m2_d: float
    shape: float
    U: float | None
    i_exit: float | None
    q_counted: float | None
    i_counted: float | None
    base_pressures: tuple[tuple[float, float], ...]


def flow_net(
    *,
    structure: Literal["pile", "weir"] = "pile",
    T: float,
    pile_depth: float = 0.0,
    B: float | None = None,
    pile_at: float = 1.0,
    h_up: float,
    h_down: float = 0.0,
    k_cm_s: float,
    kz_cm_s: float | None = None,
    Nd: int = 10,
    cells: int = 16,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> FlowNet:
    """Solve kx·∂²h/∂x² + kz·∂²h/∂z² = 0 in a layer ``T`` m thick, and give q = √(kx·kz)·Δh·Nf/Nd.

    A weir's base, ``B`` m wide, lies on the bed, with its pile a fraction ``pile_at`` of the way downstream.
    ``k_cm_s`` is the horizontal permeability, and the vertical one too unless ``kz_cm_s`` is given. ``cells`` (12 to
    24) sets the grid, which is at most 7·cells by 3.5·cells; ``Nd`` only sets how many drops are drawn and counted.

    >>> round(flow_net(T=10, pile_depth=5, h_up=4, k_cm_s=0.001).shape, 2)
    0.5
    """
    sheet = Sheet()
    if structure not in ("pile", "weir"):
        raise InputError("建筑物应当是 pile（板桩）或 weir（闸坝底板）。", "structure")
    CELLS.check(cells)
    layer, squares = sheet.given(LAYER, T), sheet.given(s.DROPS, Nd)
    sheet.given(PILE, pile_depth)
    base = required(sheet, WIDTH, B) if structure == "weir" else None
    share = round(sheet.given(PILE_AT, pile_at).value, 2) if base and pile_depth else 1.0
    dh = s.head_difference(sheet, h_up, h_down)
    k, stretch = _transform(sheet, k_cm_s, kz_cm_s, base)
    section = Section(T, base.value if base else 0.0, share, pile_depth, h_up, h_down, stretch)
    width, depth = _proportions(section)
    field = laplace.solve(width, share * width, depth, int(cells))

    sheet.heading("数值解")
    grid = "×".join(map(str, field.head.shape))
    sealed = depth == 1
    shape = sheet.lookup(SHAPE, 0.0 if sealed else field.shape, f"在 {grid} 个网格上解拉普拉斯方程")
    sheet.derive(s.DISCHARGE, k.to("m/d") * dh * shape, "渗透系数已乘 864 化成 m/d")
    _exit_gradient(sheet, field, dh, layer, sealed)
    pressures = _uplift(sheet, field, section, base, gamma_w) if base and width else ()
    if sealed:
        sheet.note("板桩打到了不透水层，渗流被完全截断，所以没有流网。", "pile_depth")
    elif dh.value:
        _count(sheet, field, k.to("m/d"), dh, squares, T)
    else:
        sheet.note("上下游水位相同，没有渗流。", "h_up")
    sheet.draw(lambda: net_figure(section, field, int(Nd) if dh.value and not sealed else 0, pressures))
    return FlowNet.of(sheet, base_pressures=pressures)


def _transform(sheet: Sheet, k: float, kz: float | None, base: Term | None) -> tuple[Symbol, float]:
    """The equivalent permeability, and true horizontal lengths over transformed ones."""
    if kz is None:
        return sheet.given(s.K, k), 1.0
    across, down = sheet.given(replace(s.KX, name="k_cm_s"), k), sheet.given(s.KZ, kz)
    if not 0.01 <= clean(k / kz) <= 1000:
        raise InputError("水平与竖向渗透系数之比要在 0.01～1000 之间，请核对两者的数量级。", "kz_cm_s", "k_cm_s")
    if base:
        sheet.derive(Quantity("B_scaled", "变换后的底板宽度", "B'", "m", 2), base * sqrt(down / across))
    return sheet.derive(EQUIVALENT, sqrt(across * down)), math.sqrt(k / kz)


def _proportions(section: Section) -> tuple[float, float]:
    """The transformed width and the penetration, over the layer's thickness."""
    width, depth = clean(section.B / section.stretch / section.T), clean(section.pile_depth / section.T)
    if depth > 1:
        raise InputError("板桩入土深度不能大于透水层厚度。两者相等就表示完全截断。", "pile_depth", "T")
    if not width and not depth:
        raise InputError(
            "板桩没有入土，又没有底板：渗径长度为零，渗流量是无穷大。请给出入土深度或底板宽度。", "pile_depth", "B"
        )
    if 0 < min(depth, clean(1 - depth)) < _THINNEST:
        raise InputError(
            "板桩入土深度或桩尖下的缺口不到透水层厚度的 1%，网格分辨不了。请调整入土深度或透水层厚度。",
            "pile_depth",
            "T",
        )
    if width and not _THINNEST <= width <= _WIDEST:
        raise InputError(
            "底板宽度（各向异性时指变换后的宽度）要在透水层厚度的 0.01～20 倍之间，否则网格分辨不了。", "B", "T"
        )
    return width, depth


def _exit_gradient(sheet: Sheet, field: laplace.Field, dh: Term, T: Term, sealed: bool) -> None:
    if sealed or not dh.value:
        sheet.lookup(s.EXIT_GRADIENT, 0.0, "没有渗流")
    elif field.tip and field.wall == field.toe:
        slope = float(field.head[field.toe, 0] / (field.z[1] / 2))
        sheet.lookup(s.EXIT_GRADIENT, slope * dh.value / T.value, "紧靠板桩下游侧的河床处，取数值解的竖向梯度")
    else:
        sheet.note(
            "底板的下游端没有板桩，流线在这个角点急转弯，理论上的出逸梯度是无穷大，所以只给出口网格的平均梯度。工程上要在这里设齿墙、短板桩或反滤层。"
        )


def _uplift(
    sheet: Sheet, field: laplace.Field, section: Section, base: Term, gamma_w: float
) -> tuple[tuple[float, float], ...]:
    water = sheet.given(q.GAMMA_W, gamma_w)
    lines = field.x[field.heel : field.toe + 1] * section.T * section.stretch
    heads = section.h_down + (section.h_up - section.h_down) * field.head[field.heel : field.toe, 0].clip(0, 1)
    mean = sheet.lookup(MEAN_HEAD, float(np.average(heads, weights=np.diff(lines))), "沿底板积分，含下游水深")
    sheet.derive(UPLIFT, water * mean * base)
    return tuple(zip(laplace.centres(lines).tolist(), (gamma_w * heads).tolist(), strict=True))


def _count(sheet: Sheet, field: laplace.Field, k: Term, dh: Term, squares: Term, T: float) -> None:
    """What a reader would get from the drawn net."""
    sheet.heading("在图上数格子")
    channels = field.shape * squares.value
    counted = round_half_up(2 * channels, 0) / 2 if channels >= 2 else round_half_up(channels, 1) or channels
    Nf = sheet.lookup(s.CHANNELS, counted, "最下面不满一条的流槽，按它的宽长比估计")
    sheet.derive(COUNTED_FLOW, k * dh * (Nf / squares))
    heads = np.maximum.accumulate(np.concatenate([[0.0], field.head[field.toe]]))
    if heads[-1] <= 1 / squares.value:
        sheet.note("最后一条等势线没有经过出口的正下方，量不出出口网格的长度。请增加等势线间隔数。", "Nd")
        return
    depths = np.concatenate([[0.0], laplace.centres(field.z)]) * T
    drop = sheet.derive(s.DROP, dh / squares)
    length = float(np.interp(1 / squares.value, heads, depths))
    sheet.derive(COUNTED_EXIT, drop / sheet.lookup(s.EXIT_LENGTH, length, "从出口竖直向下量到最后一条等势线"))
