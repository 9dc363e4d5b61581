"""The chapters against their floors and the house style."""

import re
from collections import Counter

import pytest
from shelf import BOOK

from builder.blocks import substitute
from pycore.course.items import Calculator

# Thousands of Chinese characters outside the widgets, then figures, examples, exercises and questions.
FLOORS = {
    "appendix": (0, 0, 0, 0, 0, "unit-conversion"),
    "00": (3, 3, 0, 0, 6, ""),
    "01": (12, 12, 9, 16, 36, "gradation phase earthwork relative-density consistency classification compaction"),
    "02": (5, 6, 2, 2, 18, "specific-surface double-layer"),
    "03": (
        9,
        10,
        7,
        12,
        24,
        "capillary-rise permeability pumping-test layered-permeability seepage-stress seepage-failure flow-net",
    ),
    "04": (
        8,
        10,
        7,
        12,
        22,
        "self-weight-stress contact-pressure point-load rectangle-load strip-load circle-load newmark-chart stress-bulb",
    ),
    "05": (
        8,
        8,
        6,
        12,
        22,
        "compressibility layerwise-settlement code-settlement stress-history-settlement elastic-settlement",
    ),
    "06": (6, 6, 4, 8, 16, "consolidation staged-consolidation settlement-forecast secondary-compression"),
    "07": (10, 10, 7, 14, 26, "mohr-circle strength-envelope pore-pressure stress-path undrained-strength"),
    "08": (10, 10, 8, 14, 24, "at-rest-pressure rankine coulomb trial-wedge gravity-wall sheet-pile"),
    "09": (8, 8, 6, 10, 20, "infinite-slope taylor-slope slip-circle slope-search noncircular-slip"),
    "10": (8, 7, 6, 12, 22, "critical-load ultimate-bearing code-bearing plate-load"),
    "11": (5, 4, 2, 3, 12, "soil-statistics borehole-log"),
    "12": (
        10,
        10,
        8,
        12,
        20,
        "frost-depth footing-size weak-layer plain-footing wall-footing pad-footing foundation-beam cross-beam raft",
    ),
    "13": (9, 8, 7, 10, 20, "pile-capacity pile-group pile-cap negative-friction pile-uplift lateral-pile caisson"),
    "14": (6, 6, 5, 7, 16, "dynamic-compaction cushion compaction-pile sand-drain composite-foundation"),
    "15": (5, 4, 3, 4, 14, "loess expansive-soil"),
    "16": (4, 3, 3, 5, 12, "site-class liquefaction seismic-bearing"),
    "lab": (
        9,
        10,
        0,
        0,
        20,
        "lab-density lab-water-content lab-specific-gravity lab-grain-size lab-limits "
        "lab-compaction lab-permeability lab-oedometer lab-direct-shear lab-triaxial",
    ),
}
HAN = "[\u4e00-\u9fff]"

chapters = pytest.mark.parametrize("chapter", BOOK.chapters, ids=lambda chapter: chapter.folder)
pages = pytest.mark.parametrize("page", [p for c in BOOK.chapters for p in c.pages], ids=lambda page: page.source)


def prose(page):
    return substitute(page.text, lambda block: "")


@chapters
def test_chapter_meets_its_floors(chapter):
    thousands, *floors, calculators = FLOORS[chapter.key]
    counts = Counter(placed.block.kind for placed in chapter.placed)
    have = [counts[kind] for kind in ("figure", "example", "exercise", "question")]
    assert all(n >= floor for n, floor in zip(have, floors, strict=True)), (have, floors)
    assert sum(len(re.findall(HAN, prose(page))) for page in chapter.pages) >= thousands * 1000
    assert {placed.block.id for placed in chapter.placed if placed.block.kind == "calculator"} >= set(
        calculators.split()
    )


def test_every_item_stands_in_the_book_once():
    placed = Counter(placed.block.id for chapter in BOOK.chapters for placed in chapter.placed)
    assert [id for id, count in placed.items() if count > 1] == []
    assert [id for id in BOOK.items if id not in placed] == []


@pages
def test_a_page_that_calculates_has_a_cell_and_practice(page):
    kinds = {block.kind for block in page.blocks}
    if any(isinstance(BOOK.items.get(block.id, [None])[0], Calculator) for block in page.blocks):
        assert "cell" in kinds
        assert kinds & {"exercise", "question"}


@pages
def test_house_style(page):
    text = prose(page)
    assert not re.search(r"^#+ .*\$", text, re.MULTILINE), "maths in a heading breaks the table of contents"
    assert not re.search(r"^## (?!.*\{#[a-z0-9-]+\}$)", text, re.MULTILINE), "a ## heading needs an {#anchor}"
    assert re.findall(rf"{HAN}\n{HAN}", text) == [], "a line break inside a paragraph shows as a space"
    for before, id, after in re.findall(rf"({HAN} )?@\[([\w-]+)\]({HAN})?", text):
        assert not (BOOK.find(id).number and (before or after)), f"write 见@[{id}] 的, which prints as 见图 1-3 的"
    words = re.sub(r"\$\$.*?\$\$|\$[^$\n]*\$|`[^`\n]*`|\]\([^)]*\)", " ", text, flags=re.DOTALL)
    assert "$" not in words
    assert re.findall(rf"{HAN}[A-Za-z0-9]|[A-Za-z0-9]{HAN}|{HAN}[,;:?]", words) == [], "spacing or punctuation"
    for sentence in re.split("[。\n]", text):
        if re.search("粘[土性粒聚]|含水量|容重|朗金|库伦", sentence):
            assert re.search("旧|也称|写作|译作|又称", sentence), f"an old term: {sentence}"
