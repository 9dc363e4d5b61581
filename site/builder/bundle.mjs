// Bundles site/src into a built site. `assets.py` gives the job on stdin.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import katex from "katex";

/** @type {{ site: string, book: string, build: string, search: string, files: Record<string, { path: string, size: number }> }} */
const job = JSON.parse(readFileSync(0, "utf8"));

/** @type {import("esbuild").Plugin} */
const onlyWoff2 = {
  name: "only-woff2",
  setup(builder) {
    builder.onLoad({ filter: /katex\.min\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, ""),
      loader: "css",
    }));
  },
};

/** @type {import("esbuild").BuildOptions} */
const common = {
  bundle: true,
  minify: true,
  charset: "utf8",
  target: ["es2022", "chrome100", "safari16"],
  define: {
    BUILD: JSON.stringify(job.build),
    RUNTIME_FILES: JSON.stringify(job.files),
    THEME_SEARCH_WORKER: JSON.stringify(job.search),
  },
  logLevel: "warning",
};

await build({
  ...common,
  entryPoints: {
    main: "site/src/main.ts",
    "engine-worker": "site/src/runtime/engine-worker.ts",
    "cell-worker": "site/src/runtime/cell-worker.ts",
  },
  outdir: job.book,
  splitting: true,
  format: "esm",
  loader: { ".woff2": "file" },
  assetNames: `../katex-${katex.version}/[name]`,
  plugins: [onlyWoff2],
});
await build({ ...common, entryPoints: ["site/src/offline/service-worker.ts"], outfile: join(job.site, "sw.js") });
await build({ ...common, entryPoints: ["site/src/search-worker.ts"], outdir: job.book });
