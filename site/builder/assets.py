"""The asset step: scripts, styles, the Python runtime and the third-party notices, put into a built site."""

import json
import re
import shutil
import subprocess
import zipfile
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from builder.imports import plan
from builder.notices import write_notices
from builder.paths import BUILDER, ROOT
from builder.version import book_folder, build_id, npm_version
from builder.wheels import pyodide_wheels
from pycore.drawing.style import site_css

WORKBOOK_READER = ("openpyxl", "et_xmlfile")


def _node(script: str, **job: object) -> None:
    subprocess.run(["node", str(BUILDER / script)], input=json.dumps(job, default=str).encode(), check=True, cwd=ROOT)


def _pack_workbook_reader(runtime: Path) -> None:
    """openpyxl is pure Python, so the installed copy serves the browser too."""
    with zipfile.ZipFile(runtime / f"openpyxl-{metadata.version('openpyxl')}.zip", "w") as archive:
        for file in (file for name in WORKBOOK_READER for file in metadata.files(name) or ()):
            if file.suffix == ".py":
                archive.writestr(zipfile.ZipInfo(file.as_posix()), file.read_binary(), zipfile.ZIP_DEFLATED)


def install_runtime(site: Path, packages: Iterable[str]) -> None:
    """Add Python, with the code of these chapter packages."""
    runtime, book = site / "assets" / f"pyodide-{npm_version('pyodide')}", site / book_folder()
    runtime.mkdir(parents=True, exist_ok=True)
    wheels = pyodide_wheels()
    for wheel in wheels:
        shutil.copy(wheel, runtime)
    _pack_workbook_reader(runtime)
    list(WheelBuilder(str(ROOT)).build(directory=str(book), versions=["standard"]))
    _node("runtime.mjs", runtime=runtime, book=book, numpy=wheels[0], **plan(packages))
    write_notices(site / "THIRD-PARTY-NOTICES.txt", wheels, WORKBOOK_READER)


def install_scripts(site: Path) -> None:
    """Add the scripts and styles. The workers learn where each runtime file is, by its name up to any version."""
    book = site / book_folder()
    runtime = [*site.glob("assets/pyodide-*/*"), *book.glob("*.zip"), *book.glob("*.whl")]
    files = {
        re.sub(r"-.*\.(zip|whl)", "", file.name): {
            "path": file.relative_to(site).as_posix(),
            "size": file.stat().st_size,
        }
        for file in sorted(runtime)
    }
    (search,) = site.glob("assets/javascripts/workers/search.*.min.js")
    _node("bundle.mjs", site=site, book=book, build=build_id(), files=files, search=search.relative_to(site).as_posix())
    (book / "figures.css").write_text(site_css(), encoding="utf-8")
    for unused in (*site.glob("assets/**/*.map"), *site.glob("assets/javascripts/lunr/wordcut.js")):
        unused.unlink()
