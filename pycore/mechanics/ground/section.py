"""A ground profile drawn in section."""

from pycore.drawing import Sketch
from pycore.drawing.style import Material
from pycore.mechanics.ground.profile import Ground, Layer

# The last soil word in a name decides: 粉质黏土 is a clay, 粉砂 a sand. But all that is 淤泥质 is mud.
_WORDS: dict[str, Material] = {
    **{"填": "fill", "岩": "rock", "砾": "gravel", "卵": "gravel", "碎": "gravel", "砂": "sand"},
    **{"粉": "silt", "黏": "clay", "粘": "clay", "泥": "mud"},
}
_UNNAMED: tuple[Material, ...] = ("soil", "silt", "clay", "sand")


def material(layer: Layer, number: int) -> Material:
    """The hatching that a layer's name suggests."""
    if "淤泥" in layer.name:
        return "mud"
    words = [_WORDS[char] for char in layer.name if char in _WORDS]
    return words[-1] if words else "rock" if layer.impermeable else _UNNAMED[(number - 1) % len(_UNNAMED)]


def _clear_of(water: float | None, top: float, base: float, sketch: Sketch) -> float:
    """The depth of a layer's name: its middle, or that of its larger part if the water table would cross the name."""
    middle = (top + base) / 2
    if water is None or not top < water < base or abs(sketch.pixel((0, middle))[1] - sketch.pixel((0, water))[1]) > 8:
        return middle
    room, depth = max((water - top, (top + water) / 2), (base - water, (water + base) / 2))
    return depth if abs(sketch.pixel((0, room))[1] - sketch.pixel((0, 0))[1]) >= 14 else middle


def draw_ground(
    sketch: Sketch, ground: Ground, left: float, right: float, *, bottom: float | None = None, names: bool = True
) -> None:
    """Fill in the layers and the water table, on a sketch whose y is depth. Names go inside the left edge."""
    bottom = ground.depth if bottom is None else bottom
    water = ground.water_depth
    if water is not None and water < 0:
        sketch.rect((left, water), (right, 0), "water", color=None)
    for number, (layer, top) in enumerate(zip(ground.layers, ground.boundaries, strict=False), 1):
        base = min(bottom, top + layer.thickness)
        if top >= base:
            break
        sketch.rect((left, top), (right, base), material(layer, number), color="muted")
        if names and abs(sketch.pixel((left, base))[1] - sketch.pixel((left, top))[1]) >= 14:
            sketch.text((left, _clear_of(water, top, base, sketch)), layer.name[:7] or f"第 {number} 层", "e", size=12)
    sketch.line((left, 0), (right, 0), width=1.6)
    if water is not None and water <= bottom:
        sketch.line((left, water), (right, water), color="blue", width=1, dash=water > 0)
        sketch.water_level(sketch.shifted((right, water), -14))
