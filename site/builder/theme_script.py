"""Two changes to Material's script, which has no settings for them. The build stops if they no longer apply.

Material follows a link in place only if the sitemap lists it with this port and path. Anywhere but at ``site_url``
every link would load a whole new page, and Python with it. So the script is pointed at a list of relative addresses.

It also downloads and indexes the whole book for search as each page opens, which on a phone takes longer than
starting Python. So it gets an empty index, and ``site/src/search-worker.ts`` fetches the real one at the first query.
The empty one is inside the script, because the theme would never try a failed download of it again.

The patched script lies with the build's own: offline copies take a path under ``assets/`` never to change.
"""

import re
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import quote

from builder.blocks import BookError

_PATCHES = (
    (
        r'(function \w+\(\w+,(\w+)\)\{let \w+=new Map;for\(let \w+ of \w+\("url".{0,60}?new URL\(\w+\.textContent)\)',
        r"\1,\2)",
    ),
    (r'"sitemap\.xml"', '"pages.xml"'),
)


def patch_theme_script(site: Path, target: Path, urls: Iterable[str], empty_index: str) -> None:
    """Write ``pages.xml``, and move the script to ``target``, patched."""
    entries = "".join(f"<url><loc>./{url}</loc></url>" for url in urls)
    (site / "pages.xml").write_text(f"<urlset>{entries}</urlset>", encoding="utf-8")
    (bundle,) = site.glob("assets/javascripts/bundle.*.min.js")
    script = bundle.read_text(encoding="utf-8")
    index = (r'"search/search_index\.json"', f'"data:application/json,{quote(empty_index)}"')
    for pattern, replacement in (*_PATCHES, index):
        script, count = re.subn(pattern, replacement, script)
        if count != 1:
            raise BookError("Material's script has changed: adapt site/builder/theme_script.py to it")
    target.write_text(script, encoding="utf-8")
    bundle.unlink()
