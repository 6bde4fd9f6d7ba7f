import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { attempt, run } from "./commands.js";
import { installedExample } from "./projects.js";

test("a Vite project with no configuration runs a mod in Chromium, built and in development", async () => {
  const root = installedExample("vite");
  const { status, stdout, stderr } = attempt(root, "npm", "run", "build");
  expect(status, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toContain("externalized for browser compatibility");

  const vite = await import(pathToFileURL(join(root, "node_modules/vite/dist/node/index.js")).href);
  const address = { host: "127.0.0.1", port: 0 };
  const built = await vite.preview({ root, logLevel: "error", preview: address });
  onTestFinished(() => built.close());
  const developing = await vite.createServer({ root, logLevel: "error", server: address });
  onTestFinished(() => developing.close());
  await developing.listen();
  const browser = await chromium.launch({ executablePath: run(root, "which", "chromium").trim() });
  onTestFinished(() => browser.close());

  for (const server of [built, developing]) {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });
    const output = page.locator("output");
    expect(await output.textContent()).toBe("250");
    const afterBlow = await page.getByRole("button").evaluate((button) => {
      button.click();
      return document.querySelector("output").value;
    });
    expect(afterBlow).toBe("240");
    await expect.poll(() => output.textContent(), { timeout: 60_000 }).toBe("250");
    expect(errors).toEqual([]);
    await page.close();
  }
});
