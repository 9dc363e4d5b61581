"""Text in figures: ``$maths$`` as SVG, and an estimate of the room it takes."""

from html import escape
from typing import NamedTuple

from pycore.working.tex import runs

_SCRIPT = 0.75
LINE_HEIGHT = 1.25


class Box(NamedTuple):
    """A rectangle in pixels."""

    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Box", allowance: float = 1.5) -> bool:
        """Whether the boxes share more than a sliver."""
        across = min(self.right, other.right) - max(self.left, other.left)
        return across > allowance and min(self.bottom, other.bottom) - max(self.top, other.top) > allowance


def _advance(char: str) -> float:
    if ord(char) >= 0x2E80 or char in "—…→←↑↓①②③④⑤⑥⑦⑧⑨ⅠⅡⅢⅣ":
        return 1.0
    if char in " .,:;′'()|il/\u0304":
        return 0.33
    if char == "m":
        return 0.95
    return 0.85 if char in "wMW%=+−×<>≤≥≈" else 0.7 if char.isupper() else 0.6


def width(line: str, size: float) -> float:
    """The estimated width of one line in pixels."""
    return size * sum(sum(map(_advance, run.text)) * (_SCRIPT if run.level else 1) for run in runs(line))


def spans(line: str, size: float) -> str:
    """One line as ``tspan`` elements. Scripts are shifted with ``dy``, which every browser supports."""
    svg, offset = "", 0.0
    for run in runs(line):
        wanted = {-1: 0.25, 0: 0.0, 1: -0.38}[run.level] * size
        attributes = ' class="it"' if run.italic else ""
        attributes += f' font-size="{size * _SCRIPT:g}"' if run.level else ""
        attributes += f' dy="{wanted - offset:.1f}"' if wanted != offset else ""
        svg += f"<tspan{attributes}>{escape(run.text)}</tspan>" if attributes else escape(run.text)
        offset = wanted
    return svg
