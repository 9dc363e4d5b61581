"""Consistency of a fine soil: its limits, activity and sensitivity."""

from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Figure
from pycore.soil import quantities as q
from pycore.soil.scale_bar import scale_bar
from pycore.standards.gb50007 import classification as gb50007
from pycore.standards.soil_indices import IL, IP
from pycore.working import Band, InputError, Quantity, Result, Scale, Sheet
from pycore.working.choices import chosen, required
from pycore.working.term import Symbol

Method = Literal["cone10", "cone17", "cup"]
Classes = Literal["three", "six"]
METHODS = {"cone10": "圆锥入土 10 mm", "cone17": "圆锥入土 17 mm", "cup": "碟式仪"}

COLLOID = Quantity("colloid", "胶粒含量", "p_{0.002}", "%", 1, gt=0, le=1)
ACTIVITY = Quantity("A", "活动度", "A", "", 2, ge=0, usual=(0.2, 8))
QU = Quantity("qu", "原状土的无侧限抗压强度", r"q_\mathrm{u}", "kPa", 1, gt=0, le=1e4)
QU_REMOULDED = Quantity("qu_r", "重塑土的无侧限抗压强度", r"q'_\mathrm{u}", "kPa", 1, gt=0, le=1e4)

BY_ACTIVITY = Scale(ACTIVITY, "习惯分法", (Band("不活动", lt=0.75), Band("正常", le=1.25), Band("活动")))
BY_SENSITIVITY = {
    "three": Scale(q.ST, "三档分法", (Band("低灵敏", le=2), Band("中灵敏", le=4), Band("高灵敏"))),
    "six": Scale(
        q.ST,
        "六档分法",
        (
            Band("不灵敏", le=1),
            Band("低灵敏", le=2),
            Band("中灵敏", le=4),
            Band("高灵敏", le=8),
            Band("极灵敏", le=16),
            Band("流性"),
        ),
    ),
}


@dataclass(frozen=True)
class Consistency(Result):
    """``Ip`` is in percentage points. ``name`` and ``state`` are GB 50007's, so they need the 10 mm liquid limit."""

    Ip: float
    IL: float | None
    name: str | None
    state: str | None
    A: float | None
    activity: str | None
    St: float | None
    sensitivity: str | None


@dataclass(frozen=True)
class Sensitivity(Result):
    """The sensitivity and its class."""

    St: float
    sensitivity: str


def plasticity_index(sheet: Sheet, wL: Symbol, wP: Symbol, quantity: Quantity = IP) -> Symbol:
    """Record Ip = wL − wP in percentage points."""
    if wP.value > wL.value:
        raise InputError(
            f"塑限 {wP} 大于{wL.quantity.label} {wL}。土变湿时先到塑限，后到液限，请核对是否填反。",
            wP.quantity.name,
            wL.quantity.name,
        )
    return sheet.derive(quantity, wL.to("%") - wP.to("%"))


def liquidity_index(sheet: Sheet, w: Symbol, wL: Symbol, wP: Symbol) -> Symbol:
    """Record IL = (w − wP)/(wL − wP)."""
    return sheet.derive(IL, (w - wP) / (wL - wP))


def consistency(
    *,
    wL: float,
    wP: float,
    w: float | None = None,
    method: Method = "cone10",
    colloid: float | None = None,
    qu: float | None = None,
    qu_r: float | None = None,
    classes: Classes = "three",
) -> Consistency:
    """Ip = wL − wP, IL = (w − wP)/(wL − wP), activity A = Ip/(% finer than 0.002 mm) and sensitivity.

    Water contents and ``colloid`` are fractions, and strengths are in kPa. ``method`` is how wL was measured.

    >>> consistency(wL=0.40, wP=0.20, w=0.30).state
    '可塑'
    """
    sheet = Sheet()
    how = chosen(METHODS, method, "method", "液限的测法")
    liquid, plastic = sheet.given(q.WL, wL), sheet.given(q.WP, wP)
    Ip = plasticity_index(sheet, liquid, plastic)
    if wL == wP:
        raise InputError("塑限等于液限：这种土没有可塑的范围，液性指数没有意义。", "wP", "wL")
    name = sheet.classify("name", "土名", Ip, gb50007.FINE_NAME) if method == "cone10" else None
    if name is None:
        sheet.note(f"液限的测法是“{how}”。GB 50007 的土名和状态以 10 mm 液限为准，不能用这里的指数去查。", "method")
    if w is not None:
        index = liquidity_index(sheet, sheet.given(q.W, w), liquid, plastic)
        if name == "粉土":
            sheet.note("粉土不按液性指数划分状态，而是按孔隙比分密实度、按含水率分湿度。")
        elif name:
            sheet.classify("state", "状态", index, gb50007.CLAY_STATE)
    if colloid is not None:
        activity = sheet.derive(ACTIVITY, Ip / sheet.given(COLLOID, colloid).to("%"))
        sheet.classify("activity", "活动性", activity, BY_ACTIVITY)
    if qu is not None or qu_r is not None:
        intact, remoulded = required(sheet, QU, qu), required(sheet, QU_REMOULDED, qu_r)
        sheet.include(lambda: sensitivity(qu=intact.value, qu_r=remoulded.value, classes=classes))
    sheet.draw(lambda: _figure(wL, wP, w, by_code="state" in sheet))
    return Consistency.of(sheet)


def sensitivity(*, qu: float, qu_r: float, classes: Classes = "three") -> Sensitivity:
    """St = qu/qu′, from the unconfined strengths in kPa of the intact and the remoulded soil.

    >>> sensitivity(qu=60, qu_r=20).sensitivity
    '中灵敏'
    """
    sheet = Sheet()
    scale = chosen(BY_SENSITIVITY, classes, "classes", "灵敏度的分档")
    St = sheet.derive(q.ST, sheet.given(QU, qu) / sheet.given(QU_REMOULDED, qu_r))
    if qu_r > qu:
        sheet.warn("重塑土比原状土还强。这很少见，请核对两个强度是否填反。", "qu_r")
    sheet.classify("sensitivity", "灵敏程度", St, scale)
    return Sensitivity.of(sheet)


def _figure(wL: float, wP: float, w: float | None, by_code: bool) -> Figure:
    ends = [rf"$w_\mathrm{{P}}$ = {wP:.1%}", rf"$w_\mathrm{{L}}$ = {wL:.1%}"]
    value, label = (0.5, "可塑的范围") if w is None else ((w - wP) / (wL - wP), f"$w$ = {w:.1%}")
    if by_code:
        inner = [band.bound for band in gb50007.CLAY_STATE.bands if band.bound is not None]
        bar = scale_bar(gb50007.CLAY_STATE.names, [-0.45, *inner, 1.45], [ends[0], "", "", ends[1]], value, label)
    else:
        bar = scale_bar(["固态、半固态", "可塑状态", "流动状态"], [-0.6, 0, 1, 1.6], ends, value, label)
    return Figure("含水率轴上的塑限、液限和天然含水率", bar)
