"""The geometry and equilibrium of a plane-based wedge. The heel is the origin, x runs into the fill and y is up."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from pycore.drawing.canvas import Point
from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.roots import peak
from pycore.working import InputError


@dataclass(frozen=True, kw_only=True)
class FillPoint:
    """A corner of the fill surface, ``x`` m behind the top of the wall back and ``rise`` m above it."""

    x: float
    rise: float

    def __post_init__(self) -> None:
        w.OFFSET.check(self.x)
        w.RISE.check(self.rise)


@dataclass(frozen=True, kw_only=True)
class FillLoad:
    """``Q`` kN/m in all, spread over ``width`` m from ``x`` m behind the top of the wall back. No width: a line load."""

    x: float
    Q: float
    width: float = 0.0

    def __post_init__(self) -> None:
        w.OFFSET.check(self.x)
        w.LOAD.check(self.Q)
        w.LOAD_WIDTH.check(self.width)

    def within(self, reach: float) -> float:
        """The part that stands on a wedge whose top is ``reach`` m wide."""
        if not self.width:
            return self.Q if reach >= self.x else 0.0
        return self.Q * min(1.0, max(0.0, (reach - self.x) / self.width))


@dataclass(frozen=True)
class Wedge:
    """One trial. ``outline`` runs from the heel along the slip plane; ``W`` includes the loads on the wedge."""

    outline: tuple[Point, ...]
    theta: float
    length: float
    W: float
    E: float


def check_back(phi: float, delta: float, alpha: float) -> None:
    """Refuse a wall back that no active wedge can slide on."""
    if delta > phi:
        raise InputError(
            r"墙背摩擦角 $\delta$ 不能大于内摩擦角 $\varphi$：否则滑动将发生在墙背旁边的土里。", "delta", "phi"
        )
    if alpha + delta >= 90:
        raise InputError(r"墙背倾角与墙背摩擦角之和达到了 90°，土楔不可能沿墙背滑动。", "alpha", "delta")
    if phi - alpha >= 90:
        raise InputError(r"墙背倾角 $\alpha$ 仰斜得比土的天然坡还缓，土自己就能站住，墙不起挡土作用。", "alpha", "phi")


@dataclass(frozen=True)
class Backfill:
    """A wall back and the fill behind it. The surface is level beyond its last corner."""

    height: float
    gamma: float
    phi: float
    delta: float = 0.0
    alpha: float = 0.0
    c: float = 0.0
    surface: Sequence[FillPoint] = ()
    loads: Sequence[FillLoad] = ()

    @cached_property
    def corners(self) -> list[Point]:
        """The top of the wall back, then the surface's corners."""
        x = -self.height * math.tan(math.radians(self.alpha))
        return [(x, self.height), *((x + p.x, self.height + p.rise) for p in self.surface)]

    def on_surface(self, reach: float) -> Point:
        """The point of the surface ``reach`` m behind the top of the wall back."""
        x = self.corners[0][0] + reach
        for (x0, y0), (x1, y1) in pairwise(self.corners):
            if x <= x1:
                return x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        return x, self.corners[-1][1]

    def wedge(self, reach: float, crack: float = 0.0) -> Wedge | None:
        """The wedge that ends in a vertical crack at ``reach``; None if its base leaves the fill or cannot slide."""
        x, top = self.on_surface(reach)
        y = top - crack
        theta = math.degrees(math.atan2(y, x))
        passed = [corner for corner in self.corners if corner[0] < x]
        if not self.phi < theta < 90 + self.alpha + 1e-9 or any(a > 0 and b * x < a * y - 1e-9 for a, b in passed):
            return None
        outline = ((0.0, 0.0), (x, y), (x, top), *reversed(passed))
        area = sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(outline)) / 2
        W, length = self.gamma * area + sum(load.within(reach) for load in self.loads), math.hypot(x, y)
        driving = W * math.sin(math.radians(theta - self.phi)) - self.c * length * math.cos(math.radians(self.phi))
        E = driving / math.cos(math.radians(theta - self.phi - self.alpha - self.delta))
        return Wedge(outline, theta, length, W, E)

    def thrust(self, reach: float, crack: float = 0.0) -> float:
        """The wedge's thrust, or −∞ where there is no such wedge."""
        found = self.wedge(reach, crack)
        return found.E if found else -math.inf

    @cached_property
    def reaches(self) -> list[float]:
        """The widths to try: a fan of planes, with every corner and the edges of every load."""
        fan = (self.height * math.tan(math.radians(1.5 * i)) for i in range(1, 60))
        edges = (x for load in self.loads for x in (load.x, load.x + load.width))
        return sorted({0.0, *fan, *edges, *(point.x for point in self.surface)})

    def critical(self, deepest_crack: float = 0.0) -> tuple[float, float]:
        """The reach and the crack depth that give the largest thrust."""

        def reach_for(crack: float) -> float:
            return peak(lambda reach: self.thrust(reach, crack), self.reaches, 22)

        depths = [deepest_crack * i / 4 for i in range(5)]
        crack = peak(lambda z: self.thrust(reach_for(z), z), depths, 9) if deepest_crack else 0.0
        return reach_for(crack), crack
