"""The coefficient of consolidation from a characteristic time of an oedometer test."""

from dataclasses import dataclass, replace

from pycore.mechanics.consolidation import quantities as c
from pycore.mechanics.consolidation.series import time_factor
from pycore.mechanics.ground import quantities as g
from pycore.working import Quantity, Result, Sheet
from pycore.working.choices import chosen

METHODS = {"root": "时间平方根法", "log": "时间对数法"}

HEIGHT = Quantity("height_mm", "试样平均高度", r"h_\mathrm{m}", "mm", 2, ge=1, le=1000)
PATH = Quantity("H_mm", "试样的排水距离", r"H_\mathrm{m}", "mm", 2, gt=0)
T90 = Quantity("t_min", "固结度达到 90% 的时间", "t_{90}", "min", 1, ge=0.001, le=1e6)
T50 = replace(T90, label="固结度达到 50% 的时间", tex="t_{50}")


@dataclass(frozen=True)
class Coefficient(Result):
    """cv in the laboratory's unit and in the field's."""

    cv_cm2_s: float
    cv_m2_year: float


def consolidation_coefficient(
    *, height_mm: float, t_min: float, method: str = "root", drainage: str = "both"
) -> Coefficient:
    """cv = Tv H² / t, where ``t_min`` is t90 for the "root" method and t50 for the "log" method.

    ``height_mm`` is the specimen's mean height during the load step.

    >>> round(consolidation_coefficient(height_mm=20, t_min=10).cv_cm2_s, 5)
    0.00141
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "方法")
    degree, time = (0.9, T90) if method == "root" else (0.5, T50)
    H = c.drainage_path(sheet, sheet.given(HEIGHT, height_mm), drainage, PATH)
    t = sheet.given(time, t_min)
    Tv = sheet.lookup(c.TIME_FACTOR, time_factor(degree), f"固结度为 {degree:.0%} 时的理论值")
    cv = sheet.derive(g.CONSOLIDATION_COEFFICIENT, Tv * H.to("cm") ** 2 / t.to("s"), "长度用 cm，时间用 s")
    sheet.derive(c.CV_YEAR, cv, unit="cm²/s")
    return Coefficient.of(sheet)
