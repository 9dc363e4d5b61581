"""Sedimentation with a type A hydrometer, whose scale is grams per litre of solids with Gs = 2.65 at 20 °C."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycore.lab.records import Place, places
from pycore.lab.water import TEMPERATURE, VISCOSITY_20, WATER_GRAVITY, water_gravity
from pycore.mechanics.seepage.permeameter import viscosity_ratio
from pycore.soil import quantities as q
from pycore.working import InputError, Quantity, Sheet, Term
from pycore.working.choices import required
from pycore.working.functions import sqrt
from pycore.working.term import lift

TIME = Quantity("t_min", "沉降时间", "t", "min", 1, ge=0.1, le=10_000)
READING = Quantity("R", "密度计读数", "R", "", 1, ge=-5, le=60, why="这是甲种密度计的刻度范围")
SUSPENDED = Quantity("ms_g", "悬液中的干土质量", r"m_\mathrm{s}", "g", 2, ge=1, le=200)
GS = replace(q.GS, gt=None, ge=1.5)
MENISCUS = Quantity("meniscus", "弯液面校正值", "n", "", 1, ge=0, le=3)
DISPERSANT = Quantity("dispersant", "分散剂校正值", r"C_\mathrm{D}", "", 1, ge=-5, le=15)
DEPTH_0 = Quantity("L0_cm", "读数为 0 时的落距", r"L_\mathrm{a}", "cm", 1, ge=5, le=40)
DEPTH_50 = Quantity("L50_cm", "读数为 50 时的落距", r"L_\mathrm{b}", "cm", 1, ge=2, le=40)
_DEPTH = Quantity("L_cm", "落距", "L", "cm", 2, gt=0)
_FACTOR = Quantity("CG", "比重校正系数", r"C_\mathrm{G}", "", 3)
_WARMTH = Quantity("mT", "温度校正值", r"m_\mathrm{T}", "", 1)
_VISCOSITY = Quantity("eta", "水的动力黏度", r"\eta", "mPa·s", 3)
_FINER = Quantity("finer", "占悬液中干土的百分数", "X", "%", 1)
_OF_WHOLE = Quantity("of_whole", "占全部试样的百分数", "P", "%", 1)
_SCALE_GS, _WATER_20, _GLASS_EXPANSION = 2.65, 0.9982, 25e-6


@dataclass(frozen=True)
class HydrometerReading:
    """The reading at the top of the meniscus after ``t_min`` minutes, and the suspension's temperature."""

    t_min: float
    R: float
    T_C: float


def temperature_correction(T_C: float) -> float:
    """The divisions to add to a reading: warm water is lighter, which the glass's expansion partly offsets.

    >>> round(temperature_correction(30), 1)
    3.7
    """
    lighter = water_gravity(20) - water_gravity(T_C) - _GLASS_EXPANSION * (T_C - 20)
    return 1000 * lighter * _SCALE_GS / (_SCALE_GS - _WATER_20)


def record_sedimentation(
    sheet: Sheet, readings: Sequence[HydrometerReading], share: Term, **settings: float | None
) -> list[tuple[Place, float, float]]:
    """Each reading's place, size in mm and fraction of the whole sample, in order of time.

    ``share`` is the fraction of the sample that the suspended soil stands for.
    """
    solids, Gs, n, CD, top, bottom = (
        required(sheet, each, settings[each.name]) for each in (SUSPENDED, GS, MENISCUS, DISPERSANT, DEPTH_0, DEPTH_50)
    )
    if bottom.value >= top.value:
        raise InputError("读数为 50 时密度计浮得更高，落距应小于读数为 0 时的落距。", "L50_cm", "L0_cm")
    factor = sheet.derive(_FACTOR, Gs / (Gs - _WATER_20) * ((lift(_SCALE_GS) - _WATER_20) / _SCALE_GS))
    rows = zip(places(readings, "readings", "密度计记录"), readings, strict=True)
    table, points, previous = sheet.table("沉降分析", "行"), [], None
    for place, reading in sorted(rows, key=lambda pair: pair[0].check(TIME, pair[1].t_min)):
        row = table.row(place.number)
        t, R, T = place.read(row, reading, TIME, READING, TEMPERATURE)
        if t.value == previous:
            raise place.refuse(TIME, "与另一行相同，每个时刻只能有一个读数。")
        previous = t.value
        depth = row.derive(_DEPTH, top - (top - bottom) * (R + n) / 50)
        eta = row.lookup(_VISCOSITY, VISCOSITY_20 * viscosity_ratio(T.value), "按水温计算")
        water = row.lookup(WATER_GRAVITY, water_gravity(T.value), "按水温计算")
        size = row.derive(q.GRAIN_SIZE, sqrt(18 * eta * depth / (981 * (Gs - water) * t.to("s"))), "时间以 s 代入")
        warmth = row.lookup(_WARMTH, temperature_correction(T.value), "按水温计算")
        finer = row.derive(_FINER, factor * (R + warmth + n - CD) / solids)
        if finer.value < 0:
            raise place.refuse(READING, "校正后小于 0。请核对读数和分散剂校正值；乙种密度计的读数不能填在这里。")
        points.append((place, size.value, row.derive(_OF_WHOLE, finer * share).value))
    return points
