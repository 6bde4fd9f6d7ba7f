import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { useChromium } from "./chromium.js";
import { openPlayground, startDev } from "./playground.js";

const newPage = useChromium();

async function opened(...mods) {
  const { url, exited } = await startDev(...mods, "--out", folderWith().path("site"));
  expect(await exited).toEqual([0, null]);
  const page = await newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  return { page, requests, ...(await openPlayground(page, url)) };
}

test("the static build plays from file://, and asks nothing of any server", async () => {
  const { page, requests, until, click, pick } = await opened();
  expect(await page.locator(".mod.running").count()).toBeGreaterThanOrEqual(3);
  await pick("Build", "Chest");
  await click(40, -60);
  await until(`c_findnext("treasurechest") ~= nil`, "true");
  expect(requests.filter((url) => !url.startsWith("file://"))).toEqual([]);
});

// From a file there is no content security policy to fall back on.
test("a mod's text stays text, wherever it is shown", async () => {
  const markup = `</script><img class=injected src=x onerror='window.injected=1'>`;
  const { root } = folderWith({
    "rude/modinfo.lua": `local text = "${markup}"
      name, description, author, version = text, text, text, text
      api_version = 10
      configuration_options = {
        { name = text, label = text, hover = text, default = 1,
          options = { { description = text, data = 1 }, { description = text, data = 2 } } },
      }`,
    "rude/modmain.lua": `local text = "${markup}"
      print(text)
      TUNING[text] = 1
      AddClassPostConstruct(text, print)
      AddPrefabPostInit("dummy", function(inst) inst:DoTaskInTime(0, function() GLOBAL.error(text) end) end)`,
    "rude/scripts/<!--<script>.lua": "",
  });
  const { page, card } = await opened(root);
  await page.locator(".error-message").waitFor();
  await card("rude").locator("summary").click();

  expect(await card("rude").locator("h3").textContent()).toBe(markup);
  const places = [".about", ".byline", ".options label span", ".options option", ".mod .error", "#toast"];
  for (const place of [...places, "#log .print", "#log .error", ".error-message", "#hooks"])
    expect(await page.locator(place).first().textContent(), place).toContain(markup);
  expect(await page.locator(".injected").count()).toBe(0);
  expect(await page.evaluate(() => "injected" in window)).toBe(false);
});
