"""Columns or drains on a regular grid, and the circle of ground that each one serves."""

import math

from pycore.drawing import Sketch
from pycore.standards import jgj79
from pycore.working import InputError, Quantity, Sheet
from pycore.working.choices import chosen
from pycore.working.term import Symbol

DIAMETER = Quantity("d", "桩径", "d", "m", 2, ge=0.02, le=5)
SPACING = Quantity("spacing", "中心距", "s", "m", 2, gt=0, le=1000)
CELL = Quantity("de", "等效圆直径", r"d_\mathrm{e}", "m", 3)


def record_cell(sheet: Sheet, d: Symbol, spacing: Symbol, pattern: str) -> Symbol:
    """Record de in m: 1.05s on a triangular grid, 1.13s on a square one."""
    chosen(jgj79.PATTERNS, pattern, "pattern", "布置方式")
    if spacing.value < d.value:
        raise InputError(f"中心距不能小于{d.quantity.label}，否则相邻两根重叠。请核对单位。", spacing.key, d.key)
    return sheet.derive(CELL, jgj79.CELL_FACTOR[pattern] * spacing, f"{jgj79.PATTERNS[pattern]}布置")


def grid_plan(d: float, spacing: float, pattern: str, caption: str) -> Sketch:
    """A column with its neighbours and its equivalent circle, to scale."""
    if pattern == "triangle":
        row = math.sqrt(3) / 2
        around = [(-1.0, 0.0), (1.0, 0.0), *((x, y) for x in (-0.5, 0.5) for y in (-row, row))]
        cell = [(math.sin(i * math.pi / 3) / 3**0.5, math.cos(i * math.pi / 3) / 3**0.5) for i in range(6)]
    else:
        row = 1.0
        around = [(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1) if x or y]
        cell = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
    plan = Sketch((-1.3, 1.3), (-1.3, 1.3), width=170)
    plan.polygon(cell, "blue", color="muted", opacity=0.12)
    for centre in ((0.0, 0.0), *around):
        plan.circle(centre, min(max(d / spacing / 2, 0.02), 0.5), "brown")
    plan.circle((0, 0), jgj79.CELL_FACTOR[pattern] / 2, color="blue", dash=True)
    left = -0.5 if pattern == "triangle" else 0
    plan.dimension((left, row), (left + 1, row), "$s$", "n", 20)
    plan.caption(caption)
    return plan
