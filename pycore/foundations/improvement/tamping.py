"""The depth that dynamic compaction reaches."""

from dataclasses import dataclass
from itertools import pairwise

from pycore.drawing import Axis, Chart, Figure
from pycore.standards import jgj79
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import interpolated, sqrt
from pycore.working.numbers import clean

WEIGHT = Quantity("weight", "锤重", "W", "kN", 0, ge=10, le=2000)
DROP = Quantity("drop", "落距", "h", "m", 1, ge=0.5, le=50)
ALPHA = Quantity("alpha", "深度修正系数", r"\alpha", "", 2, ge=0.1, le=1, usual=(0.3, 0.8))
ENERGY = Quantity("energy", "单击夯击能", "E", "kN·m", 0)
DEPTH = Quantity("H", "修正梅纳公式的加固深度", "H", "m", 2, ge=0, le=100)
_LOW = Quantity("H_low", "规范预估深度的下限", r"H_\mathrm{min}", "m", 1)
_HIGH = Quantity("H_high", "规范预估深度的上限", r"H_\mathrm{max}", "m", 1)


@dataclass(frozen=True)
class Tamping(Result):
    """Energy in kN·m and depths in m. The standard's range is None outside its table."""

    energy: float
    H: float
    H_low: float | None
    H_high: float | None


def dynamic_compaction(*, weight: float, drop: float, alpha: float, soil: str = "coarse") -> Tamping:
    """Ménard's H = α·√(W·h/10) in m, for a ``weight`` in kN and a ``drop`` in m, beside JGJ 79's estimate.

    >>> dynamic_compaction(weight=160, drop=16, alpha=0.5).H
    8.0
    """
    sheet = Sheet()
    chosen(jgj79.TAMPED_SOILS, soil, "soil", "土类")
    energy = sheet.derive(ENERGY, sheet.given(WEIGHT, weight) * sheet.given(DROP, drop))
    depth = sheet.derive(DEPTH, sheet.given(ALPHA, alpha) * sqrt(energy / 10), "经验公式，夯击能以 kN·m 计")
    column = list(jgj79.TAMPED_SOILS).index(soil)
    rows = [(e, depths[column]) for e, depths in jgj79.TAMPED_DEPTHS.items()]
    for (e1, above), (e2, below) in pairwise(rows):
        if e1 <= clean(energy.value) <= e2:
            for quantity, a, b in zip((_LOW, _HIGH), above, below, strict=True):
                sheet.derive(quantity, interpolated(energy, (e1, a), (e2, b)), "JGJ 79 6.3.3，内插")
            break
    else:
        sheet.note(f"夯击能不在规范表的范围（{rows[0][0]}～{rows[-1][0]} kN·m）内，加固深度只能由试夯确定。")
    sheet.draw(lambda: _figure(energy.value, depth.value, alpha, rows))
    return Tamping.of(sheet)


def _figure(energy: float, depth: float, alpha: float, rows: list[tuple[int, tuple[float, float]]]) -> Figure:
    chart = Chart(
        Axis.around("单击夯击能 $E$ (kN·m)", (0, energy, rows[-1][0])),
        Axis.around("加固深度 (m)", (0, depth, 14), reverse=True),
        x_on_top=True,
    )
    chart.function(lambda e: alpha * (e / 10) ** 0.5, "修正梅纳公式", "blue")
    chart.series([(e, depths[0]) for e, depths in rows], "规范的预估范围", "green", dash=True)
    chart.series([(e, depths[1]) for e, depths in rows], "", "green", dash=True)
    chart.read_off((energy, depth))
    chart.key()
    return Figure("强夯的加固深度随夯击能的变化，公式与规范的对比", chart)
