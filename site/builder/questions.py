"""Choice and true/false questions, which are written in the page and marked without Python."""

import re
import zlib
from dataclasses import dataclass

from builder.blocks import Block, BookError
from pycore.web.markup import actions, attributes, button, form, header
from pycore.working.html import rich

_OPTION = re.compile(r"^- \[([ x])\] (.+)\n +> (.+)\n?", re.MULTILINE)
_TRUE_FALSE = ["正确", "错误"]


@dataclass(frozen=True)
class Option:
    """``index`` is its place in the source, which is what the study record stores."""

    index: int
    right: bool
    text: str
    reason: str


@dataclass(frozen=True)
class Question:
    """A stem and its options, in the order shown."""

    id: str
    stem: str
    options: list[Option]

    @property
    def kind(self) -> str:
        if [option.text for option in self.options] == _TRUE_FALSE:
            return "判断"
        return "多选" if sum(option.right for option in self.options) > 1 else "单选"


def parse(block: Block) -> Question:
    """Read a question. The options are shuffled, the same way at every build, so that position is no clue."""
    stem, marker, rest = block.body.partition("\n- [")
    listed = marker.lstrip() + rest
    options = [Option(n, m[1] == "x", m[2].strip(), m[3].strip()) for n, m in enumerate(_OPTION.finditer(listed))]
    if _OPTION.sub("", listed).strip() or len(options) < 2 or len({o.right for o in options}) < 2:
        raise BookError(
            f"question {block.id}: write each option as '- [ ] text' or '- [x] text' with '  > reason' on the next "
            "line, and have both a right and a wrong one"
        )
    if {option.text for option in options} == set(_TRUE_FALSE):
        options.sort(key=lambda option: _TRUE_FALSE.index(option.text))
    else:
        options.sort(key=lambda option: zlib.crc32(f"{option.index}{block.id}".encode()) * 2654435761 % 2**32)
    return Question(block.id, stem.strip(), options)


def question_html(question: Question, number: str) -> str:
    """The widget. Without scripts, the key and the reasons are in a fold."""
    control = "checkbox" if question.kind == "多选" else "radio"
    lettered = list(zip("ABCDEFGH", question.options, strict=False))
    options = "".join(
        f"<div{attributes(class_='sb-option', data_right=option.right)}><label>"
        f'<input type="{control}" name="choice" value="{option.index}"><span>{letter}. {rich(option.text)}</span>'
        f'</label><p class="sb-reason" hidden>{"✓" if option.right else "✗"} {rich(option.reason)}</p></div>'
        for letter, option in lettered
    )
    key = "".join(
        f"<p>{letter} {'✓' if option.right else '✗'} {rich(option.reason)}</p>" for letter, option in lettered
    )
    choices = form(f"<fieldset><legend>{rich(question.stem)}</legend>{options}</fieldset>")
    return (
        f'<sb-question class="sb-widget" id="question-{question.id}" data-question="{question.id}">'
        f"{header(number or '思考', badge=question.kind)}{choices}{actions(button('check', '检查', primary=True))}"
        '<div class="sb-feedback" role="status"></div>'
        f'<noscript><details class="sb-fold"><summary>答案</summary>{key}</details></noscript></sb-question>'
    )
