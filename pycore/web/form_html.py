"""The fields of a calculator or an example."""

import json
from collections.abc import Mapping, Sequence
from html import escape

from pycore.practice.fields import Cell, Choice, Number
from pycore.practice.forms import is_shown, texts_of
from pycore.practice.tables import AnyField, Table
from pycore.web.markup import attributes, button, form, text_input
from pycore.working.html import rich
from pycore.working.numbers import as_typed
from pycore.working.tex import plain

_LONG_OPTION = 8


def _options(choice: Choice) -> dict[str, str]:
    return {choice.text(value): plain(label) for value, label in choice.options.items()}


def _column(column: Cell) -> dict[str, object]:
    options = list(_options(column).items()) if isinstance(column, Choice) else None
    return {
        "name": column.name,
        "label": plain(column.label),
        "options": options,
        "blank": texts_of([column])[column.name],
    }


def _printed_cell(column: Cell, text: str) -> str:
    return f"<td>{escape(_options(column)[text] if isinstance(column, Choice) else text)}</td>"


def _table(table: Table, text: str) -> str:
    """The rows in print, which the script makes editable, over the text area that is the field."""
    head = "".join(
        f'<th scope="col">{rich(c.label)}{f"<br>({escape(c.unit)})" if c.unit else ""}</th>' for c in table.columns
    )
    rows = (line.split("\t") for line in text.splitlines())
    body = "".join(f"<tr>{''.join(map(_printed_cell, table.columns, row))}</tr>" for row in rows)
    columns = json.dumps([_column(column) for column in table.columns], ensure_ascii=False)
    area = attributes(name=table.name, hidden=True)
    return (
        f"<sb-table{attributes(data_columns=columns, data_max_rows=table.max_rows, data_row=table.row.__name__)}>"
        f'<div class="sb-scroll"><table class="sb-editor"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
        f"<textarea{area}>\n{escape(text)}</textarea></sb-table>"
    )


def _slider(number: Number, text: str) -> str:
    if number.slider is None:
        return ""
    low, high, step = (as_typed(value * number.quantity.scale) for value in number.slider)
    label = plain(number.label)
    range_ = attributes(
        min=low, max=high, step=step, value=text or low, data_slides=number.name, aria_label=f"{label} 滑块"
    )
    play = button("play", "播放", data_plays=number.name) if number.play else ""
    return f'<span class="sb-slider"><input type="range"{range_}>{play}</span>'


def _field(each: AnyField, text: str, shown: bool) -> str:
    label = f'<span class="sb-label">{rich(each.label)}</span>'
    wide = isinstance(each, Table) or (isinstance(each, Number) and each.play)
    if isinstance(each, Table):
        control = label + _table(each, text)
    elif isinstance(each, Choice):
        options = _options(each)
        wide = max(map(len, options.values())) > _LONG_OPTION
        listed = "".join(
            f"<option{attributes(value=v, selected=v == text)}>{escape(t)}</option>" for v, t in options.items()
        )
        control = f'<label>{label}<select name="{each.name}">{listed}</select></label>'
    else:
        unit = f'<span class="sb-unit">{escape(each.unit)}</span>' if each.unit else ""
        field = text_input(each.name, text, placeholder="可不填" if each.optional else None)
        control = f'<label>{label}<span class="sb-control">{field}{unit}</span></label>'
        control += _slider(each, text) if isinstance(each, Number) else ""
    help = f'<small class="sb-help">{rich(each.help)}</small>' if each.help else ""
    when = json.dumps(each.when, ensure_ascii=False) if each.when else None
    box = attributes(
        class_="sb-field sb-wide" if wide else "sb-field", data_field=each.name, data_when=when, hidden=not shown
    )
    group = (
        f'<p class="sb-group"{attributes(data_when=when, hidden=not shown)}>{rich(each.group)}</p>'
        if each.group
        else ""
    )
    return f'{group}<div{box}>{control}{help}<div class="sb-field-messages" aria-live="polite"></div></div>'


def form_html(fields: Sequence[AnyField], texts: Mapping[str, str]) -> str:
    """The form, filled in with ``texts``."""
    inner = "".join(_field(each, texts[each.name], is_shown(each, fields, texts)) for each in fields)
    return form(inner, "sb-form")
