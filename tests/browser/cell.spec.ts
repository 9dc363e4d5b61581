import { answer, expect, PHASE, part, press, RECORD_KEY, ringAnswers, stored, test } from "./fixtures";

async function open(page) {
  await page.goto(PHASE);
  const cell = page.locator("[data-cell=phase-error-growth]");
  await cell.scrollIntoViewIfNeeded();
  return { cell, code: cell.locator(".cm-content"), output: cell.locator(".sb-cell-output") };
}

async function write(page, code, text) {
  await code.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

test("a cell prints, imports numpy, draws, and explains its errors", async ({ page }) => {
  const { cell, code, output } = await open(page);
  const run = (text) => write(page, code, text).then(() => press(cell, "运行"));
  await run("import numpy as np, sys\nprint(sys.platform, np.arange(101).sum(), '<b>x</b>')");
  await expect(output).toHaveText("emscripten 5050 <b>x</b>");
  await run("from pycore.soil import phase\nphase(e=1, Sr=0.5, Gs=2.7)");
  await expect(output.locator("svg.sb-svg")).toBeVisible();
  await expect(output.locator(".katex").first()).toBeVisible();
  await run("x = 1\nprint(x / 0)");
  await expect(output).toContainText("第 2 行：print(x / 0)");
  await expect(output).not.toContainText("pycore");
  await run("class A:\n    def _repr_html_(self): return '<p onclick=\"alert(1)\">hi</p><script>1</script>'\nA()");
  await expect(output.locator("figure")).toHaveJSProperty("innerHTML", "<p>hi</p>");
});

test("a cell has the whole standard library and an event loop, which the engine starts without", async ({ page }) => {
  const { cell, code, output } = await open(page);
  const program = [
    "import asyncio, dataclasses, importlib.metadata, pprint",
    "Point = dataclasses.make_dataclass('Point', ['x'])",
    "print(type(asyncio.get_event_loop()).__name__, pprint.pformat(Point(1)), '土'.encode('gbk').hex())",
  ];
  await write(page, code, program.join("\n"));
  await press(cell, "运行");
  await expect(output).toHaveText("WebLoop Point(x=1) cdc1");
});

test("endless programs are stopped, and the checkers go on working", async ({ page }) => {
  const { cell, code, output } = await open(page);
  const run = (text) => write(page, code, text).then(() => press(cell, "运行"));
  await run("while True: print('土' * 50)");
  await expect(output).toContainText("输出太多");

  await run("print('go')\nwhile True: pass");
  await expect(output).toHaveText("go");
  await press(cell, "停止");
  await expect(cell).toContainText("已停止");

  await run("while True: pass");
  await expect(cell).toContainText("正在运行");
  const exercise = page.locator("[data-exercise=phase-ring-readings]");
  await answer(exercise, (await ringAnswers(exercise)).right);
  await expect(part(exercise, "w")).toHaveAttribute("data-verdict", "correct");
  await expect(cell).toContainText("已自动停止");
  await run("6 * 7");
  await expect(output).toHaveText("42");
});

test("edits are kept, and a cell that the book has changed says so", async ({ page }) => {
  let { cell, code } = await open(page);
  await write(page, code, "print('mine')");
  ({ cell, code } = await open(page));
  await expect(code).toHaveText("print('mine')");
  await expect(cell).not.toContainText("后来更新过");

  const record = await stored(page);
  record.cells["phase-error-growth"].base = "older";
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [RECORD_KEY, JSON.stringify(record)]);
  ({ cell, code } = await open(page));
  await expect(cell).toContainText("后来更新过");
  await press(cell, "恢复原样");
  await expect(code).toContainText("from pycore.soil import phase");
  await expect(cell).not.toContainText("后来更新过");
  await press(cell, "撤销");
  await expect(code).toHaveText("print('mine')");
});
