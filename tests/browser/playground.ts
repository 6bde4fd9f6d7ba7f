// The playground as a user meets it: through the command, the controls and the console.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";

/** Runs `moonhook dev` until it says where the playground is. */
export async function startDev(...args) {
  const child = spawn(process.execPath, ["dist/cli.js", "dev", ...args], {
    env: { ...process.env, NO_COLOR: "1" },
  });
  const exited = once(child, "close");
  const stop = () => {
    child.kill();
    return exited;
  };
  onTestFinished(stop);
  let said = "";
  child.stderr.on("data", (text) => {
    said += text;
  });
  await expect.poll(() => said).toMatch(/is at \S+\n/);
  return { url: /is at (\S+)/.exec(said)[1], exited, stop };
}

export async function openPlayground(page, url) {
  await page.goto(url);
  await page.locator("#log").getByText("Started with").waitFor();
  let asked = 0;

  const type = async (source) => {
    await page.getByLabel("Lua to run").fill(source);
    await page.getByLabel("Lua to run").press("Enter");
  };
  /** What the console prints for an expression. */
  const ask = async (expression) => {
    const mark = `answer ${++asked}:`;
    await type(`"${mark}", ${expression}`);
    const line = await page.locator("#log .print", { hasText: mark }).textContent();
    return line.slice(mark.length + 1);
  };
  /** So many pixels from the middle of the world, where the player is. */
  const click = async (right, down) => {
    const { x, y, width, height } = await page.locator("#world").boundingBox();
    await page.mouse.click(x + width / 2 + right, y + height / 2 + down);
  };
  const pick = async (group, supply) => {
    for (const name of [group, supply])
      await page.locator("#palette").getByRole("button", { name, exact: true }).click();
  };
  const card = (id) => page.locator(".mod", { has: page.locator(`.switch[name="${id}"]`) });
  const choose = async (id, option, label) => {
    if (!(await card(id).getByLabel(option).isVisible())) await card(id).locator("summary").click();
    await card(id).getByLabel(option).selectOption({ label });
  };
  const until = (expression, expected) => expect.poll(() => ask(expression)).toBe(expected);
  // They wander into traps and onto building plots.
  await type(`while c_findnext("spider") do c_findnext("spider"):Remove() end`);
  return { type, ask, until, click, pick, card, choose };
}
