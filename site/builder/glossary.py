"""The glossary: each chapter's ``terms.txt``, a line a term."""

from dataclasses import dataclass
from functools import cache

from builder.blocks import BookError
from builder.book import Book, Chapter
from builder.paths import DOCS


@dataclass(frozen=True)
class Term:
    """``url`` is the page that teaches it, and ``anchor`` the heading there."""

    name: str
    english: str
    url: str
    anchor: str
    meaning: str
    aliases: tuple[str, ...]

    @property
    def location(self) -> str:
        return f"{self.url}#{self.anchor}" if self.anchor else self.url


def _term(chapter: Chapter, line: str) -> Term:
    name, english, place, meaning, aliases = [*(cell.strip() for cell in line.split("|")), "", "", "", ""][:5]
    stem, _, anchor = place.partition("#")
    page = next((page for page in chapter.pages if page.path.stem == stem), None)
    if not meaning or page is None or (anchor and f"{{#{anchor}}}" not in page.text):
        raise BookError(
            f"{chapter.folder}/terms.txt: {line!r} is not 'term | English | page#anchor | meaning | aliases'"
        )
    return Term(name, english, page.url, anchor, meaning, tuple(aliases.split()))


@cache
def read_glossary(book: Book) -> dict[str, Term]:
    """The terms by name. One that two chapters list belongs to the first."""
    terms: dict[str, Term] = {}
    for chapter in book.chapters:
        file = DOCS / chapter.folder / "terms.txt"
        for line in filter(str.strip, file.read_text(encoding="utf-8").splitlines() if file.exists() else ()):
            term = _term(chapter, line)
            terms.setdefault(term.name, term)
    return terms
