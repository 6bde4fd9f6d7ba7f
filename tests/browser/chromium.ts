import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("these tests need Chromium: put it on PATH, or name its program in CHROMIUM");
  return found;
}

/** One browser for a test file. Gives a function that makes a page, on which no script may throw. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  afterAll(() => browser?.close());

  return async (viewport = { width: 1280, height: 720 }) => {
    const page = await browser.newPage({ viewport });
    const thrown = [];
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => thrown.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(thrown).toEqual([]);
    });
    return page;
  };
}
