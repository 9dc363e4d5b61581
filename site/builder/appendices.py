"""The appendices that are generated from the code: ``/// generated | glossary`` and the rest."""

import importlib
import inspect
import re
from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass
from html import escape
from typing import Any, get_type_hints

from builder.blocks import Block, BookError
from builder.book import Book, Chapter, Placed
from builder.glossary import read_glossary
from pycore.course.items import BookTable, Calculator, Example
from pycore.course.running import preset_texts, public_module, run
from pycore.practice.forms import texts_of
from pycore.working import Quantity, Sheet
from pycore.working.html import math, rich, table_html
from pycore.working.steps import Decision, Step

_FROM_APPENDIX = "../../"


def _link(location: str, html: str) -> str:
    return f'<a href="{_FROM_APPENDIX}{escape(location)}">{html}</a>'


def _placed_link(placed: Placed, html: str) -> str:
    return _link(f"{placed.page.url}#{placed.block.anchor}", html)


def _heading(chapter: Chapter) -> str:
    return f"## {chapter.pages[0].title} {{#chapter-{chapter.key}}}"


_runs: dict[str, list[Sheet]] = {}


def _sheets(item: Calculator | Example) -> list[Sheet]:
    """The working for the defaults, and for each preset."""
    if item.id not in _runs:
        presets = preset_texts(item).values() if isinstance(item, Calculator) else ()
        _runs[item.id] = [sheet for texts in (texts_of(item.inputs), *presets) if (sheet := run(item, texts).sheet)]
    return _runs[item.id]


def _calculators(book: Book, chapter: Chapter) -> Iterator[tuple[Placed, Calculator]]:
    for placed in chapter.placed:
        if placed.block.kind == "calculator" and isinstance(item := book.items[placed.block.id].item, Calculator):
            yield placed, item


def _steps(sheets: list[Sheet]) -> Iterator[Step]:
    """The steps outside tables."""
    return (entry for sheet in sheets for entry in sheet.ledger.entries if isinstance(entry, Step))


def _glossary(book: Book, chapter: Chapter, _: Block) -> str:
    entries = []
    for term in (term for term in read_glossary(book).values() if term.url.startswith(f"{chapter.folder}/")):
        aliases = f"也称{'、'.join(term.aliases)}。" if term.aliases else ""
        name = f'{_link(term.location, escape(term.name))} <span lang="en">{escape(term.english)}</span>'
        entries.append(f"<dt>{name}</dt><dd>{escape(term.meaning + aliases)}</dd>")
    return f'<dl class="sb-glossary">{"".join(entries)}</dl>' if entries else ""


def _symbols(book: Book, chapter: Chapter, _: Block) -> str:
    quantities: dict[tuple[str, str], Quantity] = {}
    for _placed, calculator in _calculators(book, chapter):
        sheets = _sheets(calculator)
        for symbol in (
            *(given for sheet in sheets for given in sheet.ledger.givens),
            *(s.symbol for s in _steps(sheets)),
        ):
            if symbol.quantity.tex and not re.search(r"_\d+$", symbol.key):
                quantities.setdefault((symbol.quantity.tex, symbol.quantity.unit), symbol.quantity)
    ordered = sorted(quantities.values(), key=lambda q: (q.tex.startswith("\\"), q.tex.lower()))
    rows = [(f"${quantity.tex}$", quantity.label, quantity.unit or "—") for quantity in ordered]
    return table_html(("符号", "含义", "单位"), rows) if rows else ""


def _general_formulas(sheet: Sheet) -> Iterator[tuple[Quantity, str]]:
    """A working's formulas, without those that name one row of a table or interpolate between particular values."""
    steps = [step.symbol for step in _steps([sheet])]
    general = {symbol.key for symbol in (*sheet.ledger.givens, *steps)}
    particular: set[str] = set()
    for symbol in steps:
        if not (symbol.quantity.tex and symbol.formula and symbol.formula.operands):
            continue
        tex, used = symbol.formula.piece(False).tex, list(symbol.formula.symbols())
        names_a_row = any(each.key not in general and each.quantity.tex in tex for each in used)
        has_data = re.search(r"\\frac\{[\d.]+\}\{[\d.]+\}", tex) and any(each.key in particular for each in used)
        if names_a_row or has_data or re.search(r"\{[\d.]+ - [\d.]+\}", tex):
            particular.add(symbol.key)
        elif used:
            yield symbol.quantity, f"{symbol.quantity.tex} = {tex}"


