"""The soil column beside its stress diagram."""

from collections.abc import Callable

from pycore.drawing import Axis, Chart, Figure
from pycore.drawing.canvas import Point
from pycore.mechanics.ground import Ground
from pycore.mechanics.ground.section import draw_ground


def _diagram(ground: Ground, stress: Callable[..., float]) -> list[Point]:
    return [
        point
        for part in ground.slices()
        for point in ((stress(part.top), part.top), (stress(part.bottom, below=False), part.bottom))
    ]


def self_weight_figure(ground: Ground, z: float | None = None, moved: Ground | None = None) -> Figure:
    """σc, u and σ against depth, with the point at ``z`` marked and σc after the water table has ``moved``."""
    effective, water = _diagram(ground, ground.effective_stress), _diagram(ground, ground.pore_pressure)
    total = [(a + b, depth) for (a, depth), (b, _) in zip(effective, water, strict=True)]
    later = _diagram(moved, moved.effective_stress) if moved else []
    # Deep standing water is drawn shallower than it is, so that the soil keeps most of the picture.
    standing = max(min(ground.water_depth or 0.0, 0.0), -ground.depth / 4)
    stresses = [0, *(stress for stress, _ in (*effective, *water, *total, *later))]
    chart = Chart(
        Axis.around("应力 (kPa)", stresses), Axis("深度 $z$ (m)", ground.depth, 0), width=205, height=250, x_on_top=True
    )
    left, right = (chart.world((chart.width + offset, 0))[0] for offset in (14, 116))
    draw_ground(chart, Ground(ground.layers, standing or ground.water_depth), left, right)
    if any(u for u, _ in water):
        chart.series(total, r"总应力 $\sigma$", "muted", width=1.3)
        chart.series(water, "孔隙水压力 $u$", "blue", width=1.3)
    chart.series(effective, r"自重应力 $\sigma_\mathrm{c}$", "red", width=2.3)
    if later:
        chart.series(later, r"水位变动后的 $\sigma_\mathrm{c}$", "green", dash=True)
    if z is not None:
        stress = ground.effective_stress(z)
        chart.dot((stress, z), "red")
        clear = chart.shifted((min(stress, ground.pore_pressure(z)), z), -10, 6)
        if moved and moved.effective_stress(z) > stress and chart.pixel(clear)[0] > 45:
            chart.leader((stress, z), clear, f"{stress:.1f}", "w", "red")  # the later curve runs on its right
        else:
            chart.text((stress, z), f"{stress:.1f}", "se" if z < 0.1 * ground.depth else "ne", "red")
    chart.key()
    return Figure("土层柱状图，以及自重应力、孔隙水压力和总应力随深度的分布", chart)
