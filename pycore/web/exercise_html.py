"""An exercise: statement, answer fields, hints, marks and solution."""

from html import escape

from pycore.practice.exercise import Exercise, Part
from pycore.practice.marking import Mark
from pycore.practice.variants import Variant, variant
from pycore.web.live import figure_html
from pycore.web.markup import STATUS, actions, attributes, button, form, header, text_input
from pycore.web.statement import statement_html
from pycore.working.html import notice_html, rich, sheet_html
from pycore.working.layout import trimmed
from pycore.working.steps import Decision

_SIGNS = {"correct": "✓", "carried": "△", "wrong": "✗", "unreadable": "?"}


def _label(drawn: Variant, part: Part) -> str:
    entry = drawn.sheet.ledger.named[part.name]
    return part.label or (entry.label if isinstance(entry, Decision) else entry.quantity.title)


def _part(drawn: Variant, part: Part, number: int) -> str:
    if part.options:
        options = "".join(f"<option>{escape(option)}</option>" for option in part.options)
        control = f'<select name="{part.name}"><option value="">请选择</option>{options}</select>'
    else:
        unit = drawn.sheet[part.name].quantity.unit
        suffix = f'<span class="sb-unit">{escape(unit)}</span>' if unit else ""
        control = f'<span class="sb-control">{text_input(part.name, enterkeyhint="done")}{suffix}</span>'
    return (
        f'<div class="sb-part" data-part="{part.name}"><label><span class="sb-label">({number}) '
        f'{rich(_label(drawn, part))}</span>{control}</label><div class="sb-feedback" aria-live="polite"></div></div>'
    )


def _tolerance(exercise: Exercise) -> str:
    stated = {n: f"{part.tolerance * 100:g}%" for n, part in enumerate(exercise.parts, 1) if not part.options}
    if not stated:
        return ""
    each = "，".join(f"({n}) {tolerance}" for n, tolerance in stated.items())
    text = each if len(set(stated.values())) > 1 else next(iter(stated.values()))
    return f'<p class="sb-help">允许误差 {text}；中间结果按教材习惯取舍或查表内插带来的偏差也算对。可以输入算式和单位。</p>'


def question_html(drawn: Variant) -> str:
    """The statement and the answer fields."""
    parts = "".join(_part(drawn, part, n) for n, part in enumerate(drawn.exercise.parts, 1))
    return statement_html(drawn.exercise, drawn.data) + form(parts, "sb-parts") + _tolerance(drawn.exercise)


def solution_html(drawn: Variant) -> str:
    """The full working, then the answers."""
    exercise, sheet = drawn.exercise, drawn.sheet
    ledger = trimmed(sheet.ledger, (part.name for part in exercise.parts)) if exercise.trim else sheet.ledger
    answers = "；".join(
        f"({n}) {sheet.value(p.name) if p.options else f'${sheet[p.name].quantity.amount(sheet[p.name].value)}$'}"
        for n, p in enumerate(exercise.parts, 1)
    )
    working = sheet_html(ledger, givens=False) + "".join(map(notice_html, ledger.notices)) + figure_html(sheet)
    return f'<p class="sb-solve">解</p>{working}<p class="sb-answers"><strong>答</strong>　{rich(answers)}。</p>'


def mark_html(mark: Mark) -> str:
    """The feedback under one part. The script gives the link its address, which depends on where the site is."""
    echo = f'<span class="sb-echo">读作 {rich(mark.echo)}</span>' if mark.echo else ""
    link = f" <a{attributes(data_page=mark.see)}>回看相关内容</a>" if mark.see else ""
    return f'<span class="sb-sign" aria-hidden="true">{_SIGNS[mark.verdict]}</span> {rich(mark.message)}{link}{echo}'


def exercise_html(exercise: Exercise, module: str, number: str = "", seed: int = 0) -> str:
    """The whole widget."""
    hints = "".join(f"<li hidden>{rich(hint)}</li>" for hint in exercise.hints)
    buttons = actions(
        button("check", "检查", primary=True),
        button("hint", "提示"),
        button("solution", "看解答"),
        button("new", "换一组数据"),
    )
    box = attributes(
        class_="sb-widget", id=f"exercise-{exercise.id}", data_exercise=exercise.id, data_module=module, data_seed=seed
    )
    return (
        f"<sb-exercise{box}>{header(number or '习题', rich(exercise.title), exercise.level)}"
        f'<div data-region="question">{question_html(variant(exercise, seed))}</div>{buttons}{STATUS}'
        f'<ol class="sb-hints" aria-live="polite">{hints}</ol><div class="sb-solution" hidden></div></sb-exercise>'
    )
