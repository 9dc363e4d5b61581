// Every browser test runs against dist/ under a sub-path, and fails on a console error or a request to another host.

import { readdirSync, readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.mjs";
import { turnTo as followLink } from "../benchmarks/responding.mjs";

export const SITE = process.env.SOILBOOK_SITE ?? "dist";
export const PHASE = "01-physical-properties/phase/";
export const RECORD_KEY = "soilbook:/soilbook/:record";

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve(SITE, { base: "/soilbook/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** For tests that break a download on purpose. */
  expectedErrors: [null, { option: true }],
  guard: [
    async ({ context, expectedErrors }, use) => {
      const faults = [];
      context.on("console", (line) => line.type() === "error" && faults.push(`${line.text()} ${line.location().url}`));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(`outside: ${request.url()}`);
      });
      await use();
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export const field = (widget, name) => widget.locator(`[name="${name}"]`);
export const part = (widget, name) => widget.locator(`[data-part="${name}"]`);
export const result = (widget, name) => widget.locator(`[data-result="${name}"]`);
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), RECORD_KEY);

export async function fill(widget, texts) {
  for (const [name, text] of Object.entries(texts)) await field(widget, name).fill(String(text));
}

export async function answer(widget, texts) {
  await fill(widget, texts);
  await field(widget, Object.keys(texts).at(-1)).press("Enter");
}

/** The exercise `phase-ring-readings`, solved from the numbers in its statement with the definitions alone. */
export async function ringAnswers(widget) {
  await expect(widget).not.toHaveAttribute("data-stale");
  const printed = await widget.locator(".sb-statement annotation").allTextContents();
  const [V, m, ms, Gs] = printed.map((tex) => Number(/= ([\d.]+)/.exec(tex)[1]));
  const solids = ms / Gs;
  return {
    right: { w: (100 * (m - ms)) / ms, e: (V - solids) / solids, Sr: (100 * (m - ms)) / (V - solids) },
    onTotalMass: (100 * (m - ms)) / m,
    following: (w) => (Gs * (1 + w / 100) * V) / m - 1,
  };
}

/** The page, other than the home page, that holds a calculator. */
function pageOf(id) {
  const files = readdirSync("docs", { recursive: true }).filter((file) => /^(?!dev).+[/\\].+\.md$/.test(file));
  const file = files.find((name) => readFileSync(`docs/${name}`, "utf8").includes(`/// calculator | ${id}\n`));
  return file.replaceAll("\\", "/").replace(".md", "/");
}

export async function open(page, id) {
  await page.goto(pageOf(id));
  return page.locator(`[data-calculator=${id}]`);
}

/** Follow a link to a calculator from another section, which keeps Python running. */
export async function turnTo(page, id) {
  await followLink(page, `../../${pageOf(id)}`);
  return page.locator(`[data-calculator=${id}]`);
}

/** Widgets out of sight have only a guessed size, so lay them all out before measuring a page. */
export function layOutWhole(page) {
  return page.addStyleTag({ content: "* { content-visibility: visible !important }" });
}

export const everyPage = () => readFileSync(`${SITE}/pages.xml`, "utf8").match(/(?<=<loc>\.\/)[^<]*/g);

/** Hold back a download until the function that this returns is called. */
export async function holdBack(context, file) {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await context.route(`**/${file}`, (route) => held.then(() => route.continue()));
  return release;
}

/** For tests that open many pages: Python would start afresh on each. */
export function withoutPython(context) {
  return context.route("**/engine-worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
}
