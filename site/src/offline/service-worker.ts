// Serves the book from its offline copy when the network fails, and moves that copy to a new build all at once.

import { BOOK, isPage, isShell, neverChanges, Shelf, WHOLE } from "./shelf";

// The project is checked against the window's types, which lack these.
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

const PATIENCE_MS = 3000;
const shelf = new Shelf(new URL(".", location.href));
const OFFLINE = `<!doctype html><html lang="zh"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>没有网络</title><h1>没有网络</h1><p>这一页还没有保存到本机。读过的页面可以离线打开；联网后，可以在“学习进度”里保存全书。</p>
<p><a href="javascript:history.back()">返回上一页</a></p></html>`;

async function olderCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(shelf.prefix) && name !== shelf.name);
}

/** Fetch this build's version of all that was kept. If any of it fails, the old build stays in charge. */
async function carryOver(): Promise<void> {
  const kept = (await Promise.all((await olderCaches()).map((name) => shelf.paths(name)))).flat();
  if (kept.includes(WHOLE)) await shelf.saveWhole();
  else if (kept.length) {
    const unversioned = (path: string): string =>
      path.replace(/^assets\/book-\w+\//, BOOK).replace(/-\d[\d.]*\/|-\w{8}\.zip$/, "");
    const wanted = new Set(kept.map(unversioned));
    // An older build may have divided the standard library differently.
    const hadLibrary = kept.some((path) => /\/(numpy-|stdlib_rest)/.test(path));
    const isWanted = (path: string): boolean =>
      isShell(path) || wanted.has(unversioned(path)) || (hadLibrary && path.includes("/stdlib_"));
    await shelf.save(Object.keys(await shelf.files()).filter(isWanted));
  }
  await worker.skipWaiting();
}

/** A tab that is still open on the last build keeps that build's scripts. All else of older builds goes. */
async function tidy(): Promise<void> {
  const older = await olderCaches();
  const last = older.pop();
  await Promise.all(older.map((name) => caches.delete(name)));
  if (last) {
    const cache = await caches.open(last);
    const stale = (await shelf.paths(last)).filter((path) => !path.startsWith("assets/book-"));
    await Promise.all(stale.map((path) => cache.delete(shelf.root + path)));
  }
  await worker.clients.claim();
}

async function respond(event: WorkerEvent, path: string): Promise<Response> {
  const fixed = neverChanges(path);
  const kept = await caches.match(
    shelf.root + path,
    fixed ? { ignoreVary: true } : { ignoreVary: true, cacheName: shelf.name },
  );
  if (kept && fixed) return kept;
  // "no-cache" asks the server, so that a page is not up to ten minutes older than its scripts.
  const fresh = fetch(event.request, fixed ? {} : { cache: "no-cache" }).then((response) => {
    event.waitUntil(shelf.put(path, response.clone()).catch(() => {}));
    return response;
  });
  if (kept)
    return Promise.race([
      fresh.catch(() => kept),
      new Promise<Response>((give) => setTimeout(give, PATIENCE_MS, kept)),
    ]);
  if (!isPage(path)) return fresh;
  return fresh.catch(() => new Response(OFFLINE, { status: 503, headers: { "content-type": "text/html" } }));
}

worker.addEventListener("install", (event) => event.waitUntil(carryOver()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0] ?? "";
  if (event.request.method !== "GET" || !address.startsWith(shelf.root.href)) return;
  event.respondWith(respond(event, address.slice(shelf.root.href.length).replace(/index\.html$/, "")));
});
