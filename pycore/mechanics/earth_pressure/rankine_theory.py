"""Rankine's active and passive pressure on a vertical wall."""

from collections.abc import Sequence

from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.earth_pressure.diagram import EarthPressure, record_diagram, retained
from pycore.mechanics.earth_pressure.diagram_figure import diagram_figure
from pycore.mechanics.earth_pressure.formulas import rankine_coefficient, sloping_coefficient
from pycore.mechanics.ground import Ground, Layer
from pycore.mechanics.ground import quantities as g
from pycore.soil import quantities as q
from pycore.working import InputError, Sheet
from pycore.working.choices import chosen
from pycore.working.functions import cos
from pycore.working.term import Symbol

WATER_METHODS = {"separate": "水土分算", "combined": "水土合算", "by_kind": "黏性土合算，其余分算"}


def rankine(
    *,
    height: float,
    layers: Sequence[Layer],
    state: str = "active",
    surcharge: float = 0.0,
    water_depth: float | None = None,
    water: str = "separate",
    beta: float = 0.0,
    gamma_w: float = q.WATER_UNIT_WEIGHT,
) -> EarthPressure:
    """σ = σv·K ∓ 2c√K in kPa with K = tan²(45° ∓ φ/2), and its resultant in kN/m. Tension is left out.

    ``water`` is ``separate`` (effective stress plus water pressure), ``combined`` (total stress) or ``by_kind``
    (total stress in layers of kind ``clay`` or ``mud``). A slope ``beta`` needs one dry cohesionless layer, and
    the thrust is then parallel to it. ``surcharge`` is per unit of plan area.

    >>> r = rankine(height=6, layers=[Layer(thickness=6, gamma=18, phi=30)])
    >>> round(r.E, 1), r.y
    (108.0, 2.0)
    """
    sheet = Sheet()
    kind = chosen(w.STATES, state, "state", "土压力的种类")
    chosen(WATER_METHODS, water, "water", "地下水的算法")
    sheet.given(w.HEIGHT, height)
    ground = retained(layers, water_depth, gamma_w)
    numbers = range(1, ground.number_at(height, below=False) + 1)
    if w.BETA.check(beta):
        _check_slope(ground, height, beta)
    K: dict[int, Symbol] = {}
    c: dict[int, Symbol] = {}
    table = sheet.table(f"{kind.label}土压力系数")
    for number in numbers:
        row = table.row(number)
        phi = row.given(g.FRICTION_ANGLE, ground.need(number, g.FRICTION_ANGLE))
        c[number] = row.given(g.COHESION, layers[number - 1].c or 0.0)
        formula = sloping_coefficient(kind, phi, sheet.given(w.BETA, beta)) if beta else rankine_coefficient(kind, phi)
        K[number] = row.derive(kind.K, formula)
    clays = [n for n in numbers if layers[n - 1].kind in ("clay", "mud")]
    combined = list(numbers) if water == "combined" else clays if water == "by_kind" else []
    if water_depth is not None and water_depth < height:
        if combined:
            sheet.say(f"第 {'、'.join(map(str, combined))} 层水土合算：水下用饱和重度，不另计水压力。")
        elif water == "by_kind":
            sheet.note("没有哪一层的“土类”是黏性土或淤泥类土，所以全部按水土分算。", "layers")
    result = record_diagram(sheet, ground, kind, K, c, surcharge, combined)
    if beta:
        sheet.derive(w.HORIZONTAL, sheet["E"] * cos(sheet["beta"]), "合力平行于填土面")
    sheet.draw(lambda: diagram_figure(result, ground, kind, beta))
    return result


def _check_slope(ground: Ground, height: float, beta: float) -> None:
    if beta < 0:
        raise InputError(r"填土面倾角 $\beta$ 为负（向下倾斜）时，请改用库仑理论。", "beta")
    parts = ground.slices(0, height)
    if len(parts) > 1 or parts[0].buoyant or parts[0].layer.c:
        raise InputError(
            r"填土面倾角 $\beta$ 不为零时，这里的朗肯解只适用于无地下水的单层无黏性土。单层黏性土可改用试算楔体法。",
            "beta",
        )
    if beta > ground.need(1, g.FRICTION_ANGLE):
        raise InputError(r"填土面倾角 $\beta$ 大于内摩擦角 $\varphi$，无黏性土堆不成这样陡的坡。", "beta", "layers")
