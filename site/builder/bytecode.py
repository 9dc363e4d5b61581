"""Compiles to bytecode, which saves the browser doing so at every start. ``runtime.mjs`` runs this inside Pyodide,
since only the Python that will load bytecode can make it.
"""

import dataclasses
import importlib.util
import marshal
import sys
import zipfile
from collections.abc import Collection, Iterable
from pathlib import Path
from types import CodeType
from typing import Any

# Other packages go whole into one part of the library, since `from package import module` cannot ask for a download.
DIVIDED = ("encodings", "importlib")

# By module, the text that `dataclasses` wrote for each class, compiled. `sitecustomize.py` uses it.
_methods: dict[str, dict[str, CodeType]] = {}


def _keep_methods(source: str, scope: dict[str, Any], names: dict[str, Any]) -> None:
    code = compile(source, "<string>", "exec", dont_inherit=True)
    _methods.setdefault(scope["__name__"], {})[source] = code
    exec(code, scope, names)


vars(dataclasses)["exec"] = _keep_methods
importlib.reload(sys.modules["_colorize"])  # the one module with dataclasses that Pyodide has already imported


def _module(file: str) -> str:
    return file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def _write(target: str, files: Iterable[tuple[str, bytes]]) -> None:
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in files:
            if methods := _methods.get(_module(name)):
                entry = zipfile.ZipInfo(f"{_module(name).replace('.', '/')}.methods")
                archive.writestr(entry, marshal.dumps(methods), zipfile.ZIP_DEFLATED, 9)
            if name.endswith(".py"):
                # Docstrings and assertions go, except from Pyodide's own modules, which read their docstrings.
                code = compile(data, name, "exec", optimize=0 if "pyodide" in name else 2, dont_inherit=True)
                name, data = name + "c", importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 9)


def _unit(module: str) -> str:
    names = module.split(".")
    return ".".join(names[: 2 if names[0] in DIVIDED else 1])


def loaded_with(modules: Iterable[str]) -> set[str]:
    """Import ``modules``, and name all that has been loaded so far. A module without a spec is a stand-in."""
    for module in modules:
        importlib.import_module(module)
    return {name for name, module in sys.modules.items() if getattr(module, "__spec__", None)}


def split_standard_library(startup: str, parts: dict[str, Collection[str]]) -> None:
    """Write ``/<part>.zip`` with each part's modules, less those of the parts before it, and ``/rest.zip``.

    ``startup`` is the text of the module ``sitecustomize``.
    """
    with zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip"))) as library:
        left = {name: library.read(name) for name in library.namelist() if not name.endswith("/")}
    left["sitecustomize.py"] = startup.encode()
    for part, modules in parts.items():
        units = set(map(_unit, modules))
        names = [name for name in left if _unit(_module(name)) in units]
        _write(f"/{part}.zip", ((name, left.pop(name)) for name in names))
    _write("/rest.zip", left.items())


def compile_bundle(root: str, files: Iterable[str], target: str) -> None:
    """Zip some of pycore's files as bytecode."""
    sources = {name: Path(root, name).read_bytes() for name in files}
    loaded_with(_module(name) for name, source in sources.items() if b"@dataclass" in source)
    _write(target, sources.items())
