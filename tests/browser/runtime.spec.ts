import { footprint, turnTo } from "../benchmarks/responding.mjs";
import { answer, expect, field, fill, holdBack, PHASE, part, press, result, ringAnswers, test } from "./fixtures";

test("input given before Python is ready is answered when it is", async ({ page, context }) => {
  const release = await holdBack(context, "pyodide.asm.wasm");
  await page.goto(PHASE);
  const calculator = page.locator("[data-calculator=phase]");
  const exercise = page.locator("[data-exercise=phase-ring-readings]");
  await fill(calculator, { gamma: "18", w: "20", Gs: "2.7" });
  await answer(exercise, (await ringAnswers(exercise)).right);
  await expect(page.getByRole("progressbar", { name: "加载进度" })).toBeVisible();
  await expect(calculator).toHaveAttribute("data-stale");
  await expect(exercise).toContainText("正在加载");
  release();
  await expect(result(calculator, "e")).toHaveText("0.800");
  await expect(part(exercise, "Sr")).toHaveAttribute("data-verdict", "correct");
});

test("Enter before the page's script has come does not send a one-field form away", async ({ page, context }) => {
  const release = await holdBack(context, "book-*/main.js");
  await page.goto("01-physical-properties/consistency/", { waitUntil: "commit" });
  const exercise = page.locator("[data-exercise=consistency-activity]");
  await answer(exercise, { A: "99" });
  release();
  await page.waitForLoadState();
  await expect(field(exercise, "A")).toHaveValue("99");
  expect(new URL(page.url()).search).toBe("");
  await field(exercise, "A").press("Enter");
  await expect(part(exercise, "A")).toHaveAttribute("data-verdict", "wrong");
});

test("what is typed before the page's script has come is kept, beside earlier answers", async ({ page, context }) => {
  const exercise = page.locator("[data-exercise=phase-ring-readings]");
  await page.goto(PHASE);
  await fill(exercise, { w: "11", e: "0.7" });
  const release = await holdBack(context, "book-*/main.js");
  await page.reload({ waitUntil: "commit" });
  await fill(exercise, { w: "22" });
  release();
  await expect(field(exercise, "e")).toHaveValue("0.7");
  await expect(field(exercise, "w")).toHaveValue("22");
});

test("Python starts once and survives page changes", async ({ page }) => {
  let workers = 0;
  page.on("worker", (worker) => worker.url().includes("engine") && workers++);
  await page.goto(PHASE);
  await expect(page.locator("html")).toHaveAttribute("data-engine-state", "ready");
  await fill(page.locator("[data-calculator=phase]"), { gamma: "18", w: "20" });
  await page.locator(".md-footer__link--next").click();
  await expect(page.locator("[data-calculator=phase]")).toHaveCount(0);
  await page.goBack();
  await expect(result(page.locator("[data-calculator=phase]"), "e")).toHaveText("0.800");
  expect(workers).toBe(1);
});

test("pages that were left are let go", async ({ page, baseURL }) => {
  await page.goto(PHASE);
  await expect(page.locator("html")).toHaveAttribute("data-engine-state", "ready");
  const nodesAfter = async (visits) => {
    for (let n = 0; n < visits; n++) {
      for (const url of ["01-physical-properties/earthwork/", PHASE]) await turnTo(page, baseURL + url);
    }
    return (await footprint(page)).nodes;
  };
  const before = await nodesAfter(1);
  expect(await nodesAfter(10)).toBeLessThan(1.5 * before);
});

test.describe("a failed download", () => {
  test.use({ expectedErrors: /Failed to load resource|sitecustomize|not a Zip file/ });

  const lost = (route) => route.abort();
  const garbled = (route) => route.fulfill({ body: "<h1>请先登录校园网</h1>" });
  const FAULTS = {
    "pyodide.asm.wasm": lost,
    "pyodide.asm.mjs": lost,
    "ch01-code.zip": lost,
    "engine-worker.js": lost,
    "core-code.zip": garbled,
  };

  for (const [file, fault] of Object.entries(FAULTS)) {
    test(`of ${file} is explained, and a retry keeps the input`, async ({ page, context }) => {
      await context.route(`**/${file}`, fault);
      await page.goto(PHASE);
      const calculator = page.locator("[data-calculator=phase]");
      await fill(calculator, { gamma: "18", w: "20" });
      await expect(calculator).toContainText("Python 没能加载");
      await expect(page.locator("h1")).toBeVisible();
      await context.unroute(`**/${file}`);
      await press(page.locator(".sb-banners"), "重试");
      await expect(result(calculator, "e")).toHaveText("0.800");
      await expect(field(calculator, "w")).toHaveValue("20");
    });
  }
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("a page has its maths, figures and default results", async ({ page }) => {
    await page.goto(PHASE);
    await expect(page.locator(".katex-display").first()).toBeVisible();
    await expect(page.locator("figure svg").first()).toBeVisible();
    await expect(result(page.locator("[data-calculator=phase]"), "e")).toHaveText(((2.7 * 1.24) / 1.82 - 1).toFixed(3));
    await expect(page.locator("[data-cell] .sb-cell-output")).toContainText("gamma_d");
  });
});
