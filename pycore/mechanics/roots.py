"""Peaks and roots of a function of one variable, without numpy."""

from collections.abc import Callable, Sequence
from itertools import pairwise

_GOLDEN = (5**0.5 - 1) / 2


def peak(f: Callable[[float], float], grid: Sequence[float], steps: int = 30) -> float:
    """Where ``f`` is largest: the best point of a rising grid, refined by golden section on each side of it."""
    best = max(range(len(grid)), key=lambda i: f(grid[i]))
    found = [grid[best]]
    for low, high in pairwise(grid[max(0, best - 1) : best + 2]):
        a, b = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        fa, fb = f(a), f(b)
        for _ in range(steps):
            if fa >= fb:
                high, b, fb = b, a, fa
                a = high - _GOLDEN * (high - low)
                fa = f(a)
            else:
                low, a, fa = a, b, fb
                b = low + _GOLDEN * (high - low)
                fb = f(b)
        found.append(a)
    return max(found, key=f)


def bisect(holds: Callable[[float], bool], inside: float, outside: float, steps: int = 48) -> float:
    """The point just past where ``holds`` stops holding, between a point where it does and one where it does not."""
    for _ in range(steps):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return outside


def first_fall(f: Callable[[float], float], start: float, end: float, steps: int = 400) -> float | None:
    """The first point after ``start`` where ``f`` falls to zero, or None. ``f`` is positive just after ``start``."""
    for a, b in pairwise(start + (end - start) * (i / steps) ** 2 for i in range(steps + 1)):
        if f(b) <= 0:
            return bisect(lambda x: f(x) > 0, a, b)
    return None
