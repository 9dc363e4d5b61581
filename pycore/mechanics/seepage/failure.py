"""Seepage failure: heave and piping at an exit, and uplift of a pit floor."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.mechanics.ground import Layer
from pycore.mechanics.seepage import quantities as s
from pycore.mechanics.seepage.pit import FACTOR, REQUIRED, pit_uplift, verdict
from pycore.soil import quantities as q
from pycore.standards import gb50487
from pycore.standards.gb50007.uplift import UPLIFT_FACTOR
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import required

UNIFORMITY = Quantity("Cu", "不均匀系数", r"C_\mathrm{u}", "", 1, ge=1, le=100_000)
D5 = Quantity("d5_mm", "含量 5% 的粒径", "d_5", "mm", ge=1e-4, le=1000)
D20 = Quantity("d20_mm", "含量 20% 的粒径", "d_{20}", "mm", ge=1e-4, le=1000)
CRITICAL = Quantity("icr", "临界水力梯度", r"i_\mathrm{cr}", gt=0)
ALLOWABLE = Quantity("i_allowable", "允许水力梯度", "[i]", gt=0)
GREATEST_LOSS = Quantity("dh_allowable", "允许的水头损失", r"[\Delta h]", "m", 2, ge=0)


@dataclass(frozen=True)
class SeepageFailure(Result):
    """``Fs`` is None where no water drives a failure. The gradients belong to an exit, and the depths (m) to a pit."""

    verdict: str
    Fs: float | None
    kind: str | None
    i: float | None
    icr: float | None
    i_allowable: float | None
    max_depth: float | None
    drawdown: float | None


def seepage_failure(
    *,
    mode: Literal["heave", "graded", "uplift"] = "heave",
    Gs: float | None = None,
    e: float | None = None,
    dh: float | None = None,
    L: float | None = None,
    Cu: float | None = None,
    P: float | None = None,
    d5_mm: float | None = None,
    d20_mm: float | None = None,
    layers: Sequence[Layer] = (),
    pit_depth: float | None = None,
    confined_depth: float | None = None,
    K: float | None = None,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> SeepageFailure:
    """Check an upward exit or a pit floor against the factor ``K`` (by default 2 for an exit and 1.1 for a floor).

    ``heave``: i = Δh/L against icr = (Gs − 1)/(1 + e). ``graded``: GB 50487 names the failure from ``Cu`` and the
    fines ``P``, and for piping icr = 2.2(Gs − 1)(1 − n)²·d5/d20. ``uplift``: Fs = ΣγH/(γw·hp), for ``layers`` from the
    surface to a confined aquifer whose water would rise to ``confined_depth``. Lengths are in m.

    >>> round(seepage_failure(Gs=2.7, e=0.7, dh=1, L=4).Fs, 2)
    4.0
    """
    sheet = Sheet()
    if mode == "uplift":
        pit_uplift(sheet, layers, pit_depth, confined_depth, UPLIFT_FACTOR if K is None else K, gamma_w)
        return SeepageFailure.of(sheet)
    if mode not in ("heave", "graded"):
        raise InputError("验算内容应当是 heave（流土）、graded（按级配判别）或 uplift（突涌）。", "mode")
    solids, voids = required(sheet, q.GS, Gs), required(sheet, q.E, e)
    if mode == "heave" or _kind(sheet, Cu, P) == "流土":
        icr = heave_gradient(sheet, solids, voids)
    else:
        d5, d20 = required(sheet, D5, d5_mm), required(sheet, D20, d20_mm)
        if d5.value > d20.value:
            raise InputError("$d_5$ 不能大于 $d_{20}$：累计含量越大，对应的粒径越大。", "d5_mm", "d20_mm")
        n = sheet.derive(q.N, voids / (1 + voids))
        icr = sheet.derive(CRITICAL, gb50487.PIPING_COEFFICIENT * (solids - 1) * (1 - n) ** 2 * (d5 / d20))
    _check_exit(sheet, icr, dh, L, 2.0 if K is None else K)
    return SeepageFailure.of(sheet)


def heave_gradient(sheet: Sheet, Gs: Term, e: Term) -> Term:
    """Record icr = (Gs − 1)/(1 + e)."""
    return sheet.derive(CRITICAL, (Gs - 1) / (1 + e))


def _kind(sheet: Sheet, Cu: float | None, P: float | None) -> str:
    if required(sheet, UNIFORMITY, Cu).value <= gb50487.UNIFORM_UP_TO:
        return sheet.decide("kind", "渗透变形的类型", "流土", rf"$C_\mathrm{{u}} \le 5$（{gb50487.SOURCE}）")
    sheet.say(r"$C_\mathrm{u} > 5$，类型由细颗粒含量决定。")
    return sheet.classify("kind", "渗透变形的类型", required(sheet, gb50487.FINES, P), gb50487.FAILURE_BY_FINES)


def _check_exit(sheet: Sheet, icr: Term, dh: float | None, L: float | None, K: float) -> None:
    allowable = sheet.derive(ALLOWABLE, icr / sheet.given(REQUIRED, K))
    loss, length = required(sheet, s.HEAD_LOSS, dh), required(sheet, s.PATH, L)
    i = sheet.derive(s.GRADIENT, loss / length)
    sheet.derive(GREATEST_LOSS, allowable * length)
    verdict(sheet, sheet.derive(FACTOR, icr / i) if i.value else None, K)
    sheet.draw(lambda: _gradients(i.value, allowable.value, icr.value))


def _gradients(i: float, allowable: float, critical: float) -> Figure:
    axis = Axis.around("水力梯度", [0, 1.1 * max(i, critical)])
    chart = Chart(axis, Axis("", 0, 3, ticks=()), width=250, height=110)
    chart.text((0, 2.5), "实际 $i$", "w")
    chart.text((0, 1.5), "允许 $[i]$", "w")
    chart.text((0, 0.5), r"临界 $i_\mathrm{cr}$", "w")
    chart.rect((0, 2.2), (i, 2.8), "blue", color="blue", opacity=0.5)
    chart.rect((0, 1.2), (allowable, 1.8), "green", color="green", opacity=0.5)
    chart.rect((0, 0.2), (critical, 0.8), "red", color="red", opacity=0.5)
    chart.line((allowable, 0), (allowable, 3), color="green", dash=True)
    return Figure("实际水力梯度与允许水力梯度、临界水力梯度的比较", chart)
