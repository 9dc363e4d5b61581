"""The triaxial compression test, from the dials, the pore pressure gauge and the burette."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pycore.drawing import Figure
from pycore.drawing.canvas import Point
from pycore.lab.direct_shear import DIAL
from pycore.lab.failure import curves_chart, failure
from pycore.lab.lines import reach
from pycore.lab.records import Place, places
from pycore.mechanics.strength import Specimen, triaxial_envelope
from pycore.mechanics.strength import quantities as q
from pycore.standards.gbt50123 import FAILURE_STRAIN
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import PI
from pycore.working.term import Symbol, lift

TESTS = {"CU": "固结不排水（CU）", "UU": "不固结不排水（UU）", "CD": "固结排水（CD）"}
RING = Quantity("ring_N", "量力环系数", "C", "N/格", 3, ge=0.001, le=1000)
CELL = q.stress("cell", "周围压力", r"\sigma_3")
DIAMETER = Quantity("D_mm", "直径", "D", "mm", 1, ge=20, le=500)
HEIGHT = Quantity("h_mm", "高度", "H", "mm", 1, ge=30, le=1000)
DRAINED = Quantity("drained_cm3", "固结排水量", r"\Delta V_\mathrm{c}", "cm³", 2, ge=-10_000, le=10_000)
SHORTENING = Quantity("dh_mm", "轴向变形", r"\Delta h", "mm", 2, ge=0, le=500)
PORE = replace(q.U, name="pore")
EXPELLED = Quantity("dV_cm3", "剪切排水量", r"\Delta V", "cm³", 2, ge=-10_000, le=10_000)
_V0 = Quantity("V0_cm3", "初始体积", "V", "cm³", 2)
_HC = Quantity("hc_mm", "剪切前的高度", r"h_\mathrm{c}", "mm", 2)
_AC = Quantity("Ac_cm2", "剪切前的面积", r"A_\mathrm{c}", "cm²", 2)
_STRAIN = Quantity("strain", "轴向应变", r"\varepsilon", "%", 2)
_AREA = Quantity("Aa_cm2", "校正面积", r"A_\mathrm{a}", "cm²", 2)
_DEVIATOR = Quantity("deviator", "主应力差", r"\Delta\sigma", "kPa", 1)


@dataclass(frozen=True)
class Cylinder:
    """A specimen as trimmed, its cell pressure in kPa, and the water it gave up in consolidating."""

    cell: float
    D_mm: float
    h_mm: float
    drained_cm3: float | None = None


@dataclass(frozen=True, kw_only=True)
class TriaxialReading:
    """Readings counted from the start of shearing. Without ``cell`` a row continues the one above.

    ``cell`` and ``pore`` are in kPa above any back pressure. ``dV_cm3`` is positive for water expelled.
    """

    cell: float | None = None
    dh_mm: float
    dial: float
    pore: float | None = None
    dV_cm3: float | None = None


@dataclass(frozen=True)
class TriaxialTest(Result):
    """kPa and degrees, with each specimen at failure. The effective parameters need a CU test's pore pressures."""

    c: float
    phi: float
    c_eff: float | None
    phi_eff: float | None
    failures: tuple[Specimen, ...]


def triaxial_test(
    *,
    test: Literal["CU", "UU", "CD"] = "CU",
    specimens: Sequence[Cylinder],
    readings: Sequence[TriaxialReading],
    ring_N: float,
) -> TriaxialTest:
    """σ₁ − σ₃ = 10CR/Aa in kPa on the corrected area; failure at the peak or 15% strain; then the envelopes.

    A UU test is given a level envelope. No correction is made for the membrane or for friction on the piston.

    >>> reading = TriaxialReading(cell=100, dh_mm=10, dial=100)
    >>> round(triaxial_test(test="UU", specimens=[Cylinder(100, 50, 100)], readings=[reading], ring_N=2).c)
    46
    """
    sheet = Sheet()
    chosen(TESTS, test, "test", "试验类型")
    C, sizes = sheet.given(RING, ring_N), _sizes(sheet, specimens, test)
    groups: dict[float, list[tuple[Place, TriaxialReading]]] = {cell: [] for cell in sizes}
    cell = None
    for place, reading in zip(places(readings, "readings", "剪切记录"), readings, strict=True):
        cell = place.check(CELL, cell if reading.cell is None else reading.cell)
        if cell not in groups:
            raise place.refuse(CELL, f"是 {cell:g} kPa，试样表里没有这个试样。")
        groups[cell].append((place, reading))
    gauged = test == "CU" and any(each.pore is not None for each in readings)
    for column, used in ((PORE, test == "CU"), (EXPELLED, test == "CD")):
        if not used and any(getattr(each, column.name) is not None for each in readings):
            sheet.warn(f"{test} 试验的整理用不到“{column.label}”一列，请核对试验类型。", "test")
    curves, pores = {}, {}
    for cell, (place, height, area) in sizes.items():
        if not groups[cell]:
            raise place.refuse(CELL, f"是 {cell:g} kPa，剪切记录里没有它的读数。")
        curves[cell], pores[cell] = _shear(sheet, cell, groups[cell], C, height, area, gauged, test == "CD")
    table, failures, marks, pore_marks = sheet.table("破坏点", "周围压力 (kPa)"), [], [], []
    for index, (cell, curve) in enumerate(curves.items(), 1):
        found = failure(sheet, curve, 100 * FAILURE_STRAIN, f"应变 {FAILURE_STRAIN:.0%}", f"{cell:g} kPa", "readings")
        row, u = table.row(index, f"{cell:g}"), None
        row.decide("how", "取值", found.how)
        row.lookup(replace(_DEVIATOR, name="strength"), found.y, "由曲线读出")
        marks.append((found.x, found.y))
        if gauged:
            u = round(dict(pores[cell]).get(found.x, reach(pores[cell], found.x) or 0.0), 1)
            pore_marks.append((found.x, u))
        failures.append(Specimen(cell, round(cell + found.y, 1), u))
    if len(failures) < 3:
        sheet.note("一组三轴试验应有 3～4 个试样。", "specimens")
    envelope = sheet.include(lambda: triaxial_envelope(specimens=failures, fit="level" if test == "UU" else "free"))
    if test == "UU" and max(y for _, y in marks) > 1.25 * min(y for _, y in marks):
        sheet.warn("各试样的强度相差较大。水平包线只适用于饱和而均匀的试样，请检查饱和度。", "readings")
    if test == "CD":
        sheet.note("排水剪切中没有超静孔压，所得的黏聚力和内摩擦角就是有效应力指标。")

    def figure() -> Figure:
        x = "轴向应变 (%)"
        charts = [curves_chart(x, r"$\sigma_1 - \sigma_3$ (kPa)", curves, marks)]
        charts += [curves_chart(x, "$u$ (kPa)", pores, pore_marks)] if gauged else []
        return Figure(
            "应力与应变的曲线、破坏应力圆和包线", *charts, *(envelope.figure.panels if envelope.figure else ())
        )

    sheet.draw(figure)
    return TriaxialTest.of(sheet, failures=tuple(failures))


