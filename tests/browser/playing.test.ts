import { expect, test } from "vitest";
import { useChromium } from "./chromium.js";
import { openPlayground, startDev } from "./playground.js";

const newPage = useChromium();

async function withBundledMods(viewport?) {
  const [page, { url }] = await Promise.all([newPage(viewport), startDev("--port", "0")]);
  return { page, ...(await openPlayground(page, url)) };
}

const count = (test) =>
  `(function() local n = 0 for _, e in pairs(Ents) do if ${test} then n = n + 1 end end return n end)()`;
const MARKER = `e.prefab == "buildgridplacer"`;

test("a chest is built on a hexagonal grid, and then blocks the markers around it", async () => {
  const { page, ask, until, click, pick, choose } = await withBundledMods();
  await choose("geometric-placement", "Shape of the grid", "X_HEXAGON");
  await pick("Build", "Chest");
  await until(count(MARKER), "331");
  await click(41, -63);
  await until(count(`e.prefab == "treasurechest"`), "1");

  const [x, , z] = (await ask(`c_findnext("treasurechest").Transform:GetWorldPosition()`))
    .split("\t")
    .map(Number);
  const spacing = 0.5 * 1.00015;
  const row = z / ((spacing * Math.sqrt(3)) / 2);
  const column = x / spacing - row / 2;
  expect(row).toBeGreaterThan(1);
  expect(row).toBeCloseTo(Math.round(row), 4);
  expect(column).toBeCloseTo(Math.round(column), 4);

  const nearChest = `${MARKER} and e:IsNear(c_findnext("treasurechest"), 0.6)`;
  await until(count(`${nearChest} and e.AnimState:IsCurrentAnimation("off")`), "7");
  await page.locator("#world").press("Escape");
  await until(count(MARKER), "0");
  expect(await page.locator("#log :is(.error, .failure)").allTextContents()).toEqual([]);
});

test("an option and a switch apply at once, to what is already there", async () => {
  const { ask, card, choose } = await withBundledMods();
  const dummy = `c_findnext("dummy").GUID, c_findnext("dummy").components.health.maxhealth`;
  const [guid, usual] = (await ask(dummy)).split("\t");
  expect(usual).toBe("100");
  await choose("house-rules", "Monster health", "Double");
  expect(await ask(dummy)).toBe(`${guid}\t200`);
  await card("house-rules").getByRole("switch").uncheck();
  expect(await ask(dummy)).toBe(`${guid}\t100`);
});

test("the player walks, lays a trap that springs, is hurt, and wields a mod's spear", async () => {
  const { page, type, until, click, pick } = await withBundledMods();
  await pick("Build", "Tooth trap");
  await click(0, -70);
  await until("FindEntity(ThePlayer, 3, nil, { 'trap' }, { 'INLIMBO' }) ~= nil", "true");
  await page.locator("#world").press("Escape");
  await type("global('trap') trap = FindEntity(ThePlayer, 3, nil, { 'trap' }, { 'INLIMBO' })");
  await type(`c_findnext("dummy").Transform:SetPosition(trap.Transform:GetWorldPosition())`);
  await until(
    `trap.components.mine.issprung, c_findnext("dummy").components.health.currenthealth`,
    "true\t40",
  );

  await page.locator("#world").focus();
  await page.keyboard.down("s");
  await page.evaluate(async () => {
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
  });
  await page.keyboard.up("s");
  await until("select(3, ThePlayer.Transform:GetWorldPosition()) < trap:GetPosition().z - 1", "true");

  await pick("From mods", "storm spear");
  await until(`ThePlayer.components.inventory:GetEquippedItem("hands").prefab`, "storm_spear");
  await type("ThePlayer.components.health:Kill()");
  await expect.poll(() => page.locator("#health").textContent()).toBe("0 / 150");
  await page.getByRole("button", { name: "Revive" }).click();
  await until(`ThePlayer:HasTag("playerghost")`, "false");
});

test("a new mod joins a hook chain, and its time is counted", async () => {
  const { page, click, pick } = await withBundledMods();
  await page.getByRole("button", { name: "New mod" }).click();
  await page.locator("#tabs").getByText("Hooks").click();
  const chain = page.locator(".chain", { hasText: "GetPreciseGridPoint" }).locator("li");
  expect(await chain.allInnerTexts()).toEqual([
    "wide-grid\nAddHook",
    "geometric-placement\nAddHook",
    "original",
  ]);

  await page.locator("#tabs").getByText("Time").click();
  await pick("Build", "Chest");
  await click(-90, -50);
  const calls = page.locator("#time tr", { hasText: "wide-grid" }).first().locator("td").nth(1);
  await expect.poll(async () => Number(await calls.textContent())).toBeGreaterThan(0);
});

test("in a small window every panel can be reached, and nothing spills sideways", async () => {
  const { page } = await withBundledMods({ width: 420, height: 760 });
  for (const name of ["Editor", "Hooks", "Time", "Mods"]) {
    await page.locator("#tabs").getByText(name).click();
    expect(await page.locator(".panel:visible").getAttribute("id")).toBe(name.toLowerCase());
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(420);
  }
});
