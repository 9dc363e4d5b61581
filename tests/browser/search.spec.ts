import { expect, test } from "./fixtures";

// Each query, and the page that teaches it. Old spellings, English, and phrases that the glossary lacks are among them.
const TAUGHT = {
  "00-introduction/soil-and-foundations": ["持力层"],
  "00-introduction/failures": ["比萨斜塔"],
  "01-physical-properties/phase": ["孔隙比", "含水量", "浮重度", "void ratio", "三相比例指标"],
  "01-physical-properties/gradation": ["不均匀系数"],
  "01-physical-properties/consistency": ["液性指数", "liquid limit"],
  "01-physical-properties/compaction": ["最优含水量"],
  "01-physical-properties/classification": ["粘土", "粉质粘土"],
  "02-clay-chemistry/minerals": ["蒙脱石", "粘土矿物"],
  "03-seepage/darcy": ["达西定律", "渗透系数"],
  "03-seepage/failure": ["管涌"],
  "03-seepage/flow-net": ["流网", "flow net"],
  "04-stress/effective-stress": ["有效应力原理"],
  "04-stress/self-weight": ["自重应力"],
  "04-stress/rectangle-load": ["角点法"],
  "05-settlement/oedometer": ["压缩模量"],
  "05-settlement/layerwise": ["分层总和法"],
  "05-settlement/stress-history": ["先期固结压力"],
  "06-consolidation/degree": ["固结度"],
  "07-shear-strength/coulomb": ["内摩擦角", "粘聚力"],
  "07-shear-strength/mohr-circle": ["莫尔圆"],
  "08-earth-pressure/rankine": ["朗金", "Rankine"],
  "08-earth-pressure/coulomb": ["库伦土压力"],
  "09-slopes/slices": ["条分法", "毕肖普"],
  "10-bearing-capacity/failure": ["承载力", "bearing capacity"],
  "11-site-investigation/in-situ": ["标准贯入试验"],
  "12-shallow-foundations/weak-layer": ["软弱下卧层"],
  "13-piles/negative-friction": ["负摩阻力"],
  "14-ground-improvement/composite": ["复合地基"],
  "15-special-soils/loess": ["湿陷性黄土"],
  "16-earthquakes/liquefaction": ["液化指数"],
  "lab/density": ["环刀法"],
};

test("a search finds the teaching section in its first three hits", async ({ page }) => {
  test.slow();
  await page.goto("about/");
  const box = page.locator(".md-search__input");
  const hits = page.locator(".md-search-result__item > .md-search-result__link:first-child");
  const search = async (query) => {
    await box.fill("");
    await expect(hits).toHaveCount(0);
    await box.fill(query);
    await expect(hits.first(), query).toBeVisible();
    return hits.evaluateAll((links) => links.map((link) => link.pathname));
  };
  for (const [url, queries] of Object.entries(TAUGHT)) {
    for (const query of queries) expect.soft((await search(query)).slice(0, 3), query).toContain(`/soilbook/${url}/`);
  }
});

test("the index holds symbols as plain text, and no TeX or widget text", async ({ request }) => {
  const index = (await (await request.get("search/search_index.json")).text()).replaceAll("\u200b", "");
  expect(index).toContain("预测时间全靠 cv。");
  expect(index.match(/\\\\mathrm|允许误差 1%|恢复默认|下载结果/g)).toBeNull();
});

test.describe("with the search files out of reach", () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test("a page opens, and its search works once they are back", async ({ page, context }) => {
    await context.route("**/search/*.json", (route) => route.abort());
    await page.goto("about/", { waitUntil: "networkidle" });
    await context.unroute("**/search/*.json");
    await page.locator(".md-search__input").fill("孔隙比");
    await expect(page.locator(".md-search-result__link").first()).toHaveAttribute("href", /phase/);
  });
});
