"""Charts: axes, ticks and series."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle

from pycore.drawing import labels
from pycore.drawing.canvas import Point, Side
from pycore.drawing.figure import Figure
from pycore.drawing.sketch import Sketch
from pycore.drawing.style import SERIES, Color
from pycore.working.errors import InputError
from pycore.working.numbers import as_tex, clean

_TICK_FONT = 11.5


def _step(span: float, count: int) -> float:
    decade = 10.0 ** math.floor(math.log10(span / count))
    return next(m * decade for m in (1, 2, 5, 10) if span / (m * decade) <= count * 1.3)


@dataclass(frozen=True)
class Axis:
    """An axis from ``start`` (left or bottom) to ``end``; a falling range reverses it."""

    label: str
    start: float
    end: float
    log: bool = False
    ticks: Sequence[float] | None = None

    @classmethod
    def around(cls, label: str, values: Iterable[float], *, log: bool = False, reverse: bool = False) -> "Axis":
        """An axis with round ends that holds the values. Add a 0 to them to start at zero."""
        values = [math.log10(value) if log else float(value) for value in values]
        low, high = min(values), max(values)
        if high - low <= 1e-9 * abs(high):
            low, high = (0.0, 1.0) if high == 0 else (low - abs(low) / 10, high + abs(high) / 10)
        step = 1.0 if log else _step(high - low, 5)
        ends = [math.floor(round(low / step, 9)) * step, math.ceil(round(high / step, 9)) * step]
        start, end = (clean(10**end if log else end) for end in (reversed(ends) if reverse else ends))
        return cls(label, start, end, log)

    def position(self, value: float) -> float:
        """The value on the axis's own linear scale."""
        return math.log10(value) if self.log else value

    def marks(self) -> list[tuple[float, bool]]:
        """Each grid line's value, and whether it is labelled."""
        low, high = sorted((self.start, self.end))
        if self.ticks is not None:
            return [(tick, True) for tick in self.ticks]
        if self.log:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            every = math.ceil(len(powers) / 7)
            named = (1, 2, 5) if high / low <= 100 else (1,)
            lines = [(clean(m * 10.0**p), m in named and p % every == 0) for p in powers for m in range(1, 10)]
            return [line for line in lines if low <= line[0] <= high and (every == 1 or line[1])]
        step = _step(high - low, 5)
        first, last = math.ceil(clean(low / step)), math.floor(clean(high / step))
        return [(clean(i * step), True) for i in range(first, last + 1)]


