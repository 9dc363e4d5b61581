"""Checks on arguments that choose a method, or that only some methods need."""

from collections.abc import Mapping
from typing import TypeVar

from pycore.working.errors import InputError
from pycore.working.quantity import Quantity
from pycore.working.sheet import Sheet
from pycore.working.term import Symbol

T = TypeVar("T")


def chosen(options: Mapping[str, T], key: str, field: str, label: str) -> T:
    """The option called ``key``, or an error that lists the options."""
    if key not in options:
        raise InputError(f"{label}只能是 {'、'.join(options)} 之一。", field)
    return options[key]


def required(sheet: Sheet, quantity: Quantity, value: float | None) -> Symbol:
    """Record an input that the chosen method cannot do without."""
    if value is None:
        raise InputError(f"已知条件不够：还需要{quantity.title}。", quantity.name)
    return sheet.given(quantity, value)
