"""Small pieces of HTML that the widgets share."""

from html import escape


def attributes(**values: object) -> str:
    """Attributes from keywords: ``data_x`` becomes ``data-x``; True is a bare attribute; None and False are left out."""
    given = {name.rstrip("_").replace("_", "-"): v for name, v in values.items() if v is not None and v is not False}
    return "".join(f" {name}" if v is True else f' {name}="{escape(str(v))}"' for name, v in given.items())


def button(action: str, label: str, *, primary: bool = False, **others: object) -> str:
    """A button that a widget's script answers."""
    style = "sb-button sb-primary" if primary else "sb-button"
    return f'<button type="button"{attributes(class_=style, data_action=action, **others)}>{label}</button>'


def actions(*buttons: str) -> str:
    """A row of buttons."""
    return f'<div class="sb-actions">{"".join(buttons)}</div>'


def form(content: str, style: str | None = None) -> str:
    """A form that goes nowhere. With the usual method, Enter before the script has come would reload the page."""
    return f'<form{attributes(class_=style)} method="dialog" novalidate>{content}</form>'


def details(name: str, summary: str, content: str, *, open: bool = False) -> str:
    """A fold. Its name lets the script keep it open or shut when the content is replaced."""
    return f"<details{attributes(class_='sb-fold', data_fold=name, open=open)}><summary>{summary}</summary>{content}</details>"


def header(kind: str, title: str = "", badge: str = "") -> str:
    """A widget's heading; the arguments are HTML."""
    tag = f'<span class="sb-badge">{badge}</span>' if badge else ""
    return f'<header class="sb-header"><span class="sb-kind">{kind}</span><span class="sb-title">{title}</span>{tag}</header>'


def text_input(name: str, value: str = "", **others: object) -> str:
    """A field for a number. It is a text field, since a phone's number pad has no minus sign, "e" or unit."""
    quiet = 'type="text" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"'
    return f"<input {quiet}{attributes(name=name, value=value, **others)}>"


STATUS = '<div class="sb-status" role="status"></div>'
