"""Grading: characteristic sizes, Cu and Cc, and the share of each grain group."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from pycore.soil import quantities as q
from pycore.soil.grading_charts import grading_figure
from pycore.soil.sieves import Curve, MissingData, Sieve, read_curve
from pycore.standards import astm_d2487, gbt50145
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import chosen
from pycore.working.numbers import clean

Rule = Literal["current", "strict", "cu-only"]
Groups = Literal["gbt50145", "building", "old", "uscs"]

RULES = {"current": "Cu ≥ 5 且 Cc = 1～3（现行）", "strict": "Cu > 5 且 Cc = 1～3", "cu-only": "Cu > 10，不看 Cc"}
GROUPS = {
    "gbt50145": "GB/T 50145（60、2、0.075 mm）",
    "building": "建筑工程（20、2、0.075 mm）",
    "old": "旧教材（60、2、0.05 mm）",
    "uscs": "USCS（75、4.75、0.075 mm）",
}
_LIMITS_MM = {
    "gbt50145": (gbt50145.GIANT_MM, gbt50145.GRAVEL_MM, gbt50145.SAND_MM),
    "building": (20.0, 2.0, 0.075),
    "old": (60.0, 2.0, 0.05),
    "uscs": (astm_d2487.COBBLE_MM, astm_d2487.GRAVEL_MM, astm_d2487.SAND_MM),
}
_SIZES = ((q.D10, 0.1), (q.D30, 0.3), (q.D50, 0.5), (q.D60, 0.6))
WELL, POORLY = "级配良好", "级配不良"


@dataclass(frozen=True)
class Grading(Result):
    """Sizes in mm and shares as fractions. Whatever the data do not reach is None."""

    d10_mm: float | None
    d30_mm: float | None
    d50_mm: float | None
    d60_mm: float | None
    Cu: float | None
    Cc: float | None
    grading: str | None
    cobbles: float | None
    gravel: float | None
    sand: float | None
    fines: float | None
    silt: float | None
    clay: float | None
    gap_mm: tuple[float, float] | None = None
    curve: tuple[tuple[float, float], ...] | None = None


def gradation(*, sieves: Sequence[Sieve], groups: Groups = "gbt50145", rule: Rule = "current") -> Grading:
    """Reduce a grain-size analysis: Cu = d60/d10 and Cc = d30²/(d10·d60).

    Sizes (mm) are interpolated along straight lines on semi-log axes and never extrapolated. ``groups`` chooses
    the grain groups' limits, and ``rule`` what counts as well graded.

    >>> round(gradation(sieves=[Sieve(10, passing=1), Sieve(0.1, passing=0)]).Cu, 6)
    10.0
    """
    sheet = Sheet()
    limits = chosen(_LIMITS_MM, groups, "groups", "粒组划分")
    chosen(RULES, rule, "rule", "级配良好的标准")
    curve = read_curve(sheet, sieves)
    sheet.say("在半对数坐标上把相邻两点连成直线，内插特征粒径；$P$ 的下标是表中从上往下数的行号。")
    sizes: dict[float, Term] = {}
    for quantity, share in _SIZES:
        if (size := curve.size(share, sheet)) is None:
            remedy = "补做沉降分析或加更细的筛" if share < curve.plain[0][1] else "加更粗的筛"
            sheet.note(f"曲线没有到达 {share:.0%}，求不出 ${quantity.tex}$。不能外推，需要{remedy}。")
        else:
            sizes[share] = (
                sheet.derive(quantity, size) if size.operands else sheet.lookup(quantity, size.value, "直接读出")
            )
    if 0.1 in sizes and 0.3 in sizes and 0.6 in sizes:
        _judge(sheet, sizes[0.1], sizes[0.3], sizes[0.6], rule)
    if gap := curve.gap():
        sheet.note(f"{gap[0]:g}～{gap[1]:g} mm 的颗粒不超过 3%，曲线在这里出现平台，级配不连续。")
    _shares(sheet, curve, *limits)
    shares = {name: sheet[name].value for name in ("gravel", "sand", "fines", "silt", "clay") if name in sheet}
    marks = {share: size.value for share, size in sizes.items() if share != 0.5}
    sheet.draw(lambda: grading_figure(curve.plain, marks, shares))
    return Grading.of(sheet, gap_mm=gap, curve=tuple(curve.plain))


def grading_coefficients(*, d10_mm: float, d30_mm: float, d60_mm: float, rule: Rule = "current") -> Grading:
    """Cu = d60/d10, Cc = d30²/(d10·d60) and the verdict, from sizes in mm already read off a curve.

    >>> grading_coefficients(d10_mm=0.1, d30_mm=0.4, d60_mm=0.8).grading
    '级配良好'
    """
    sheet = Sheet()
    chosen(RULES, rule, "rule", "级配良好的标准")
    d10, d30, d60 = sheet.given(q.D10, d10_mm), sheet.given(q.D30, d30_mm), sheet.given(q.D60, d60_mm)
    if not d10_mm <= d30_mm <= d60_mm:
        raise InputError(
            r"三个粒径必须满足 $d_{10} \le d_{30} \le d_{60}$，请核对是否填反。", "d30_mm", "d10_mm", "d60_mm"
        )
    _judge(sheet, d10, d30, d60, rule)
    return Grading.of(sheet)


def _judge(sheet: Sheet, d10: Term, d30: Term, d60: Term, rule: Rule) -> None:
    Cu = clean(sheet.derive(q.CU, d60 / d10).value)
    Cc = clean(sheet.derive(q.CURVATURE, d30**2 / (d10 * d60)).value)
    low, high = gbt50145.CC_RANGE
    wide, text = {
        "current": (Cu >= gbt50145.MIN_CU, rf"\ge {gbt50145.MIN_CU:g}"),
        "strict": (Cu > gbt50145.MIN_CU, f"> {gbt50145.MIN_CU:g}"),
        "cu-only": (Cu > 10, "> 10"),
    }[rule]
    tests = [(wide, rf"$C_\mathrm{{u}} {text}$")]
    if rule != "cu-only":
        tests.append((low <= Cc <= high, rf"${low:g} \le C_\mathrm{{c}} \le {high:g}$"))
    reason = "，".join(f"{'满足' if met else '不满足'} {condition}" for met, condition in tests)
    sheet.decide("grading", "级配", WELL if all(met for met, _ in tests) else POORLY, reason)


def _shares(sheet: Sheet, curve: Curve, cobble: float, gravel: float, sand: float) -> None:
    """Record each grain group whose two limits the data reach."""
    top_known = len(set(curve.bounds(cobble))) == 1
    clay = gbt50145.SILT_MM
    for name, label, lower, upper in (
        ("cobbles", "卵石及更粗颗粒含量", cobble, None),
        ("gravel", "砾粒含量", gravel, cobble) if top_known else ("gravel", "砾粒及更粗颗粒含量", gravel, None),
        ("sand", "砂粒含量", sand, gravel),
        ("fines", "细粒含量", None, sand),
        ("silt", "其中粉粒", clay, sand),
        ("clay", "其中黏粒", None, clay),
    ):
        try:
            share = (curve.passing(upper) if upper else 1) - (curve.passing(lower) if lower else 0)
        except MissingData:
            continue
        span = f"{lower:g}～{upper:g}" if lower and upper else f"大于 {lower:g}" if lower else f"小于 {upper:g}"
        sheet.lookup(Quantity(name, label, "", "%", 1), clean(share), f"{span} mm，由曲线读出")
