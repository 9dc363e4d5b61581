"""Where the elastic stresses under a strip break the Mohr–Coulomb condition, with K₀ = 1."""

import math
from collections.abc import Callable

from pycore.drawing.canvas import Point
from pycore.mechanics.roots import bisect

_ROWS = 160


def _root(excess: Callable[[float], float], inside: float, outside: float) -> float:
    return bisect(lambda angle: excess(angle) < 0, outside, inside, 24)


def zone_rows(
    *, b: float, p: float, q: float, gamma: float, c: float, phi: float, bottom: float
) -> list[tuple[float, float, float]]:
    """The right half of the plastic zone as (z, inner x, outer x) in m, down to at most ``bottom`` below the base.

    The points that see the base under one angle β lie on a circle, x² = b²/4 − z² + b·z·cot β, so each depth needs
    only the range of β that yields there.

    >>> zone_rows(b=2, p=50, q=18, gamma=18, c=20, phi=20, bottom=3)
    []
    """
    sine, cohesion = math.sin(math.radians(phi)), c * math.cos(math.radians(phi))
    worst = math.pi / 2 - math.radians(phi)

    def excess(beta: float, z: float) -> float:
        return (p - q) / math.pi * (math.sin(beta) - beta * sine) - (gamma * z + q) * sine - cohesion

    def row(z: float) -> tuple[float, float, float] | None:
        angles = (_root(lambda beta: excess(beta, z), worst, end) for end in (math.pi, 0.0))
        inner, outer = (b * b / 4 - z * z + b * z / math.tan(beta) for beta in angles)
        return (z, math.sqrt(max(inner, 0)), math.sqrt(outer)) if outer >= 0 else None

    if excess(worst, 0) <= 1e-9:
        return []
    if sine:
        bottom = min(bottom, excess(worst, 0) / (gamma * sine))
    depths = (bottom * (1 - math.cos(math.pi * i / _ROWS)) / 2 for i in range(_ROWS + 1))
    return [found for z in depths if (found := row(z))]


def outlines(rows: list[tuple[float, float, float]], reach: float) -> list[list[Point]]:
    """Both halves as polygons, cut off ``reach`` m from the centre line."""
    edge = [(outer, z) for z, _, outer in rows] + [(inner, z) for z, inner, _ in reversed(rows)]
    return [[(side * min(x, reach), z) for x, z in edge] for side in (1, -1)] if rows else []
