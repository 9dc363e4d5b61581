// Inside a worker: loading Pyodide and its packages from the site, with progress and a reason for any failure.

import type { loadPyodide, PyodideAPI } from "pyodide";
import type { Loading } from "./protocol";

const ROOT = new URL("../../", import.meta.url).href;
const MISSING = /ModuleNotFoundError[^'\n]*'(\w+)/;
const REPORT_MS = 200;
/** Where builder/sitecustomize.py imports from. */
const ARCHIVES = "/lib/archives";
/** What Python starts without. */
export const LIBRARY = ["stdlib_numpy", "stdlib_rest"];

let download = { what: "", received: 0, total: 0 };
let reportedAt = 0;
const added = new Set<string>();

function report(loading: Loading): void {
  reportedAt = performance.now();
  postMessage(loading);
}

/** Tell the page, which ends this worker. */
function fail(reason: string, outdated = false): Promise<never> {
  report({ state: "failed", reason, outdated });
  return new Promise(() => {});
}

export function urlOf(name: string): string {
  return ROOT + RUNTIME_FILES[name]?.path;
}

async function count(body: ReadableStream<Uint8Array>): Promise<void> {
  const reader = body.getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (download.received >= download.total) continue;
    download.received += chunk.value.length;
    if (performance.now() - reportedAt < REPORT_MS) continue;
    report({ state: "loading", what: download.what, fraction: Math.min(1, download.received / download.total) });
  }
}

// Pyodide has no progress callback, and waits for ever when some downloads fail. So its requests are watched.
const plainFetch = fetch;
/** Requests made ahead of Pyodide's own, which would come only after several round trips. */
const early = new Map<string, Promise<Response>>();
globalThis.fetch = async (input, options) => {
  const url = input instanceof Request ? input.url : String(input);
  const made = early.get(url);
  if (made && early.delete(url)) return made;
  if (!url.startsWith(`${ROOT}assets/`)) return plainFetch(input, options);
  const doing = `下载 ${url.split("/").at(-1)} 时`;
  const response = await plainFetch(input, options).catch(() => fail(`${doing}网络不通`));
  if (!response.ok) return fail(`${doing}服务器返回 ${response.status}`, response.status === 404);
  const copy = response.clone().body;
  if (copy) count(copy).catch(() => fail(`${doing}连接中断`));
  return response;
};

/** Do something that downloads these files, showing its progress on the page. */
async function loading<T>(what: string, names: string[], work: () => Promise<T>): Promise<T> {
  download = { what, received: 0, total: names.reduce((sum, name) => sum + (RUNTIME_FILES[name]?.size ?? 0), 0) };
  report({ state: "loading", what, fraction: 0 });
  const result = await work().catch((error) => fail(`启动时出错（${String(error).slice(-120)}）`));
  download.total = 0;
  report({ state: "ready" });
  return result;
}

async function bytesOf(name: string): Promise<Uint8Array> {
  return new Uint8Array(await (await fetch(urlOf(name))).arrayBuffer());
}

function install(python: PyodideAPI, name: string, bytes: Uint8Array): void {
  added.add(name);
  if (name === "openpyxl") {
    python.unpackArchive(bytes, "zip", { extractDir: python.runPython("import site; site.getsitepackages()[0]") });
    python.runPython("import importlib; importlib.invalidate_caches()");
  } else {
    python.FS.writeFile(`${ARCHIVES}/${name}`, bytes);
    python.pyimport("sitecustomize").archives.add(name);
  }
}

/** Start Python with some archives in place, all downloaded side by side, and then `finish` setting it up. */
export function startPython<T>(archives: string[], finish: (python: PyodideAPI) => Promise<T>): Promise<T> {
  return loading("Python", ["pyodide.asm.wasm", "stdlib_core", ...archives], async () => {
    if (typeof WebAssembly === "undefined") return fail("这个浏览器不支持 WebAssembly");
    for (const url of ["pyodide.asm.wasm", "stdlib_core", "pyodide-lock.json"].map(urlOf)) early.set(url, fetch(url));
    const contents = archives.map(async (name) => ({ name, bytes: await bytesOf(name) }));
    const loader: { loadPyodide: typeof loadPyodide } = await import(urlOf("pyodide.mjs"));
    const python = await loader.loadPyodide({
      indexURL: new URL(".", urlOf("pyodide.mjs")).href,
      stdLibURL: urlOf("stdlib_core"),
      async fsInit(FS) {
        FS.mkdirTree(ARCHIVES);
        for (const { name, bytes } of await Promise.all(contents)) {
          FS.writeFile(`${ARCHIVES}/${name}`, bytes);
          added.add(name);
        }
      },
    });
    Object.assign(globalThis, { python }); // for the developer tools and the benchmark
    return finish(python);
  });
}

/** Add the archives that are not there yet. Returns whether there were any. */
export async function addArchives(python: PyodideAPI, what: string, names: string[]): Promise<boolean> {
  const missing = names.filter((name) => !added.has(name));
  if (!missing.length) return false;
  await loading(what, missing, () =>
    Promise.all(missing.map(async (name) => install(python, name, await bytesOf(name)))),
  );
  return true;
}

export async function loadPackage(python: PyodideAPI, name: string): Promise<void> {
  await python.loadPackage(name, { messageCallback: () => {} });
  if (!python.loadedPackages[name]) throw new Error(`${name} 没有装上`);
}

/** If `error` says that a module is missing, fetch what holds it. Returns whether the work should be tried again. */
export async function supplied(python: PyodideAPI, error: string): Promise<boolean> {
  const module = MISSING.exec(error)?.[1];
  if (module === "numpy" && !python.loadedPackages.numpy) {
    await addArchives(python, "numpy", ["stdlib_numpy"]);
    await loading("numpy", ["numpy"], () => loadPackage(python, "numpy").then(() => python.runPython("import numpy")));
    return true;
  }
  return module !== undefined && addArchives(python, module, module === "openpyxl" ? [...LIBRARY, module] : LIBRARY);
}
