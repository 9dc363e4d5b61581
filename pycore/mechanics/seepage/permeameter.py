"""The coefficient of permeability from a constant-head or a falling-head test."""

from dataclasses import dataclass, replace
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.mechanics.seepage import quantities as s
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import required
from pycore.working.functions import PI, ln

LENGTH = Quantity("L_cm", "渗径长度", "L", "cm", 1, ge=0.1, le=1000)
AREA = Quantity("A_cm2", "试样截面积", "A", "cm²", 2, ge=0.001, le=1e6)
DIAMETER = Quantity("D_cm", "试样直径", "D", "cm", 2, ge=0.1, le=1000)
TIME = Quantity("t_s", "历时", "t", "s", 0, ge=0.01, le=1e8)
HEAD = Quantity("dh_cm", "水头差", r"\Delta h", "cm", 1, ge=0.01, le=1e5, why="没有水头差，水就不流动")
VOLUME = Quantity("Q_cm3", "渗出水量", "Q", "cm³", 1, gt=0, le=1e8, why="没有水渗出就测不出渗透系数")
PIPE = Quantity("a_cm2", "变水头管截面积", "a", "cm²", 3, ge=1e-4, le=1e4)
FIRST_HEAD = Quantity("h1_cm", "起始水头", "h_1", "cm", 1, ge=0.01, le=1e5)
LAST_HEAD = Quantity("h2_cm", "终止水头", "h_2", "cm", 1, ge=0.01, le=1e5, why="水头按指数衰减，不会降到零")
TEMPERATURE = Quantity("T_C", "水温", "T", "℃", 1, ge=0, le=50)
VISCOSITY_RATIO = Quantity("eta_ratio", "动力黏度之比", r"\eta_T/\eta_{20}", "", 3, gt=0)
K20 = replace(s.K, name="k20_cm_s", label="20 ℃ 时的渗透系数", tex="k_{20}")


@dataclass(frozen=True)
class Permeability(Result):
    """k in cm/s at the test's temperature and, if that was given, at 20 °C."""

    k_cm_s: float
    k20_cm_s: float | None


def viscosity_ratio(T_C: float) -> float:
    """Water's viscosity over that at 20 °C, from η ∝ 10^(247.8/(T + 133.15)).

    >>> round(viscosity_ratio(10), 2)
    1.3
    """
    return float(10 ** (247.8 / (T_C + 133.15) - 247.8 / (20 + 133.15)))


def permeability(
    *,
    method: Literal["constant", "falling"] = "constant",
    L_cm: float,
    t_s: float,
    A_cm2: float | None = None,
    D_cm: float | None = None,
    dh_cm: float | None = None,
    Q_cm3: float | None = None,
    a_cm2: float | None = None,
    h1_cm: float | None = None,
    h2_cm: float | None = None,
    T_C: float | None = None,
) -> Permeability:
    """k in cm/s: QL/(A·Δh·t) at constant head, aL/(At)·ln(h1/h2) at falling head, and k20 = k·ηT/η20.

    Give the sample's area or its diameter. Falling heads are measured from the outlet's water level.

    >>> round(permeability(L_cm=10, A_cm2=50, dh_cm=20, Q_cm3=100, t_s=100).k_cm_s, 4)
    0.01
    """
    sheet = Sheet()
    L, t, A = sheet.given(LENGTH, L_cm), sheet.given(TIME, t_s), _area(sheet, A_cm2, D_cm)
    if method == "constant":
        dh, Q = required(sheet, HEAD, dh_cm), required(sheet, VOLUME, Q_cm3)
        k = sheet.derive(s.K, Q * L / (A * dh * t))
        sheet.draw(lambda: _darcy_line(dh.value / L_cm, k.value))
    elif method == "falling":
        a, h1, h2 = (required(sheet, *each) for each in ((PIPE, a_cm2), (FIRST_HEAD, h1_cm), (LAST_HEAD, h2_cm)))
        if h2.value >= h1.value:
            raise InputError("终止水头必须低于起始水头：管中水位没有下降，就测不出渗透系数。", "h2_cm", "h1_cm")
        k = sheet.derive(s.K, a * L / (A * t) * ln(h1 / h2))
        sheet.draw(lambda: _decay_curve(h1.value, h2.value, t_s))
    else:
        raise InputError("试验方法应当是 constant（常水头）或 falling（变水头）。", "method")
    if T_C is not None:
        sheet.given(TEMPERATURE, T_C)
        ratio = sheet.lookup(VISCOSITY_RATIO, viscosity_ratio(T_C), f"水温 {T_C:g} ℃")
        sheet.derive(K20, k * ratio)
    return Permeability.of(sheet)


def _area(sheet: Sheet, area: float | None, diameter: float | None) -> Term:
    if (area is None) == (diameter is None):
        raise InputError("试样的截面积和直径要填一个，而且只填一个。", "A_cm2", "D_cm")
    if area is not None:
        return sheet.given(AREA, area)
    return sheet.derive(AREA, PI * required(sheet, DIAMETER, diameter) ** 2 / 4)


def _darcy_line(i: float, k: float) -> Figure:
    chart = Chart(
        Axis.around("水力梯度 $i$", [0, 1.3 * i]), Axis.around("渗透速度 $v$ (cm/s)", [0, 1.3 * k * i]), width=270
    )
    chart.function(lambda x: k * x)
    chart.read_off((i, k * i), "本次试验", "nw")
    return Figure("渗透速度与水力梯度成正比，过原点和试验点的直线的斜率就是渗透系数", chart)


def _decay_curve(h1: float, h2: float, t: float) -> Figure:
    chart = Chart(Axis.around("时间 $t$ (s)", [0, 2 * t]), Axis.around("水头 $h$ (cm)", [0, h1]), width=280)
    chart.function(lambda x: h1 * (h2 / h1) ** (x / t))
    chart.read_off((t, h2), "终止读数")
    return Figure("变水头试验中，水头随时间按指数规律下降", chart)
