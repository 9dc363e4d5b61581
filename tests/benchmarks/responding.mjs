// How fast the loaded book answers, and whether its memory stays level. All of it runs in one tab, as a reader would.

import { pagesOf } from "./loading.mjs";

/** Follow a link in place, as the theme does. */
export async function turnTo(page, url) {
  await page.evaluate((href) => {
    document.querySelector("article").dataset.left = "";
    document.body.appendChild(Object.assign(document.createElement("a"), { href })).click();
    document.body.lastElementChild.remove();
  }, url);
  await page.locator("article:not([data-left])").waitFor({ state: "attached" });
}

/** In the page: the times from an edit, or from Enter, to the laid-out result. The first of each warms up. */
async function timeWidgets(runs) {
  const times = { checks: {}, calculators: {} };
  const frame = () => new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
  async function sample(widget, act) {
    widget.scrollIntoView();
    const samples = [];
    for (let run = 0; run <= runs; run++) {
      await frame();
      const start = performance.now();
      await new Promise((done) => act(run, done));
      widget.getBoundingClientRect();
      samples.push(performance.now() - start);
    }
    return samples.slice(1);
  }
  for (const widget of document.querySelectorAll("[data-calculator]")) {
    const fields = [...widget.querySelectorAll("form input[type=text]")].filter(
      (input) => Number(input.value) && input.offsetParent,
    );
    const [field, start] = [fields[0], Number(fields[0].value)];
    times.calculators[widget.dataset.calculator] = await sample(widget, (run, done) => {
      widget.addEventListener("sb-updated", done, { once: true });
      field.value = String(+(start * (1 + (run + 1) / 1000)).toPrecision(6));
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
  for (const widget of document.querySelectorAll("[data-exercise]")) {
    const fields = [...widget.querySelectorAll("[data-part] [name]")];
    times.checks[widget.dataset.exercise] = await sample(widget, (run, done) => {
      // Wrong answers in every part are the slow case: each is followed through and diagnosed.
      for (const field of fields) field.value = field.options?.[1].value ?? String(0.61 + run / 100);
      fields[0].dispatchEvent(new Event("input", { bubbles: true }));
      const watcher = new MutationObserver(() => done(watcher.disconnect()));
      watcher.observe(fields[0].closest("[data-part]"), { attributeFilter: ["data-verdict"] });
      fields[0].dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    });
  }
  return times;
}

export async function responseTimes(page, root, site, runs) {
  const times = { checks: {}, calculators: {} };
  for (const { path } of pagesOf(site).filter(({ html }) => /data-(exercise|calculator)=/.test(html))) {
    await turnTo(page, root + path);
    const found = await page.evaluate(timeWidgets, runs);
    Object.assign(times.checks, found.checks);
    Object.assign(times.calculators, found.calculators);
  }
  return times;
}

/** The page's heap after collection plus Python's memory, in MB, and the count of DOM nodes. */
export async function footprint(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const [{ usedSize }, { nodes }] = [
    await session.send("Runtime.getHeapUsage"),
    await session.send("Memory.getDOMCounters"),
  ];
  const engine = page.workers().find((worker) => worker.url().includes("engine"));
  return { mb: (usedSize + (await engine.evaluate(() => globalThis.python._module.HEAPU8.length))) / 1e6, nodes };
}

/** Growth over 1,000 calculations and 100 page changes. */
export async function memoryGrowth(page, here, there) {
  for (const url of [there, here]) await turnTo(page, url);
  const before = await footprint(page);
  await page.evaluate(async () => {
    const widget = document.querySelector("[data-calculator]");
    const field = widget.querySelector("[name=w]");
    for (let n = 0; n < 1000; n++) {
      field.value = String(10 + n / 100);
      field.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((done) => widget.addEventListener("sb-updated", done, { once: true }));
    }
  });
  for (let n = 0; n < 100; n++) await turnTo(page, n % 2 ? here : there);
  const after = await footprint(page);
  return { mb: after.mb - before.mb, nodes: after.nodes - before.nodes };
}
