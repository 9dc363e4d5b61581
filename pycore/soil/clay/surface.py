"""Specific surface from the shape and size of the particles."""

from dataclasses import dataclass
from typing import Literal

from pycore.drawing import Axis, Chart, Figure
from pycore.soil.quantities import GS, RHO_W
from pycore.working import InputError, Quantity, Result, Sheet, Term
from pycore.working.choices import required

Shape = Literal["plate", "sphere", "cube", "rod"]
SHAPES: dict[Shape, str] = {"plate": "薄片（圆片或方片）", "sphere": "球", "cube": "立方体", "rod": "针（圆柱）"}

_NOT_A_PARTICLE = "土粒不会比一个晶层还薄，也不会大到以米计"
SIZE = Quantity("d_um", "粒径（直径或边长）", "d", "μm", ge=0.0005, le=1e6, why=_NOT_A_PARTICLE)
THICKNESS = Quantity("t_nm", "薄片厚度", "t", "nm", ge=0.5, le=1e9, why=_NOT_A_PARTICLE)
LENGTH = Quantity("l_um", "针的长度", "l", "μm", ge=0.0005, le=1e6, why=_NOT_A_PARTICLE)
FILM = Quantity("film_nm", "水膜厚度", r"t_\mathrm{w}", "nm", ge=0, le=100, why="颗粒表面吸附的水只有纳米量级的厚度")
PER_VOLUME = Quantity("Sv_per_um", "单位体积土粒的表面积", r"S_\mathrm{v}", "μm⁻¹", gt=0)
PER_MASS = Quantity("Ss_m2_g", "比表面积", r"S_\mathrm{s}", "m²/g", gt=0)
FILM_WATER = Quantity("w_film", "水膜对应的含水率", r"w_\mathrm{a}", "%", ge=0)

_MINERALS = (("高岭石", 15.0), ("伊利石", 100.0), ("蒙脱石", 800.0))


@dataclass(frozen=True)
class SpecificSurface(Result):
    """Surface per volume of solids in 1/μm and per dry mass in m²/g; ``w_film`` is a fraction, None without a film."""

    Sv_per_um: float
    Ss_m2_g: float
    w_film: float | None


def specific_surface(
    *,
    shape: Shape = "plate",
    d_um: float,
    Gs: float,
    t_nm: float | None = None,
    l_um: float | None = None,
    film_nm: float | None = None,
) -> SpecificSurface:
    """The specific surface of equal, smooth particles, and the water content of a thin film on them.

    Sv = 6/d for a sphere or cube, 2/t + 4/d for a round or square plate, 4/d + 2/l for a rod;
    Ss = Sv/(Gs·ρw); w = Ss·tw·ρw.

    ``d_um`` is the diameter or side and ``l_um`` a rod's length, in μm. A plate's thickness ``t_nm`` and the water
    film ``film_nm`` are in nm.

    >>> round(specific_surface(shape="cube", d_um=1, Gs=2.5).Ss_m2_g, 3)
    2.4
    """
    sheet = Sheet()
    d = sheet.given(SIZE, d_um)
    formula: Term
    if shape == "plate":
        t = required(sheet, THICKNESS, t_nm)
        if t.value > 1000 * d.value:
            sheet.warn("薄片厚度比粒径还大，这已经不是薄片了。注意厚度以 nm 计，粒径以 μm 计。", THICKNESS.name)
        formula, remark = 2 / t.to("μm") + 4 / d, "两项依次来自上下板面和四周的边缘；厚度已化成 μm。"
    elif shape == "rod":
        formula, remark = 4 / d + 2 / required(sheet, LENGTH, l_um), "两项依次来自侧面和两个端面。"
    elif shape in SHAPES:
        formula, remark = 6 / d, "球和立方体的表面积与体积之比都是 $6/d$。"
    else:
        raise InputError(f"颗粒形状只能是 {'、'.join(SHAPES)} 之一。", "shape")
    per_volume = sheet.derive(PER_VOLUME, formula, remark)
    Gs_, rho_w = sheet.given(GS, Gs), sheet.given(RHO_W, 1.0)
    per_mass = sheet.derive(PER_MASS, per_volume / (Gs_ * rho_w), "长度用 μm、密度用 g/cm³ 时，结果恰好以 m²/g 计。")
    if film_nm is not None:
        film = sheet.given(FILM, film_nm)
        sheet.derive(FILM_WATER, per_mass * film.to("μm") * rho_w, "水膜厚度已化成 μm；1 m² 乘以 1 μm 是 1 cm³。")
        if film.value > 50 * min(d.value, l_um if shape == "rod" and l_um else d.value):
            sheet.note("水膜厚度与粒径相比已不算小，按“面积乘厚度”算出的水量偏少。", FILM.name)
    sheet.draw(lambda: _against_spheres(d.value, per_mass.value, Gs_.value))
    return SpecificSurface.of(sheet)


def _against_spheres(d_um: float, Ss: float, Gs: float) -> Figure:
    x = Axis.around("粒径 $d$ (μm)", [0.01, 1000, d_um / 2, d_um * 2], log=True)
    y = Axis.around(r"比表面积 $S_\mathrm{s}$ (m²/g)", [0.001, 5000, Ss / 2, Ss * 2], log=True)
    chart = Chart(x, y, height=250)
    for name, typical in _MINERALS:
        chart.series([(x.start, typical), (x.end, typical)], color="brown", dash=True, width=0.9)
        chart.text((x.end, typical), name, "e", "brown", size=12)
    chart.function(lambda d: 6 / (d * Gs), "球或立方体", "blue")
    chart.dot((d_um, Ss), "red", size=4.5)
    chart.legend([("球或立方体", "blue"), ("黏土矿物的代表值", "brown")], dashed=["黏土矿物的代表值"])
    chart.text(chart.world((chart.width / 2, 0)), f"红点：{PER_MASS.equation(Ss)}", "n", "red")
    return Figure("双对数坐标上比表面积与粒径的关系，红点是所算的颗粒，虚线是三种黏土矿物的代表值", chart)
