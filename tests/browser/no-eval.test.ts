import { expect, test } from "vitest";
import { useChromium } from "./chromium.js";

const newPage = useChromium();

const HOST = `
import { createRuntime } from "/dist/browser/index.js";

function refusesEval() {
  try {
    return !new Function("");
  } catch (error) {
    return error instanceof EvalError;
  }
}

const mod = { id: "tough", files: { "modmain.lua": "TUNING.SPIDER_HEALTH = 250" } };
const runtime = createRuntime({ onError: "throw" }).start({ mods: [mod] });
const before = runtime.spawn("spider", 30, 0).components.health.maxhealth;
runtime.tick(60);
mod.files["modmain.lua"] = "TUNING.SPIDER_HEALTH = 300";
runtime.mods.reload("tough");

document.body.textContent = JSON.stringify({
  refusesEval: refusesEval(),
  polyfills: ["process", "Buffer", "require", "global"].filter((name) => name in globalThis),
  health: [before, runtime.spawn("spider", 30, 0).components.health.maxhealth],
  // Hot enough to be translated, were that allowed.
  sum: runtime.run("local function add(a, b) return a + b end local sum = 0 for i = 1, 1e5 do sum = add(sum, i) end return sum"),
  loaded: runtime.run("return loadstring('return 6 * 7')()"),
});`;

test("the built library runs, unbundled and with no polyfill, where eval is forbidden", async () => {
  const page = await newPage();
  const headers = { "Content-Security-Policy": "default-src 'none'; script-src 'self'" };
  // Every request is answered here, so none leaves the browser.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith("/dist/")) return route.fulfill({ path: `.${pathname}` });
    if (pathname === "/host.js") return route.fulfill({ contentType: "text/javascript", body: HOST });
    return route.fulfill({
      headers,
      contentType: "text/html",
      body: `<script type="module" src="/host.js"></script>`,
    });
  });
  await page.goto("http://moonhook.test/");
  expect(JSON.parse(await page.locator("body").textContent())).toEqual({
    refusesEval: true,
    polyfills: [],
    health: [250, 300],
    sum: 5_000_050_000,
    loaded: 42,
  });
});
