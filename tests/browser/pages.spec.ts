import { everyPage, expect, layOutWhole, test, withoutPython } from "./fixtures";

test("every page loads on a phone without scrolling sideways or showing raw maths", async ({ page, context }) => {
  test.setTimeout(600_000);
  await withoutPython(context);
  await page.setViewportSize({ width: 375, height: 700 });
  for (const url of everyPage()) {
    await page.goto(url);
    await layOutWhole(page);
    const found = await page.evaluate(() => {
      for (const fold of document.querySelectorAll("article details")) fold.open = true;
      const width = document.documentElement.scrollWidth;
      for (const exempt of document.querySelectorAll(".katex, pre, code, .sb-code, noscript")) exempt.remove();
      return {
        width,
        raw: document.querySelector("article").textContent.match(/.{0,20}(\$|\\[a-z(]|\*\*|\[\[|@\[).{0,20}/g),
      };
    });
    expect.soft(found, url).toEqual({ width: 375, raw: null });
  }
});

test("the widest tables fit on A4 paper, without the buttons", async ({ page, context }) => {
  await withoutPython(context);
  await page.setViewportSize({ width: Math.floor(((210 - 2 * 18) / 25.4) * 96), height: 1000 });
  await page.emulateMedia({ media: "print" });
  for (const url of ["11-site-investigation/report/", "09-slopes/slices/", "appendix/tables/"]) {
    await page.goto(url);
    await expect(page.locator(".sb-button:visible, .md-header:visible")).toHaveCount(0);
    const spare = await page
      .locator(".sb-scroll:visible")
      .evaluateAll((all) => all.map((box) => box.clientWidth - box.scrollWidth));
    expect(Math.min(...spare), url).toBe(0);
  }
});

test("the site carries its third-party notices", async ({ request }) => {
  const notices = await (await request.get("THIRD-PARTY-NOTICES.txt")).text();
  for (const name of ["Pyodide", "katex", "@codemirror/view", "Material for MkDocs", "numpy", "micropip"]) {
    expect(notices).toContain(name);
  }
});
