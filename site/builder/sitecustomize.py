"""Runs inside Pyodide as it starts, before Pyodide's own modules. ``bytecode.py`` puts it in the standard library.

Importing is most of a cold start. So this imports from zips of bytecode, without unpacking them and without
``zipimport``'s finder, which loads each module twice; it spares ``dataclasses`` its compiling; and it lets Pyodide
start without ``asyncio``.
"""

import gc
import marshal
import os
import sys
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType
from typing import Any
from zipimport import zipimporter

FOLDER = "/lib/archives"
PYC_HEADER = 16


class Archives:
    """A finder and loader over zips. A package's modules may lie in several of them."""

    def __init__(self) -> None:
        self.zips = [zipimporter(path) for path in sys.path if path.endswith(".zip")]
        self.methods: dict[str, CodeType] = {}

    def add(self, name: str) -> None:
        self.zips.append(zipimporter(f"{FOLDER}/{name}"))

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        for archive in self.zips:
            for file in (f"{stem}.pyc", f"{stem}/__init__.pyc"):
                if data := _read(archive, file):
                    state = data, _read(archive, f"{stem}.methods")
                    spec = ModuleSpec(name, self, origin=f"{archive.archive}/{file}", loader_state=state)  # type: ignore[arg-type]
                    spec.has_location = True
                    if file.endswith("/__init__.pyc"):
                        spec.submodule_search_locations = [f"{archive.archive}/{stem}"]
                    return spec
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        (data, methods), module.__spec__.loader_state = module.__spec__.loader_state, None
        if methods:
            self.methods |= marshal.loads(methods)
        if module.__name__ == "dataclasses":
            vars(module)["exec"] = self.exec_methods
        exec(marshal.loads(data[PYC_HEADER:]), vars(module))

    def exec_methods(self, source: str, *scopes: dict[str, Any]) -> None:
        """``exec`` for the text that ``dataclasses`` writes for a class, which the build may have compiled already."""
        exec(self.methods.get(source, source), *scopes)


def _read(archive: zipimporter, file: str) -> bytes:
    try:
        return archive.get_data(file)
    except OSError:
        return b""


def _leave_out_event_loop() -> None:
    """Pyodide imports these two whether or not anything is awaited. The book's own code awaits nothing."""
    sys.modules["asyncio"] = ModuleType("asyncio")
    sys.modules["pyodide.webloop"] = webloop = ModuleType("pyodide.webloop")
    vars(webloop)["_initialize_event_loop"] = lambda: None


gc.set_threshold(50_000)  # starting up makes many objects and no garbage
archives = Archives()
for _name in os.listdir(FOLDER):
    archives.add(_name)
sys.meta_path.insert(len(sys.meta_path) - 1, archives)  # after the built-in and frozen modules
if not archives.find_spec("asyncio"):
    _leave_out_event_loop()
