// Puts Pyodide, its standard library and pycore's bytecode into a built site. `assets.py` gives the job on stdin.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { loadPyodide, version } from "pyodide";

const PYODIDE = dirname(fileURLToPath(import.meta.resolve("pyodide/package.json")));
const SCRIPT = readFileSync(new URL("bytecode.py", import.meta.url), "utf8");
const STARTUP = readFileSync(new URL("sitecustomize.py", import.meta.url), "utf8");

/** @type {{ runtime: string, book: string, numpy: string, bundles: Record<string, string[]>, standard: string[] }} */
const job = JSON.parse(readFileSync(0, "utf8"));

for (const name of ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm"]) {
  copyFileSync(join(PYODIDE, name), join(job.runtime, name));
}

// The lock file lists only what the site serves, so Pyodide never asks for anything else.
const served = readdirSync(job.runtime);
const lock = JSON.parse(readFileSync(join(PYODIDE, "pyodide-lock.json"), "utf8"));
lock.packages = Object.fromEntries(
  Object.entries(lock.packages).filter(([, entry]) => served.includes(entry.file_name)),
);
writeFileSync(join(job.runtime, "pyodide-lock.json"), JSON.stringify(lock));

// This Python starts as the engine does, so what it has imported is what the engine needs.
const python = await loadPyodide({
  fsInit: async (FS, { sitePackages }) => {
    FS.mkdirTree("/lib/archives");
    FS.writeFile(`${sitePackages}/sitecustomize.py`, STARTUP);
  },
});
python.runPython(SCRIPT);

const PARTS = ["core", "numpy", "rest"];
const hash = createHash("sha256")
  .update(version + SCRIPT + STARTUP + job.standard)
  .digest("hex")
  .slice(0, 8);
const cached = (/** @type {string} */ part) => join(".cache", "stdlib", `stdlib_${part}-${hash}.zip`);
const loadedWith = python.globals.get("loaded_with");
const core = loadedWith([...job.standard, "encodings.cp437", "encodings.ascii"]);
await python.loadPackage(resolve(job.numpy), { messageCallback: () => {} });
const numpy = loadedWith(["numpy", "numpy.typing"]);
if (!existsSync(cached("rest"))) {
  python.globals.get("split_standard_library")(STARTUP, python.toPy({ core, numpy }));
  mkdirSync(dirname(cached("core")), { recursive: true });
  for (const part of PARTS) {
    writeFileSync(`${cached(part)}.part`, python.FS.readFile(`/${part}.zip`));
    renameSync(`${cached(part)}.part`, cached(part));
  }
}
for (const part of PARTS) copyFileSync(cached(part), join(job.runtime, `stdlib_${part}-${hash}.zip`));

python.mountNodeFS("/project", resolve("."));
python.runPython("sys.path.append('/project'); sys.dont_write_bytecode = True");
for (const [name, files] of Object.entries(job.bundles)) {
  python.globals.get("compile_bundle")("/project", files, "/bundle.zip");
  writeFileSync(join(job.book, `${name}-code.zip`), python.FS.readFile("/bundle.zip"));
}
