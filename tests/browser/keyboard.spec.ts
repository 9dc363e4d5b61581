// The book without a pointer.

import { expect, field, holdBack, open, PHASE, part, result, ringAnswers, test } from "./fixtures";

const PAGES = ["04-stress/self-weight/", "07-shear-strength/limit-equilibrium/", "study/progress/", "study/exam/"];

/** In the page: what is wrong with where the focus is, or null once it has come round. */
async function inspectFocus() {
  window.reached ??= new Set();
  if (document.activeElement === document.body || reached.has(document.activeElement)) return null;
  const fault = () => {
    const focused = document.activeElement;
    reached.add(focused);
    const shown = focused.matches(".md-option") ? focused.nextElementSibling : focused;
    const { left, right, top, bottom } = shown.getClientRects()[0] ?? new DOMRect();
    const middle = (from, to, most) => (Math.max(from, 0) + Math.min(to, most)) / 2;
    const seen = document.elementFromPoint(middle(left, right, innerWidth), middle(top, bottom, innerHeight));
    const inSight = seen && (shown.contains(seen) || seen.contains(shown));
    const ringed = getComputedStyle(shown.closest(".cm-editor") ?? shown).outlineStyle !== "none";
    const wrong = !inSight ? "out of sight" : !ringed && focused.name !== "query" ? "no ring" : "";
    return wrong && `${wrong}: ${focused.outerHTML.slice(0, 120)}`;
  };
  // Panels slide, the editor may take the place of the plain code, and it draws its ring a moment late.
  for (let tries = 0; tries < 100 && fault(); tries++) await new Promise((later) => setTimeout(later, 50));
  return fault();
}

async function tabTo(page, target) {
  for (let stops = 0; stops < 200; stops++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused({ timeout: 1 });
}

for (const width of [375, 1280]) {
  test(`at ${width} px, Tab reaches every control, in sight and with a ring`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    for (const url of PAGES) {
      await page.goto(url, { waitUntil: "networkidle" });
      await expect(page.locator(".sb-banners > *")).toHaveCount(0);
      const faults = [];
      do {
        await page.keyboard.press("Tab");
        faults.push(await page.evaluate(inspectFocus));
      } while (faults.at(-1) !== null);
      const missed = await page
        .locator("article :is(a[href], button, input:not([type=radio]), select, summary, .sb-handle):visible")
        .evaluateAll((all) => all.filter((each) => !reached.has(each) && !each.disabled).map((each) => each.outerHTML));
      expect.soft([...faults.filter(Boolean), ...missed], url).toEqual([]);
    }
  });
}

test("the drawer opens, pages and closes by keys", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(PHASE);
  const opener = page.locator(".md-header__button[for=__drawer]");
  const drawer = page.locator(".md-sidebar--primary");
  await tabTo(page, opener);
  await page.keyboard.press("Enter");
  await expect(drawer.locator(":focus")).toContainText("第 1 章");
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
  await expect(drawer).toBeHidden();
  await page.keyboard.press("Enter");
  await expect(drawer.locator(":focus")).toContainText("第 1 章");
  await page.keyboard.press("Enter");
  await tabTo(page, drawer.getByRole("link", { name: "第 3 章" }));
  await page.keyboard.press("Enter");
  await expect(page.locator("h1")).toContainText("第 3 章");
});

test("a section is found and worked through by keys", async ({ page }) => {
  const { keyboard } = page;
  await page.goto("about/");
  await keyboard.press("/");
  await keyboard.type("三相比例指标");
  await expect(page.locator(".md-search-result__link").first()).toHaveAttribute("href", /phase/);
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");

  const calculator = page.locator("[data-calculator=phase]");
  await tabTo(page, field(calculator, "gamma"));
  await keyboard.type("18");
  await tabTo(page, field(calculator, "w"));
  await keyboard.type("20");
  await expect(result(calculator, "e")).toHaveText("0.800");

  const cell = page.locator("[data-cell]").first();
  await tabTo(page, cell.getByRole("button", { name: "运行" }));
  await cell.locator(".cm-content").waitFor();
  await keyboard.press("Shift+Tab");
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("6 * 7");
  await keyboard.press("ControlOrMeta+Enter");
  await expect(cell.locator(".sb-cell-output")).toHaveText("42");

  const question = page.locator("[data-question]:has([type=radio])").first();
  await tabTo(page, question.locator("input").first());
  await keyboard.press("Space");
  await keyboard.press("Enter");
  await expect(question.locator(".sb-feedback")).toContainText(/[✓✗]/);

  const exercise = page.locator("[data-exercise=phase-ring-readings]");
  for (const [name, value] of Object.entries((await ringAnswers(exercise)).right)) {
    await tabTo(page, field(exercise, name));
    await keyboard.type(String(value));
  }
  await keyboard.press("Enter");
  await expect(part(exercise, "Sr")).toHaveAttribute("data-verdict", "correct");
});

test("a button that removes itself leaves the focus nearby", async ({ page }) => {
  const calculator = await open(page, "self-weight-stress");
  await calculator.getByRole("button", { name: "删除第 1 行" }).press("Enter");
  await expect(calculator.locator("sb-table :focus")).toHaveCount(1);
  await calculator.getByRole("button", { name: "撤销" }).press("Enter");
  await expect(calculator.locator("sb-table :focus")).toHaveCount(1);
});

test("an editor that arrives late takes over the focus from the plain code", async ({ page, context }) => {
  const release = await holdBack(context, "editor-*.js");
  await page.goto(PHASE);
  const cell = page.locator("[data-cell]").first();
  await cell.locator(".sb-code pre").focus();
  release();
  await expect(cell.locator(".cm-content")).toBeFocused();
});

test("an editor that arrives late leaves the focus alone if it is elsewhere", async ({ page, context }) => {
  const release = await holdBack(context, "editor-*.js");
  await page.goto(PHASE);
  const cell = page.locator("[data-cell]").first();
  await cell.getByRole("button", { name: "运行" }).focus();
  release();
  await cell.locator(".cm-content").waitFor();
  await expect(cell.getByRole("button", { name: "运行" })).toBeFocused();
});

test("a new result keeps the focus on the working", async ({ page, context }) => {
  const release = await holdBack(context, "pyodide.asm.wasm");
  const calculator = await open(page, "phase");
  const fold = calculator.locator("[data-fold=working] > summary");
  await field(calculator, "gamma").fill("18");
  await field(calculator, "w").fill("20");
  await fold.focus();
  release();
  await expect(result(calculator, "e")).toHaveText("0.800");
  await expect(fold).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(calculator.locator("[data-fold=working] .katex").first()).toBeVisible();
  await expect(calculator).not.toHaveAttribute("data-stale");
  await expect(fold).toBeFocused();
});
