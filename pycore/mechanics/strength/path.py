"""Straight stress paths in triaxial compression, from consolidation to failure."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from pycore.drawing import Figure
from pycore.drawing.canvas import Point
from pycore.mechanics.strength import quantities as q
from pycore.mechanics.strength.diagram import draw_circle, stress_chart
from pycore.mechanics.strength.formulas import check_circle
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import cos, sin

LOADINGS = {"axial": "σ₃ 不变，增大 σ₁", "lateral": "σ₁ 不变，减小 σ₃", "mean": "p 不变，σ₁ 增、σ₃ 减"}
DRAINAGE = {"undrained": "不排水", "drained": "排水"}
_RUN = {"axial": 1, "lateral": -1, "mean": 0}
"""Δp/Δq of each total stress path."""

START_3 = q.stress("sigma_3", "固结时的小主应力", r"\sigma_{3\mathrm{c}}")
START_1 = q.stress("sigma_1", "固结时的大主应力", r"\sigma_{1\mathrm{c}}")
_RUN_TOTAL = Quantity("m", "总应力路径的 Δp/Δq", "m", "", 0)
_RUN_EFFECTIVE = Quantity("m_eff", "有效应力路径的 Δp′/Δq", "m'", "", 2)
_RISE = Quantity("dq", "到破坏时半径的增量", r"\Delta q", "kPa", 1)
_INTERCEPT = Quantity("a_eff", "破坏主应力线的截距", "a'", "kPa", 1)
_Q_F = Quantity("q_f", "破坏时的半径", r"q_\mathrm{f}", "kPa", 1)
_P_F = Quantity("p_f", "破坏时总应力圆的圆心", r"p_\mathrm{f}", "kPa", 1)
_P_F_EFF = Quantity("p_f_eff", "破坏时有效应力圆的圆心", r"p'_\mathrm{f}", "kPa", 1)


@dataclass(frozen=True)
class StressPath(Result):
    """The state at failure in kPa. ``u`` is the excess pore pressure; the principal stresses are total."""

    q_f: float
    p_f: float
    p_f_eff: float
    u: float
    sigma_1f: float
    sigma_3f: float


def _figure(start: Point, total: float, effective: float, top: float, intercept: float, phi: float) -> Figure:
    chart = stress_chart([start[0], total, effective + top], 1.3 * top, x="$p$，$p'$", y="$q$")
    slope = math.sin(math.radians(phi))
    chart.function(lambda p: intercept + p * slope, color="red")
    draw_circle(chart, (effective - top, effective + top), "muted", dash=True)
    if abs(total - effective) > 1e-6:
        chart.arrow(start, (total, top), "blue", width=1.8)
        chart.line((total, top), (effective, top), color="purple", dash=True)
    chart.arrow(start, (effective, top), "green", width=1.8)
    chart.dot(start)
    if abs(total - effective) > 1e-6:
        chart.legend([("总应力路径", "blue"), ("破坏时的孔压", "purple")], dashed=["破坏时的孔压"])
    chart.legend(
        [("有效应力路径", "green"), (r"$K'_\mathrm{f}$ 线", "red"), ("破坏时的有效应力圆", "muted")],
        dashed=["破坏时的有效应力圆"],
    )
    chart.caption(r"$p = (\sigma_1 + \sigma_3)/2$，$q = (\sigma_1 - \sigma_3)/2$，压为正")
    return Figure("从固结状态出发的总应力路径和有效应力路径，后者终止在破坏主应力线上", chart)


def stress_path(
    *,
    sigma_3: float,
    c_eff: float,
    phi_eff: float,
    sigma_1: float | None = None,
    loading: Literal["axial", "lateral", "mean"] = "axial",
    drainage: Literal["undrained", "drained"] = "undrained",
    A: float | None = None,
) -> StressPath:
    """Where a saturated specimen's effective path meets q = c′ cos φ′ + p′ sin φ′ (kPa, degrees).

    It is consolidated under ``sigma_3`` and ``sigma_1`` (by default the same), and sheared with σ1 rising
    (``"axial"``), σ3 falling (``"lateral"``) or p constant (``"mean"``). Undrained, Δp′ = (1 − 2A)Δq, with A at failure.

    >>> round(stress_path(sigma_3=100, c_eff=0, phi_eff=30, drainage="drained").sigma_1f)
    300
    """
    sheet = Sheet()
    chosen(LOADINGS, loading, "loading", "加载方式")
    chosen(DRAINAGE, drainage, "drainage", "排水条件")
    minor = sheet.given(START_3, sigma_3)
    c, phi = sheet.given(q.C_EFF, c_eff), sheet.given(q.PHI_EFF, phi_eff)
    if sigma_1 is None:
        p0, q0 = sheet.derive(q.P.at(0, "起点的横坐标"), minor), sheet.lookup(q.Q.at(0, "起点的纵坐标"), 0, "等向固结")
    else:
        major = sheet.given(START_1, sigma_1)
        check_circle(sigma_1, sigma_3, 0)
        p0 = sheet.derive(q.P.at(0, "起点的横坐标"), (major + minor) / 2)
        q0 = sheet.derive(q.Q.at(0, "起点的纵坐标"), (major - minor) / 2)
    a = sheet.derive(_INTERCEPT, c * cos(phi))
    room = a + p0 * sin(phi) - q0
    if room.value < -1e-9:
        raise InputError(
            "固结时的大、小主应力相差太大，起点已在破坏主应力线之上，试样在固结阶段就会剪坏。", "sigma_1", "sigma_3"
        )
    run = sheet.lookup(_RUN_TOTAL, _RUN[loading], LOADINGS[loading])
    if drainage == "drained":
        lean = sheet.derive(_RUN_EFFECTIVE, run, "排水，两条路径重合")
    else:
        lean = sheet.derive(_RUN_EFFECTIVE, 1 - 2 * required(sheet, q.A_F, A), "饱和土不排水")
    if lean.value * sin(phi).value > 1 - 1e-6:
        raise InputError(r"孔隙压力系数 $A_\mathrm{f}$ 负得太多，有效应力路径比破坏主应力线还平缓，两者不会相交。", "A")
    rise = sheet.derive(_RISE, room / (1 - lean * sin(phi)), "有效应力路径与破坏主应力线的交点")
    top = sheet.derive(_Q_F, q0 + rise)
    effective, centre = sheet.derive(_P_F_EFF, p0 + lean * rise), sheet.derive(_P_F, p0 + run * rise)
    if effective.value - top.value < -1e-6 and not sheet.ledger.replay:
        raise InputError(
            "路径到达破坏主应力线之前，有效小主应力已降到零以下：土会先开裂。请增大固结压力，或核对有效黏聚力。",
            "sigma_3",
            "c_eff",
        )
    sheet.derive(replace(q.U_F, ge=None, le=None), centre - effective)
    sheet.derive(q.SIGMA_1F, centre + top)
    if sheet.derive(q.SIGMA_3F, centre - top).value < -1e-6:
        sheet.note("破坏时的总小主应力为负：把侧压力卸到零，试样靠负孔压仍能暂时站住。")
    sheet.draw(lambda: _figure((p0.value, q0.value), centre.value, effective.value, top.value, a.value, phi_eff))
    return StressPath.of(sheet)
