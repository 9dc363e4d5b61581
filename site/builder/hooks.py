"""MkDocs glue: hands each page to the extension, and the finished site to the asset step."""

import os
import re
import sys
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

sys.path[:0] = [str(folder) for folder in Path(__file__).resolve().parents[1:3]]

from builder.assets import install_runtime, install_scripts
from builder.book import Book
from builder.catalogue import write_catalogue
from builder.extension import SoilbookExtension
from builder.installable import make_installable
from builder.search import finish_index, with_stand_ins, without_stand_ins
from builder.theme_script import patch_theme_script
from builder.typesetter import Typesetter
from builder.version import book_folder, build_id, npm_version

book = Book()
extension = SoilbookExtension(book)
typeset = Typesetter()
urls: list[str] = []
left_out = tuple(f"{chapter.folder}/" for chapter in book.all_chapters if chapter not in book.chapters)


def on_config(config: MkDocsConfig) -> None:
    extensions: list[Any] = config.markdown_extensions
    extensions.append(extension)
    config.extra.update(build=build_id(), book=book_folder(), fonts=f"assets/katex-{npm_version('katex')}")
    assert config.nav is not None
    config.nav[1:1] = [{c.pages[0].title: [page.source for page in c.pages]} for c in book.chapters]


def on_files(files: Files, config: MkDocsConfig) -> None:
    for file in [file for file in files if file.src_uri.startswith(left_out)]:
        files.remove(file)


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    extension.page_url = page.url
    urls.append(page.url)
    page.meta["in_chapter"] = any(page.url.startswith(f"{chapter.folder}/") for chapter in book.chapters)
    if page.is_homepage and "ch01" not in (chapter.package for chapter in book.chapters):
        return "# 土力学与地基基础"  # its widgets belong to chapter 1
    return markdown


def on_page_content(html: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    page.meta["first_module"] = next(iter(re.findall(r'data-module="([\w.]+)"', html)), "")
    return with_stand_ins(html)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> str:
    try:
        return typeset(without_stand_ins(output))
    except Exception as error:
        error.add_note(f"in {page.file.src_uri}")
        raise


@event_priority(-50)  # after the search plugin has written its index
def on_post_build(config: MkDocsConfig) -> None:
    site = Path(config.site_dir)
    write_catalogue(book, site / book_folder() / "study", typeset)
    typeset.close()
    empty_index = finish_index(site, extension.terms)
    patch_theme_script(site, site / book_folder() / "theme.js", urls, empty_index)
    if os.environ.get("SOILBOOK_STATIC"):  # for pictures of the pages, which need no Python
        install_scripts(site)
        return
    install_runtime(site, [chapter.package for chapter in book.chapters])
    install_scripts(site)
    make_installable(site, config.site_name)
