"""The quantities and choices that the consolidation calculations share."""

from pycore.working import Quantity, Sheet
from pycore.working.choices import chosen
from pycore.working.term import Symbol

DRAINAGE = {"top": "仅顶面排水", "both": "双面排水", "bottom": "仅底面排水"}

CV_YEAR = Quantity("cv_m2_year", "固结系数", r"c_\mathrm{v}", "m²/年", gt=0)
PATH = Quantity("H", "排水距离", "H", "m", 2, gt=0)
YEARS = Quantity("t_year", "时间", "t", "年", ge=0, le=100_000)
DAYS = Quantity("t_day", "时间", "t", "d", 1, ge=0, le=1_000_000)
TIME_FACTOR = Quantity("Tv", "时间因数", r"T_\mathrm{v}", ge=0)
DEGREE = Quantity("U", "平均固结度", "U", "%", 1, ge=0, le=1)
FINAL = Quantity("s_mm", "最终沉降", "s", "mm", 1, gt=0)
SETTLED = Quantity("st_mm", "该时刻的沉降", "s_t", "mm", 1, ge=0)
REMAINING = Quantity("remaining_mm", "剩余沉降", r"\Delta s", "mm", 1)


def drainage_path(sheet: Sheet, thickness: Symbol, drainage: str, quantity: Quantity = PATH) -> Symbol:
    """Record the longest way that water has to go."""
    chosen(DRAINAGE, drainage, "drainage", "排水条件")
    if drainage == "both":
        return sheet.derive(quantity, thickness / 2, "双面排水，取厚度的一半")
    return sheet.derive(quantity, thickness, "单面排水，取全部厚度")
