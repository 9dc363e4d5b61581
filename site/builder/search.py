"""Search in Chinese: the glossary as jieba's user dictionary, and as signposts in the index."""

import json
import logging
import re
from collections.abc import Mapping
from html import escape, unescape
from pathlib import Path

import jieba

from builder.glossary import Term
from pycore.working.tex import plain

_FREQUENCY = 20_000
_LONGEST_FORMULA = 24


def with_stand_ins(html: str) -> str:
    """Keep TeX out of the index. A formula in a sentence is indexed as plain text, so that an excerpt can be read."""

    def stand_in(formula: re.Match[str]) -> str:
        text = plain(f"${unescape(formula[1])}$")
        return f"<sb-indexed>{escape(text) if len(text) <= _LONGEST_FORMULA else '…'}</sb-indexed>{formula[0]}"

    html = re.sub(r'<span class="arithmatex">\\\((.*?)\\\)</span>', stand_in, html)
    return re.sub(r'class="(?:math|arithmatex)"', r"\g<0> data-search-exclude", html)


def without_stand_ins(html: str) -> str:
    """The page as it is served, once it has been indexed."""
    return re.sub("<sb-indexed>.*?</sb-indexed>", "", html)


def teach_jieba(terms: Mapping[str, Term]) -> None:
    """By default jieba cuts 地基承载力 as 地基承载/力, and a search for 承载力 misses."""
    jieba.setLogLevel(logging.WARNING)
    for term in terms.values():
        for word in (term.name, *term.aliases):
            jieba.add_word(word, _FREQUENCY)


def finish_index(site: Path, terms: Mapping[str, Term]) -> str:
    """Put each term's names in the tags of the section that teaches it. Returns an empty index of the same settings."""
    path = site / "search" / "search_index.json"
    index = json.loads(path.read_text(encoding="utf-8"))
    entries = {entry["location"]: entry for entry in index["docs"]}
    for term in terms.values():
        entry = entries[term.location]
        entry.setdefault("tags", []).extend(escape(name) for name in (term.name, *term.aliases, term.english))
    path.write_text(json.dumps(index, ensure_ascii=False, separators=(",", ":")), encoding="utf-8")
    signposts = {name.lower(): term.location for term in terms.values() for name in (*term.aliases, term.english)}
    signposts |= {term.name.lower(): term.location for term in terms.values()}
    path.with_name("terms.json").write_text(json.dumps(signposts, ensure_ascii=False), encoding="utf-8")
    return json.dumps({"config": index["config"], "docs": []})
