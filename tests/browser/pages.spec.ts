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

test("the site carries its third-party notices", async ({ request }) => {
  const notices = await (await request.get("THIRD-PARTY-NOTICES.txt")).text();
  for (const name of ["Pyodide", "katex", "@codemirror/view", "Material for MkDocs", "numpy", "micropip"]) {
    expect(notices).toContain(name);
  }
});