class Chart(Sketch):
    """A sketch with axes. ``x_on_top`` suits plots against depth; ``height=None`` gives both axes one scale."""

    def __init__(
        self, x: Axis, y: Axis, *, width: float = 300, height: float | None = 210, x_on_top: bool = False
    ) -> None:
        ranges = [(axis.position(axis.start), axis.position(axis.end)) for axis in (x, y)]
        super().__init__(ranges[0], ranges[1], width=width, height=height)
        self.x_axis, self.y_axis = x, y
        self._named: list[tuple[str, Color, bool]] = []
        self._colors = cycle(SERIES)
        self._draw_axes(x_on_top)

    def pixel(self, point: Point) -> Point:
        return super().pixel((self.x_axis.position(point[0]), self.y_axis.position(point[1])))

    def world(self, pixel: Point) -> Point:
        x, y = super().world(pixel)
        return 10**x if self.x_axis.log else x, 10**y if self.y_axis.log else y

    def series(
        self,
        points: Iterable[Point],
        name: str = "",
        color: Color | None = None,
        *,
        dash: bool = False,
        dots: bool = False,
        joined: bool = True,
        width: float = 1.9,
    ) -> None:
        """Plot points, cut off at the frame. Named series are listed by ``key``."""
        points, color = list(points), color or next(self._colors)
        if joined:
            frame = f"frame-{self.width:.0f}-{self.height:.0f}"
            self._defs[frame] = (
                f'<clipPath id="{frame}"><rect x="-1" y="-1" width="{self.width + 2:.0f}" '
                f'height="{self.height + 2:.0f}"/></clipPath>'
            )
            self._clip = f' clip-path="url(#{frame})"'
            self.line(*points, color=color, width=width, dash=dash)
            self._clip = ""
        for point in points if dots or not joined else ():
            if self.contains(point):
                self.dot(point, color, size=2.6)
        if name:
            self._named.append((name, color, dash))

    def function(
        self, f: Callable[[float], float], name: str = "", color: Color | None = None, *, dash: bool = False
    ) -> None:
        """Plot y = f(x) across the chart."""
        xs = [self.world((self.width * i / 100, 0))[0] for i in range(101)]
        self.series([(x, f(x)) for x in xs], name, color, dash=dash)

    def read_off(self, point: Point, text: str = "", side: Side = "ne", color: Color = "red") -> None:
        """Mark a point with dashed lines to the axes, as when reading a value off the curve."""
        x, y = self.pixel(point)
        self._path([(0, y), (x, y), (x, self._x_edge)], color, 0.9, dash=True)
        self.dot(point, color)
        self.text(point, text, side, color)

    def contains(self, point: Point) -> bool:
        """Whether a point lies within the frame."""
        x, y = self.pixel(point)
        return -0.5 <= x <= self.width + 0.5 and -0.5 <= y <= self.height + 0.5

    def key(self) -> None:
        """List the named series under the chart."""
        self.legend([entry[:2] for entry in self._named], dashed=[name for name, _, dash in self._named if dash])

    def _draw_axes(self, x_on_top: bool) -> None:
        self._x_edge = 0.0 if x_on_top else self.height
        outward: Side = "n" if x_on_top else "s"
        taken = (-math.inf, -math.inf)
        for value, named in self.x_axis.marks():
            x, text = self.pixel((value, self.y_axis.start))[0], f"${as_tex(value)}$"
            self._path([(x, 0), (x, self.height)], "grid", 0.9 if named else 0.5)
            half = labels.width(text, _TICK_FONT) / 2
            if named and abs(x - taken[0]) > half + taken[1] + 2:
                self.text(self.world((x, self._x_edge)), text, outward, "muted", size=_TICK_FONT, gap=6)
                taken = (x, half)
        widest, last = 0.0, -math.inf
        for value, named in self.y_axis.marks():
            y, text = self.pixel((self.x_axis.start, value))[1], f"${as_tex(value)}$"
            self._path([(0, y), (self.width, y)], "grid", 0.9 if named else 0.5)
            if named and abs(y - last) > _TICK_FONT + 1:
                self.text(self.world((0, y)), text, "w", "muted", size=_TICK_FONT)
                widest, last = max(widest, labels.width(text, _TICK_FONT)), y
        self._path([(0, 0), (self.width, 0), (self.width, self.height), (0, self.height)], "muted", 1, closed=True)
        self.text(self.world((self.width / 2, self._x_edge)), self.x_axis.label, outward, gap=22)
        self.text(self.world((0, self.height / 2)), self.y_axis.label, "w", gap=widest + 10, upright=True)


def plot(
    x: Iterable[float],
    y: Iterable[float] | Mapping[str, Iterable[float]],
    *,
    xlabel: str = "",
    ylabel: str = "",
    logx: bool = False,
    logy: bool = False,
    reverse_x: bool = False,
    reverse_y: bool = False,
    dots: bool = False,
) -> Figure:
    """A line chart of ``y`` against ``x``; a mapping of names to values gives several lines and a key."""
    xs = [float(value) for value in x]
    lines = {name: [float(v) for v in ys] for name, ys in (y if isinstance(y, Mapping) else {"": y}).items()}
    every_y = [value for ys in lines.values() for value in ys]
    if not xs or not lines or any(len(ys) != len(xs) for ys in lines.values()):
        raise InputError("x 和每一组 y 的个数必须相同，而且不能是空的。", "y")
    for field, values, log in (("x", xs, logx), ("y", every_y, logy)):
        if not all(math.isfinite(value) and (value > 0 or not log) for value in values):
            raise InputError(f"{field} 必须都是有限的数，用对数坐标时还必须大于 0。", field)
    chart = Chart(
        Axis.around(xlabel, xs, log=logx, reverse=reverse_x), Axis.around(ylabel, every_y, log=logy, reverse=reverse_y)
    )
    for name, ys in lines.items():
        chart.series(zip(xs, ys, strict=True), name, dots=dots)
    chart.key()
    return Figure(f"{ylabel or 'y'} 随 {xlabel or 'x'} 变化的曲线", chart)
