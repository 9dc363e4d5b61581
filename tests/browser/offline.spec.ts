// These tests have a server of their own, which caches as GitHub Pages does and can be cut off or redeployed.

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { contentType } from "../benchmarks/server.mjs";
import { answer, test as base, expect, fill, PHASE, part, press, result, ringAnswers, SITE, stored } from "./fixtures";

const NEXT = "0123456789ab";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const built = readdirSync(`${SITE}/assets`)
      .find((name) => name.startsWith("book-"))
      .slice(5);
    const host = { build: built, down: false, url: "", served: new Set() };
    const server = createServer((request, response) => {
      if (host.down) return request.destroy();
      const path = new URL(request.url, host.url).pathname.replace("/soilbook", "").replace(/\/$/, "/index.html");
      const file = SITE + path.replace(host.build, built);
      if (!existsSync(file) || (host.build !== built && path.includes(built))) return response.writeHead(404).end();
      host.served.add(path.slice(1).replace("index.html", ""));
      const type = path.split(".").at(-1);
      const body = readFileSync(file);
      response.writeHead(200, {
        "content-type": contentType(path),
        "cache-control": "max-age=600",
      });
      response.end(["html", "js", "json"].includes(type) ? body.toString().replaceAll(built, host.build) : body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    host.url = `http://127.0.0.1:${server.address().port}/soilbook/`;
    await use(host);
    server.close();
    server.closeAllConnections();
  },
  baseURL: ({ host }, use) => use(host.url),
});
test.use({ serviceWorkers: "allow", expectedErrors: /Failed to load resource|fetching the script/ });

const calculator = (page) => page.locator("[data-calculator=phase]");

async function cutOff(page, host) {
  host.down = true;
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

function kept(page, host) {
  return page.evaluate(
    async (name) => (await (await caches.open(name)).keys()).map(({ url }) => url).join(),
    `soilbook:/soilbook/:${host.build}`,
  );
}

async function visit(page, host) {
  await page.goto(PHASE);
  await expect.poll(() => kept(page, host)).toMatch(/(?=.*phase\/)(?=.*asm\.wasm)(?=.*stdlib_core)(?=.*main\.js)/);
  const unkept = (urls) => [...host.served].filter((path) => path !== "sw.js" && !urls.includes(host.url + path));
  await expect.poll(async () => unkept(await kept(page, host))).toEqual([]);
}

async function calculates(page) {
  await fill(calculator(page), { gamma: "18", w: "20" });
  await expect(result(calculator(page), "e")).toHaveText("0.800");
}

test("a visited page works offline, and a new deployment replaces it whole", async ({ page, host }) => {
  await visit(page, host);
  await cutOff(page, host);
  await page.reload();
  const exercise = page.locator("[data-exercise=phase-ring-readings]");
  await answer(exercise, (await ringAnswers(exercise)).right);
  await expect(part(exercise, "e")).toHaveAttribute("data-verdict", "correct");
  await page.goto("02-clay-chemistry/");
  await expect(page.locator("h1")).toHaveText("没有网络");

  Object.assign(host, { down: false, build: NEXT });
  await page.goto("about/");
  await expect(page.locator("sb-build")).toHaveAttribute("data-build", NEXT);
  await page.evaluate(() => navigator.serviceWorker.ready.then((registration) => registration.update()));
  const pagesInOlder = (name) =>
    caches
      .keys()
      .then(
        ([old]) => old !== name && caches.match("../01-physical-properties/phase/", { cacheName: old }).then(Boolean),
      );
  await expect.poll(() => page.evaluate(pagesInOlder, `soilbook:/soilbook/:${NEXT}`)).toBe(false);
  await cutOff(page, host);
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(PHASE);
  await calculates(page);
  expect(new Set(fetched.flatMap((url) => /book-(\w+)/.exec(url)?.[1] ?? []))).toEqual(new Set([NEXT]));
  expect((await stored(page)).items["phase-ring-readings"].attempts).toHaveLength(1);
});

test("one button saves the whole book, and carries on after a break", async ({ page, host }) => {
  await page.goto("study/progress/");
  const saver = page.locator("sb-save-book");
  await expect(saver).toContainText(/还需下载约 [\d.]+ MB/);
  await press(saver, "保存全书");
  await expect(saver).toContainText(/[\d.]+ MB \/ [\d.]+ MB/);
  host.down = true;
  await expect(saver).toContainText("没有保存完");
  host.down = false;
  await press(saver, "保存全书");
  await expect(saver).toContainText("全书已保存");
  await cutOff(page, host);
  await page.goto("03-seepage/flow-net/");
  const cell = page.locator("[data-cell]").first();
  await press(cell, "运行");
  await expect(cell).not.toHaveAttribute("data-running");
  await expect(page.locator("html")).toHaveAttribute("data-cell-state", "ready");
  await expect(cell.locator(".sb-error")).toHaveCount(0);
});

test("the browser offers to install the site", async ({ playwright, launchOptions, host }, { outputDir }) => {
  // It installs nothing from a private window, which is what the other tests have.
  const context = await playwright.chromium.launchPersistentContext(outputDir, launchOptions);
  const page = await context.newPage();
  await page.goto(host.url + PHASE);
  const session = await context.newCDPSession(page);
  const { manifest } = await session.send("Page.getAppManifest");
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  await context.close();
  expect(installabilityErrors).toEqual([]);
  expect(manifest).toMatchObject({ startUrl: host.url, scope: host.url });
});

test.describe("with no service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a page of a new build never runs on the old scripts", async ({ page, host }) => {
    await page.goto("01-physical-properties/");
    await expect
      .poll(() =>
        page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.endsWith("pages.xml"))),
      )
      .toBe(true);
    host.build = NEXT;
    await page.locator(`.md-nav__link[href$="phase/"]`).first().click();
    await expect(page.locator("script[type=module]")).toHaveAttribute("src", new RegExp(NEXT));
    await calculates(page);
  });

  test("an open page whose code has gone offers a reload, and keeps the input", async ({ page, host }) => {
    await page.goto("01-physical-properties/");
    await page.evaluate((url) => fetch(url).then((response) => response.text()), `../${PHASE}`);
    host.build = NEXT;
    await page.locator(`.md-nav__link[href$="phase/"]`).first().click();
    await fill(calculator(page), { gamma: "18", w: "20" });
    await press(page, "本书可能已更新，刷新");
    await expect(result(calculator(page), "e")).toHaveText("0.800");
    await expect(page.locator("sb-build")).toHaveAttribute("data-build", NEXT);
  });
});

test.describe("a worker that dies", () => {
  test.use({ serviceWorkers: "block", expectedErrors: /dead/ });

  test("is started again, and the input is answered", async ({ page }) => {
    await page.goto(PHASE);
    await expect(page.locator("html")).toHaveAttribute("data-engine-state", "ready");
    await page
      .workers()
      .find((worker) => worker.url().includes("engine"))
      .evaluate(() => void setTimeout(reportError, 50, new Error("dead")));
    await expect(page.locator(".sb-banners")).toContainText("程序意外退出");
    await calculates(page);
  });
});
