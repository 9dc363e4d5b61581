"""The m-method's equation y⁗ + ξ y = 0, with ξ = αz, solved by power series for a pile with a free tip."""

from dataclasses import dataclass
from functools import lru_cache
from math import perm
from typing import NamedTuple

from pycore.mechanics.roots import bisect
from pycore.working import Quantity

REDUCED_LENGTH = Quantity("alpha_h", "换算深度", r"\alpha h", "", 2, ge=0.1, le=1e5)
_LONGEST, _TERMS = 10.0, 100
"""Beyond αh = 10 nothing changes in six figures, and the series would begin to lose digits."""


@dataclass(frozen=True)
class Shape:
    """A deflected shape. Its derivatives of order 0 to 3 are the displacement, slope, moment and shear."""

    length: float
    series: tuple[float, ...]

    def at(self, xi: float, order: int = 0) -> float:
        """A derivative at ξ."""
        value = 0.0
        for power in range(len(self.series) - 1, order - 1, -1):
            value = value * xi + perm(power, order) * self.series[power]
        return value

    def peak(self) -> tuple[float, float]:
        """Where the moment is largest in size, and its value there."""
        step = self.length / 20
        shears = [self.at(i * step, 3) for i in range(20)]

        def no_shear(i: int) -> float:
            return bisect(lambda xi: self.at(xi, 3) * shears[i] <= 0, (i + 1) * step, i * step, 24)

        places = [0.0, *(no_shear(i) for i in range(19) if shears[i] * shears[i + 1] <= 0)]
        return max(((xi, self.at(xi, 2)) for xi in places), key=lambda found: abs(found[1]))


def _from_head(length: float, y: float, slope: float, moment: float, shear: float) -> Shape:
    series = [y, slope, moment / 2, shear / 6, 0.0]
    for power in range(5, _TERMS if length > 4 else _TERMS // 2):
        series.append(-series[power - 5] / perm(power, 4))
    return Shape(length, tuple(series))


@lru_cache(maxsize=256)
def solve(alpha_h: float, shear: float, moment: float = 0.0, *, fixed: bool = False) -> Shape:
    """The shape under a head shear H and moment αM; dividing it by α³EI gives the displacement.

    A ``fixed`` head does not turn, and finds its own moment.
    """
    length = min(REDUCED_LENGTH.check(alpha_h), _LONGEST)
    loaded = _from_head(length, 0, 0, 0 if fixed else moment, shear)
    shapes = (_from_head(length, 1, 0, 0, 0), _from_head(length, 0, not fixed, fixed, 0), loaded)
    (a, b, e), (c, d, f) = ([each.at(length, order) for each in shapes] for order in (2, 3))
    y, other = (b * f - d * e) / (a * d - b * c), (c * e - a * f) / (a * d - b * c)
    return _from_head(length, y, 0, other, shear) if fixed else _from_head(length, y, other, moment, shear)


class Coefficients(NamedTuple):
    """The head displacement is ``nu_x`` H/(α³EI), and the largest moment ``nu_M`` H/α."""

    nu_x: float
    nu_M: float


@lru_cache(maxsize=256)
def lateral_coefficients(alpha_h: float, *, fixed: bool = False) -> Coefficients:
    """νx and νM of a pile of reduced length αh, with a free or a fixed head.

    >>> [round(value, 3) for value in lateral_coefficients(4)]
    [2.441, 0.768]
    """
    shape = solve(alpha_h, 1.0, fixed=fixed)
    return Coefficients(shape.at(0), abs(shape.peak()[1]))