def _sizes(sheet: Sheet, specimens: Sequence[Cylinder], test: str) -> dict[float, tuple[Place, Symbol, Symbol]]:
    """Each cell pressure's row, and the specimen's height and area before shearing."""
    table, sizes = sheet.table("剪切前的尺寸", "试样"), {}
    for place, specimen in zip(places(specimens, "specimens", "试样表"), specimens, strict=True):
        row = table.row(place.number)
        cell, D, H = place.read(row, specimen, CELL, DIAMETER, HEIGHT)
        if cell.value in sizes:
            raise place.refuse(CELL, "与另一个试样相同，分不清读数属于哪一个。")
        area = PI * D.to("cm") ** 2 / 4
        if test == "UU":
            if specimen.drained_cm3:
                raise place.refuse(DRAINED, "应当空着：UU 试验不排水。请核对试验类型。")
            sizes[cell.value] = place, row.derive(_HC, H), row.derive(_AC, area)
            continue
        (drained,), volume = place.read(row, specimen, DRAINED), row.derive(_V0, area * H.to("cm"))
        if abs(drained.value) > volume.value / 2:
            raise place.refuse(DRAINED, "超过了试样体积的一半，请核对单位。")
        left = 1 - drained / volume
        height = row.derive(_HC, H * left ** (lift(1) / 3))
        sizes[cell.value] = place, height, row.derive(_AC, area * left ** (lift(2) / 3))
    return dict(sorted(sizes.items()))


def _shear(
    sheet: Sheet,
    cell: float,
    rows: Sequence[tuple[Place, TriaxialReading]],
    C: Symbol,
    height: Symbol,
    area: Symbol,
    gauged: bool,
    draining: bool,
) -> tuple[list[Point], list[Point]]:
    """The deviator stress and the pore pressure against strain in percent."""
    table, curve, pores, previous = sheet.table(f"周围压力 {cell:g} kPa", "行"), [], [], -1.0
    for place, reading in rows:
        row = table.row(place.number)
        dh, R = place.read(row, reading, SHORTENING, DIAL)
        if dh.value <= previous:
            raise place.refuse(SHORTENING, "没有比同一试样的上一行大。请按先后排列，并填累计值。")
        if dh.value > 0.4 * height.value:
            raise place.refuse(SHORTENING, "超过了试样高度的 40%。这一列以 mm 计，不是百分表的格数。")
        previous, strain = dh.value, row.derive(_STRAIN, dh / height)
        corrected = area / (1 - strain)
        if draining:
            (dV,), volume = place.read(row, reading, EXPELLED), area * height.to("cm")
            if abs(dV.value) > volume.value / 2:
                raise place.refuse(EXPELLED, "超过了试样体积的一半，请核对单位。")
            corrected = (volume - dV) / (height.to("cm") - dh.to("cm"))
        curve.append((100 * strain.value, row.derive(_DEVIATOR, 10 * C * R / row.derive(_AREA, corrected)).value))
        if gauged:
            (u,) = place.read(row, reading, PORE)
            if u.value > cell:
                raise place.refuse(PORE, "大于周围压力。施加了反压力时，两者都要扣除反压力。")
            pores.append((100 * strain.value, u.value))
    return curve, pores
