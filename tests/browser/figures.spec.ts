// Figures that move, and what a calculator gives to take away.

import { readFileSync } from "node:fs";
import { expect, field, open, press, test } from "./fixtures";

for (const id of ["slip-circle", "mohr-circle"]) {
  test(`${id} follows a drag and the arrow keys`, async ({ page }) => {
    const calculator = await open(page, id);
    const grip = calculator.locator(".sb-handle:not([data-x=''])").first();
    const moved = field(calculator, await grip.getAttribute("data-x"));
    const value = async () => Number(await moved.inputValue());
    const start = await value();
    await grip.hover();
    const box = await grip.boundingBox();
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 2 + 12, box.y + box.height / 2, { steps: 3 });
    await page.mouse.up();
    await expect(calculator).not.toHaveAttribute("data-stale");
    const dragged = await value();
    expect(dragged).toBeGreaterThan(start);
    await grip.press("ArrowLeft");
    await expect.poll(value).toBeCloseTo(dragged - Number(await grip.getAttribute("data-step")), 6);
    await expect(calculator).not.toHaveAttribute("data-stale");
    await expect(grip).toBeFocused();
  });
}

test("consolidation plays its isochrones through time", async ({ page }) => {
  const calculator = await open(page, "consolidation");
  const time = field(calculator, await calculator.locator("[data-plays]").getAttribute("data-plays"));
  const pictures = new Set();
  await press(calculator, "播放");
  await expect
    .poll(async () => pictures.add(await calculator.locator("figure").innerHTML()).size, { intervals: [100] })
    .toBeGreaterThan(3);
  await press(calculator, "暂停");
  await expect(calculator.getByRole("button", { name: "播放" })).toBeVisible();
  expect(Number(await time.inputValue())).toBeGreaterThan(0);
});

test("a calculator prints alone, and downloads as CSV and SVG", async ({ page }) => {
  await page.addInitScript(() => Object.assign(window, { print() {} }));
  const calculator = await open(page, "phase");
  const saved = async (label) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(calculator, label)]);
    return readFileSync(await download.path(), "utf8");
  };
  expect(await saved("下载结果 CSV")).toMatch(/^\uFEFF.*孔隙比 e,0\.83956,/s);
  expect(await saved("下载图 SVG")).toMatch(/^<svg xmlns=.*<style>.*土粒/s);
  await press(calculator, "打印");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".sb-widget:visible")).toHaveCount(1);
  await expect(page.locator("article h2:visible, .sb-button:visible")).toHaveCount(0);
  await expect(calculator.locator(".sb-working")).toBeVisible();
});
