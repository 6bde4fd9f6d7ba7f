import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { useChromium } from "./chromium.js";
import { openPlayground, startDev } from "./playground.js";

const newPage = useChromium();

const tough = (health) => `AddPrefabPostInit("dummy", function(inst)
	inst.components.health:SetMaxHealth(${health})
end)
`;
const HEALTH = `c_findnext("dummy").components.health.maxhealth`;

async function editing(files = { "tough/modmain.lua": tough(111) }) {
  const folder = folderWith(files);
  const [page, server] = await Promise.all([newPage(), startDev(folder.root, "--port", "0")]);
  return { page, server, ...folder, ...(await openPlayground(page, server.url)) };
}

test("a file saved on disk reloads in the page, and the world stays", async () => {
  const { page, write, type, ask, until } = await editing();
  await type(`SpawnPrefab("treasurechest").Transform:SetPosition(2, 0, 3)`);
  const world = `ThePlayer.GUID, c_findnext("dummy").GUID, c_findnext("treasurechest"):GetPosition()`;
  const before = await ask(world);
  expect(await ask(HEALTH)).toBe("111");
  write("tough/modmain.lua", tough(222));
  await until(HEALTH, "222");
  expect(await ask(world)).toBe(before);
  expect(await page.getByLabel("Lua source").innerText()).toContain("SetMaxHealth(222)");
});

test("a broken file shows its error at its line, while the old version and the world run on", async () => {
  const { page, write, ask, until } = await editing();
  write("tough/modmain.lua", tough(222).replace("SetMaxHealth", "SetMaxHelth"));
  expect(await page.locator(".error-line").textContent()).toContain("SetMaxHelth(222)");
  expect(await page.locator(".error-message").textContent()).toContain("did you mean 'SetMaxHealth'?");
  expect(await page.locator("#toast").textContent()).toMatch(/tough\/modmain.lua:2.*the old version runs on/);
  expect(await ask(HEALTH)).toBe("111");
  await until(`GetTick() > ${await ask("GetTick()")} + 10`, "true");

  write("tough/modmain.lua", tough(333));
  await until(HEALTH, "333");
  expect(await page.locator(".error-line, #toast .error, .mod .error").count()).toBe(0);
});

test("an edit in the page applies, shows a syntax error, and can be taken back", async () => {
  const { page, ask } = await editing();
  const apply = async (source) => {
    await page.getByLabel("Lua source").press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
    await page.keyboard.press("ControlOrMeta+s");
  };
  await apply(tough(444));
  expect(await ask(HEALTH)).toBe("444");
  await apply("local fine = 1\nlocal = 2\n");
  expect(await page.locator(".error-line").textContent()).toBe("local = 2");
  expect(await ask(HEALTH)).toBe("444");
  await page.getByRole("button", { name: "Revert" }).click();
  expect(await ask(HEALTH)).toBe("111");
});

test("a mod that loops without end is switched off, and the world runs on", async () => {
  const { write, ask, until, card } = await editing();
  write(
    "tough/modmain.lua",
    `AddSimPostInit(function()
    GLOBAL.TheWorld:DoPeriodicTask(0.1, function() while true do end end)
  end)`,
  );
  await card("tough").getByText("the mod is switched off").waitFor();
  expect(await card("tough").getByRole("switch").isChecked()).toBe(false);
  await until(`GetTick() > ${await ask("GetTick()")} + 10`, "true");
});

test("mods come and go with their folders, and a conflict between them is named", async () => {
  const { page, write, path, card, until } = await editing({ "a/modmain.lua": "TUNING.SPEAR_DAMAGE = 1" });
  write("b/modmain.lua", "TUNING.SPEAR_DAMAGE = 2");
  await card("b").waitFor();
  await page.locator("#tabs").getByText("Hooks").click();
  expect(await page.locator("#hooks .warning").textContent()).toContain(
    `"a" and "b" both write TUNING.SPEAR_DAMAGE`,
  );
  rmSync(path("b"), { recursive: true });
  await until("TUNING.SPEAR_DAMAGE", "1");
  expect(await page.locator("#hooks .warning").count()).toBe(0);
});

test("the page outlives its server, and catches up with the next one", async () => {
  const { page, server, root, write, until } = await editing();
  expect(await server.stop()).toEqual([0, null]);
  await page.getByText("Waiting for the server").waitFor();
  write("tough/modmain.lua", tough(555));
  await startDev(root, "--port", new URL(server.url).port);
  await until(HEALTH, "555");
});
