"""One soil named by four systems."""

from collections.abc import Sequence
from dataclasses import dataclass

from pycore.drawing import Figure
from pycore.soil import quantities as q
from pycore.soil.grading_charts import grading_axes
from pycore.soil.naming_rules import SYSTEMS, WL_10, WL_17, WL_CUP
from pycore.soil.plasticity_chart import plasticity_chart
from pycore.soil.sieves import Curve, MissingData, Sieve, read_curve
from pycore.working import InputError, Result, Sheet
from pycore.working.choices import chosen

UNDECIDED = "数据不足"
_LOW_GS = 2.45


@dataclass(frozen=True)
class Classification(Result):
    """Each system's name; None where it was not asked for or the data do not settle it. ``state`` is GB 50007's."""

    gb50007: str | None
    gbt50145: str | None
    sl237: str | None
    uscs: str | None
    state: str | None


def classification(
    *,
    sieves: Sequence[Sieve],
    wP: float | None = None,
    wL_10: float | None = None,
    wL_17: float | None = None,
    wL_cup: float | None = None,
    w: float | None = None,
    e: float | None = None,
    angular: bool = False,
    systems: Sequence[str] = tuple(SYSTEMS),
) -> Classification:
    """Name an inorganic soil by GB 50007, GB/T 50145, SL 237 and USCS, each with its decision path.

    Water contents are fractions. Each system uses only its own liquid limit: GB 50007 the 10 mm cone's, USCS the
    cup's and the other two the 17 mm cone's. Give a non-plastic soil a liquid limit equal to its plastic limit.

    >>> classification(sieves=[Sieve(0.075, passing=0.9)], wP=0.2, wL_10=0.4).gb50007
    '黏土'
    """
    sheet = Sheet()
    for quantity, value in ((q.WP, wP), (WL_10, wL_10), (WL_17, wL_17), (WL_CUP, wL_cup), (q.W, w), (q.E, e)):
        if value is not None:
            sheet.given(quantity, value)
    for quantity, value in ((WL_10, wL_10), (WL_17, wL_17), (WL_CUP, wL_cup)):
        if wP is not None and value is not None and wP > value:
            raise InputError(f"塑限 {sheet['wP']} 大于“{quantity.label}”，请核对是否填反。", "wP", quantity.name)
    if wL_10 is not None and wL_17 is not None and wL_10 > wL_17:
        raise InputError("10 mm 液限大于 17 mm 液限。土越湿，圆锥入土越深，请核对是否填反。", "wL_10", "wL_17")
    if w is not None and e is not None and w * _LOW_GS > e:
        sheet.warn("按常见的土粒比重，这个孔隙比装不下这么多水，请核对含水率和孔隙比。", "e")
    curve = read_curve(sheet, sieves)
    names: dict[str, str | None] = {}
    for system in dict.fromkeys(systems):
        label, rule = chosen(SYSTEMS, system, "systems", "分类体系")
        sheet.heading(f"按 {label}")
        try:
            names[system] = sheet.decide(system, label, rule(sheet, curve, angular))
        except MissingData as missing:
            names[system] = None
            sheet.decide(system, label, UNDECIDED, str(missing))
            sheet.note(f"按 {label} 定不出名称，{missing}。")
    sheet.draw(lambda: _figure(curve, wP, {WL_17.label: wL_17, WL_CUP.label: wL_cup}))
    return Classification.of(sheet, **names)


def _figure(curve: Curve, wP: float | None, liquid: dict[str, float | None]) -> Figure:
    chart = grading_axes([d for d, _ in curve.plain])
    chart.series([(d, 100 * P) for d, P in curve.plain], dots=True)
    soils = {
        f"按{' ' * name[0].isdigit()}{name}": (100 * wL, 100 * (wL - wP)) for name, wL in liquid.items() if wL and wP
    }
    if soils:
        return Figure("这种土的级配曲线和它在塑性图上的位置", chart, plasticity_chart(soils))
    return Figure("这种土的颗粒级配曲线", chart)
