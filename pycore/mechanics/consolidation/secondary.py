"""Creep after the excess pore pressure has gone."""

import math
from dataclasses import dataclass, replace

from pycore.drawing import Axis, Figure
from pycore.mechanics.consolidation import quantities as c
from pycore.mechanics.consolidation.figures import settlement_chart
from pycore.mechanics.ground import quantities as g
from pycore.working import InputError, Quantity, Result, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import lg

SOURCES = {"index": "直接给出", "ratio": "由压缩指数估计"}

INDEX = Quantity("C_alpha", "次固结系数", r"C_\alpha", "", 4, ge=0, le=2)
INDEX_RATIO = Quantity("ratio", "次固结系数与压缩指数之比", "r", "", 3, gt=0, le=1, usual=(0.01, 0.1))
PRIMARY_TIME = Quantity("tp_year", "主固结完成的时间", r"t_\mathrm{p}", "年", ge=1e-6, le=100_000)
VOID_CHANGE = Quantity("de", "孔隙比的减小量", r"\Delta e", "", 4, ge=0)
CREEP = Quantity("ss_mm", "次固结沉降", r"s_\mathrm{s}", "mm", 1, ge=0)
PER_CYCLE = replace(CREEP, name="per_cycle_mm", label="时间每增至 10 倍的沉降", tex="s_{10}")


@dataclass(frozen=True)
class SecondaryCompression(Result):
    """The creep up to the given time, and in each tenfold of time."""

    C_alpha: float
    ss_mm: float
    per_cycle_mm: float


def secondary_compression(
    *,
    thickness: float,
    e0: float,
    tp_year: float,
    t_year: float,
    source: str = "index",
    C_alpha: float | None = None,
    Cc: float | None = None,
    ratio: float | None = None,
) -> SecondaryCompression:
    """ss = Cα h lg(t/tp) / (1 + e0), with h (m) and e0 both from before loading, and both times counted from it.

    Cα is the fall in void ratio per tenfold of time; ``source="ratio"`` takes it as ``ratio`` × ``Cc``.

    >>> round(secondary_compression(thickness=5, e0=1.5, C_alpha=0.02, tp_year=2, t_year=20).ss_mm)
    40
    """
    sheet = Sheet()
    chosen(SOURCES, source, "source", "次固结系数的来源")
    h, e = sheet.given(g.THICKNESS, thickness), sheet.given(g.INITIAL_VOID_RATIO, e0)
    tp, t = sheet.given(PRIMARY_TIME, tp_year), sheet.given(c.YEARS, t_year)
    if source == "index":
        index = required(sheet, INDEX, C_alpha)
    else:
        index = sheet.derive(INDEX, required(sheet, INDEX_RATIO, ratio) * required(sheet, g.COMPRESSION_INDEX, Cc))
    if t_year < tp_year:
        sheet.note("这时主固结还没有完成，按本方法不计次固结沉降。", "t_year")
        de = sheet.lookup(VOID_CHANGE, 0, "次固结从主固结完成时算起")
    else:
        de = sheet.derive(VOID_CHANGE, index * lg(t / tp))
    if de.value >= e0:
        blamed = "C_alpha" if source == "index" else "Cc"
        raise InputError("算得孔隙比的减小量不小于初始孔隙比。请核对次固结系数和时间。", blamed, "e0", "t_year")
    sheet.derive(CREEP, de / (1 + e) * h, unit="m")
    cycle = sheet.derive(PER_CYCLE, index / (1 + e) * h, unit="m")
    sheet.draw(lambda: _figure(cycle.value, tp_year, t_year))
    return SecondaryCompression.of(sheet)


def _figure(per_cycle: float, start: float, year: float) -> Figure:
    def creep(t: float) -> float:
        return per_cycle * math.log10(max(1, t / start))

    time = Axis.around("时间 $t$ (年，对数坐标)", [start, max(10 * start, year)], log=True)
    chart = settlement_chart(time, [0, creep(time.end)])
    chart.series([(t, creep(t)) for t in (start, time.end)], "次固结沉降", "blue")
    if year >= start:
        chart.read_off((year, creep(year)))
    chart.key()
    return Figure("次固结沉降与时间的对数成直线关系", chart)
