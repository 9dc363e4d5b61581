import { answer, everyPage, expect, layOutWhole, PHASE, test, withoutPython } from "./fixtures";

const SAMPLE = ["", "04-stress/self-weight/", "appendix/glossary/", "study/progress/", "study/exam/"];

async function seriousFaults(page) {
  await layOutWhole(page);
  await page.evaluate(() => {
    for (const fold of document.querySelectorAll("article details")) fold.open = true;
  });
  await page.waitForTimeout(400); // boxes that scroll are made focusable once the page is still
  await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  return page.evaluate(async () => {
    const { violations } = await axe.run({ exclude: [".katex-html", "math"] }, { resultTypes: ["violations"] });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.map(
      ({ id, nodes }) => `${id} ×${nodes.length}: ${nodes[0].html.slice(0, 150)} ${nodes[0].any[0]?.message}`,
    );
  });
}

/** A late download can keep the page from being still, so a fault counts only if it stays. */
const expectSound = (page, url) =>
  expect
    .configure({ soft: true })
    .poll(() => seriousFaults(page), url)
    .toEqual([]);

for (const [colorScheme, width] of Object.entries({ light: 1280, dark: 375 })) {
  test.describe(`in ${colorScheme}, axe-core finds nothing serious`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test("on the pages", async ({ page, context }) => {
      const urls = process.env.SOILBOOK_AXE === "all" ? everyPage() : SAMPLE;
      test.setTimeout(90_000 * urls.length);
      await withoutPython(context);
      for (const url of urls) {
        await page.goto(url);
        await expectSound(page, url);
      }
    });

    test("in a marked exercise", async ({ page }) => {
      await page.goto(PHASE);
      const exercise = page.locator("[data-exercise=phase-ring-readings]");
      await answer(exercise, { w: "1", e: "x" });
      await expect(exercise.locator("[data-verdict=wrong] [aria-live]")).toContainText("✗");
      await expectSound(page, PHASE);
    });
  });
}

test("a glossary term shows its meaning to the keyboard", async ({ page }) => {
  await page.goto("04-stress/self-weight/");
  const term = page.locator(".sb-term", { hasText: /^孔隙水压力$/ });
  await term.focus();
  expect(await term.evaluate((mark) => getComputedStyle(mark, "::after").content)).toContain("pore");
});