def _formulas(book: Book, chapter: Chapter, _: Block) -> str:
    html, seen = "", set[str]()
    for placed, calculator in _calculators(book, chapter):
        lines = ""
        for quantity, tex in _general_formulas(_sheets(calculator)[0]):
            if tex not in seen:
                seen.add(tex)
                shown = math(rf"\displaystyle {tex}")
                lines += f'<div class="sb-formula"><span>{rich(quantity.label)}</span><div class="sb-chain"><span>{shown}</span></div></div>'
        html += f'<p class="sb-heading">{_placed_link(placed, rich(calculator.title))}</p>{lines}' if lines else ""
    return html


def _coefficients(book: Book, chapter: Chapter, block: Block) -> str:
    html = ""
    for placed in (placed for placed in chapter.placed if placed.block.id in block.body.split()):
        table = book.items[placed.block.id].item
        if isinstance(table, BookTable):
            headings, *rows = table.cells()
            title = f'<p class="sb-table-title">{_placed_link(placed, placed.number)}　{rich(placed.block.body)}</p>'
            html += f'<div class="sb-book-table">{title}{table_html(headings, rows)}</div>'
    return html


def _described(name: str, labels: dict[str, str]) -> str:
    return f"<code>{name}</code> {rich(labels.get(name, ''))}".strip()


def _function(function: Callable[..., Any], users: list[Calculator | Example]) -> str:
    """A function's arguments and results, in the words of the forms and workings that use it."""
    labels: dict[str, str] = {}
    for user in users:
        for name, entry in (pair for sheet in _sheets(user) for pair in sheet.ledger.named.items()):
            unit = "" if isinstance(entry, Decision) else entry.quantity.unit.replace("%", "小数")
            label = entry.label if isinstance(entry, Decision) else entry.quantity.label
            labels.setdefault(name, label + (f"（{unit}）" if unit else ""))
        for field in user.inputs:
            options = "、".join(f"`{value!r}` {label}" for value, label in getattr(field, "options", {}).items())
            columns = "、".join(f"`{column.name}`" for column in getattr(field, "columns", ()))
            row = getattr(getattr(field, "row", None), "__name__", "")
            detail = options or (columns and f"`{row}` 的列表，含 {columns}") or field.unit.replace("%", "小数")
            labels[field.name] = getattr(field, "quantity", field).label + (f"（{detail}）" if detail else "")
    arguments = [
        _described(name, labels)
        + ("" if each.default in (each.empty, None, ()) else f"，默认 <code>{escape(repr(each.default))}</code>")
        for name, each in inspect.signature(function).parameters.items()
    ]
    returned = get_type_hints(function).get("return")
    results = [_described(each.name, labels) for each in fields(returned)[1:]] if is_dataclass(returned) else []
    return (
        f'<details class="sb-fold"><summary><code>{function.__name__}</code> {rich(users[0].title)}</summary>'
        f"<pre><code>from {public_module(function)} import {function.__name__}</code></pre>"
        f"<p><strong>参数</strong>　{'；'.join(arguments)}。</p><p><strong>结果</strong>　{'；'.join(results)}。</p></details>"
    )


def _reference(book: Book, chapter: Chapter, _: Block) -> str:
    users: dict[Callable[..., Any], list[Calculator | Example]] = {}
    items = [
        book.items[p.block.id].item
        for kind in ("calculator", "example")
        for p in chapter.placed
        if p.block.kind == kind
    ]
    for item in (item for item in items if isinstance(item, Calculator | Example) and inspect.isfunction(item.solve)):
        function = item.solve
        if not function.__module__.startswith("pycore.course") and hasattr(
            importlib.import_module(function.__module__), function.__name__
        ):
            users.setdefault(function, []).append(item)
    return "".join(_function(function, each) for function, each in users.items())


_GENERATORS = {
    "glossary": _glossary,
    "symbols": _symbols,
    "formulas": _formulas,
    "coefficients": _coefficients,
    "reference": _reference,
}


def generated_sections(book: Book, block: Block) -> list[tuple[str, str]]:
    """For each chapter that has something to list: a Markdown heading, and HTML."""
    if block.id not in _GENERATORS:
        raise BookError(f"nothing is generated as {block.id!r}")
    if unknown := [id for id in block.body.split() if book.find(id) is None]:
        raise BookError(f"generated {block.id}: the book has no {', '.join(unknown)}")
    sections = ((_heading(chapter), _GENERATORS[block.id](book, chapter, block)) for chapter in book.chapters)
    return [(heading, html) for heading, html in sections if html]
