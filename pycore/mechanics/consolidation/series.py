"""Terzaghi's solution on plain floats: Fourier series, and their error-function forms at short times."""

import math
from collections.abc import Iterator

from pycore.mechanics.consolidation.quantities import DEGREE, TIME_FACTOR
from pycore.mechanics.roots import bisect
from pycore.working import InputError

# Until this time factor the far face changes the solution by about exp(−1/(4 Tv)), less than rounding does.
_SHORT = 0.005


def _modes(Tv: float, first: float = 0.5) -> Iterator[tuple[int, float, float]]:
    """The sign (−1)^m, M = (m + first) π and exp(−M² Tv) of each term that matters."""
    for m in range(int(math.sqrt(40 / Tv) / math.pi) + 1):
        M = (m + first) * math.pi
        yield (-1) ** m, M, math.exp(-M * M * Tv)


def _degree(Tv: float, alpha: float) -> float:
    if Tv < _SHORT:
        uniform, triangle = 2 * math.sqrt(Tv / math.pi), 2 * Tv
    else:
        modes = list(_modes(Tv))
        uniform = 1 - sum(2 / M**2 * decay for _, M, decay in modes)
        triangle = 1 - sum(4 * sign / M**3 * decay for sign, M, decay in modes)
    return uniform + (1 - 2 / (1 + alpha)) * (uniform - triangle)


def _check_ratio(alpha: float) -> None:
    if not alpha >= 0:
        raise InputError(r"排水面与不排水面的附加应力之比 $\alpha$ 必须是不小于 0 的数。", "alpha")


def degree_of_consolidation(Tv: float, alpha: float = 1.0) -> float:
    """The average degree of consolidation, a fraction: U = 1 − Σ (2/M²) exp(−M² Tv) for a uniform initial pressure.

    ``alpha`` is the initial pressure at the drained face over that at the sealed one, from 0 to ``math.inf``.
    With two drained faces leave it at 1, whatever the slope of the pressure.

    >>> round(degree_of_consolidation(0.848), 3)
    0.9
    """
    _check_ratio(alpha)
    return _degree(max(0.0, TIME_FACTOR.check(Tv)), alpha)


def time_factor(U: float, alpha: float = 1.0) -> float:
    """The time factor at which the degree of consolidation is ``U``: the inverse of ``degree_of_consolidation``.

    >>> round(time_factor(0.5), 3)
    0.197
    """
    _check_ratio(alpha)
    if DEGREE.check(U) >= 1:
        raise InputError("固结度只能无限接近 100%，达到它需要无限长的时间。请改用 95% 或 99%。", "U")
    if U <= 0:
        return 0.0
    high = 32.0
    while high / 2 > 0 and _degree(high / 2, alpha) >= U:
        high /= 2
    return bisect(lambda Tv: _degree(Tv, alpha) < U, high / 2, high, 44)


def _uniform(Z: float, Tv: float) -> float:
    """u at Z = z/H from u₀ = 1, drained at Z = 0 and sealed at Z = 1."""
    if Tv < _SHORT:
        return math.erf(Z / (2 * math.sqrt(Tv)))
    return sum(2 / M * math.sin(M * Z) * decay for _, M, decay in _modes(Tv))


def _rising(Z: float, Tv: float) -> float:
    """The same from u₀ = Z."""
    if Tv < _SHORT:
        x = (1 - Z) / (2 * math.sqrt(Tv))
        return Z - 2 * math.sqrt(Tv) * (math.exp(-x * x) / math.sqrt(math.pi) - x * math.erfc(x))
    return sum(2 * sign / M**2 * math.sin(M * Z) * decay for sign, M, decay in _modes(Tv))


def _falling(Z: float, Tv: float) -> float:
    """u from u₀ = 1 − Z, held at zero at both ends."""
    if Tv < _SHORT:
        return _uniform(Z, Tv) - Z
    return sum(2 / M * math.sin(M * Z) * decay for _, M, decay in _modes(Tv, first=1))


def isochrone(depth: float, Tv: float, top: float = 1.0, bottom: float = 1.0, drainage: str = "top") -> float:
    """The excess pore pressure at ``depth``, a fraction of the layer's thickness.

    The initial pressure runs linearly from ``top`` to ``bottom``, and is what Tv = 0 returns.

    >>> round(isochrone(1, 0.2), 3)
    0.772
    """
    if Tv <= 0:
        return top + (bottom - top) * depth
    if drainage == "both":
        Z, half = 2 * min(depth, 1 - depth), (top - bottom) / 2
        return (top + bottom) / 2 * _uniform(Z, Tv) + (half if depth < 0.5 else -half) * _falling(Z, Tv)
    Z, drained, sealed = (depth, top, bottom) if drainage == "top" else (1 - depth, bottom, top)
    return drained * _uniform(Z, Tv) + (sealed - drained) * _rising(Z, Tv)
