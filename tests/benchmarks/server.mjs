// Serves dist/ gzipped from memory, counts the bytes, and can throttle them. The browser's own throttling would not
// reach the workers.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

const TYPES = {
  html: "text/html",
  js: "text/javascript",
  mjs: "text/javascript",
  css: "text/css",
  wasm: "application/wasm",
  xml: "text/xml",
};
const CHUNK = 32_768;

export const contentType = (file) => TYPES[file.split(".").at(-1)] ?? "application/octet-stream";

/** Serves the site under /soilbook/, and Pyodide as it comes from npm under /stock/. */
export async function benchServer(site) {
  const zipped = new Map();
  const state = {
    log: [],
    bitsPerSecond: Number.POSITIVE_INFINITY,
    url: "",
    close: () => server.close().closeAllConnections(),
  };
  let lineFreeAt = 0;

  function fileOf(path) {
    const name = path.replace(/^\/\w+\//, "").replace(/(^|\/)$/, "$1index.html");
    const places = path.startsWith("/stock/") ? ["node_modules/pyodide", ".cache/wheels"] : [site];
    return places.map((place) => `${place}/${name}`).find(existsSync);
  }

  const server = createServer(async (request, response) => {
    const path = new URL(request.url, state.url).pathname;
    if (path === "/stock/") return response.writeHead(200, { "content-type": "text/html" }).end("<title>stock</title>");
    const file = fileOf(path);
    if (!file) return response.writeHead(404).end();
    if (!zipped.has(file)) zipped.set(file, gzipSync(readFileSync(file)));
    const body = zipped.get(file);
    state.log.push({ path, bytes: body.length });
    const type = contentType(file);
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip", "cache-control": "max-age=600" });
    if (state.bitsPerSecond === Number.POSITIVE_INFINITY) return response.end(body);
    for (let at = 0; at < body.length; at += CHUNK) {
      const chunk = body.subarray(at, at + CHUNK);
      lineFreeAt = Math.max(lineFreeAt, performance.now() - 20) + (8000 * chunk.length) / state.bitsPerSecond;
      await sleep(lineFreeAt - performance.now());
      response.write(chunk);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  state.url = `http://127.0.0.1:${server.address().port}/`;
  return state;
}
