import { expect, test } from "vitest";
import { useChromium } from "./chromium.js";

const newPage = useChromium();

const PAGE = `<script type="module">
import { createRuntime } from "/dist/browser/embed.js";
import { cfunction, lauxlib, push } from "/dist/browser/fengari.js";

const half = cfunction((L) => {
  push(L, { value: lauxlib.luaL_checknumber(L, 1) / 2 });
  return 1;
});
const runtime = createRuntime();
runtime.expose({ half });
document.body.textContent = runtime.start().run("return half(84).value");
</script>`;

test("a binding for Fengari runs in a browser", async () => {
  const page = await newPage();
  // Every request is answered here, so none leaves the browser.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith("/dist/")) return route.fulfill({ path: `.${pathname}` });
    return route.fulfill({ contentType: "text/html", body: PAGE });
  });
  await page.goto("http://moonhook.test/");
  expect(await page.locator("body").textContent()).toBe("42");
});
