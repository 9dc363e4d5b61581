"""Earth pressure on a wall that does not move."""

from collections.abc import Sequence
from dataclasses import replace

from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.earth_pressure.diagram import EarthPressure, record_diagram, retained
from pycore.mechanics.earth_pressure.diagram_figure import diagram_figure
from pycore.mechanics.earth_pressure.formulas import rankine_coefficient
from pycore.mechanics.ground import Layer
from pycore.mechanics.ground import quantities as g
from pycore.soil import quantities as q
from pycore.working import Quantity, Sheet
from pycore.working.choices import chosen, required
from pycore.working.functions import sin
from pycore.working.term import Symbol

METHODS = {"jaky": "由有效内摩擦角估算", "elastic": "由泊松比计算", "measured": "直接给定"}
MEASURED = Quantity("K0", "静止土压力系数", "K_0", "", 3, gt=0, le=5)
_EFFECTIVE_FRICTION = replace(g.FRICTION_ANGLE, label="有效内摩擦角", tex=r"\varphi'")


def at_rest_pressure(
    *,
    height: float,
    layers: Sequence[Layer],
    method: str = "jaky",
    OCR: float = 1.0,
    nu: float | None = None,
    K0: float | None = None,
    surcharge: float = 0.0,
    water_depth: float | None = None,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> EarthPressure:
    """σ₀ = K₀σv′ in kPa, with the water pressure apart, on a wall ``height`` m high.

    ``jaky`` takes K₀ = (1 − sin φ′)·OCR^(sin φ′) from each layer's ``phi``. ``elastic`` takes ν/(1 − ν) and
    ``measured`` takes ``K0``, for all layers.

    >>> round(at_rest_pressure(height=4, layers=[Layer(thickness=4, gamma=18, phi=30)]).E, 1)
    72.0
    """
    sheet = Sheet()
    chosen(METHODS, method, "method", "确定系数的方法")
    sheet.given(w.HEIGHT, height)
    ground = retained(layers, water_depth, gamma_w)
    numbers = range(1, ground.number_at(height, below=False) + 1)
    K: dict[int, Symbol] = {}
    if method == "jaky":
        table = sheet.table("静止土压力系数")
        for number in numbers:
            row = table.row(number)
            phi = row.given(_EFFECTIVE_FRICTION, ground.need(number, g.FRICTION_ANGLE))
            normal = 1 - sin(phi)
            K[number] = row.derive(w.AT_REST.K, normal if OCR == 1 else normal * sheet.given(w.OCR, OCR) ** sin(phi))
            if K[number].value > rankine_coefficient(w.PASSIVE, phi).value + 1e-9:
                sheet.warn(f"第 {number} 层的静止土压力系数超过了被动土压力系数，经验公式已不适用。", "OCR")
    elif method == "elastic":
        ratio = required(sheet, w.POISSON, nu)
        K = dict.fromkeys(numbers, sheet.derive(w.AT_REST.K, ratio / (1 - ratio)))
    else:
        K = dict.fromkeys(numbers, required(sheet, MEASURED, K0))
    result = record_diagram(sheet, ground, w.AT_REST, K, {}, surcharge)
    sheet.draw(lambda: diagram_figure(result, ground, w.AT_REST))
    return result
