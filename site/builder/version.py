"""The id of a build. Scripts and pycore lie in a folder named after it, so a page can only load its own."""

import hashlib
import json
from functools import cache

from builder.paths import ROOT


@cache
def build_id() -> str:
    """A hash of everything that the site is made from."""
    files = [ROOT / name for name in ("mkdocs.yml", "package-lock.json", "requirements.txt")]
    files += [path for folder in ("docs", "pycore", "site") for path in sorted((ROOT / folder).rglob("*"))]
    digest = hashlib.sha256()
    for path in files:
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(ROOT).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:12]


def book_folder() -> str:
    """This build's own folder, from the site's root."""
    return f"assets/book-{build_id()}"


def npm_version(package: str) -> str:
    """The version of an installed npm package."""
    return str(json.loads((ROOT / "node_modules" / package / "package.json").read_text(encoding="utf-8"))["version"])
