import { expect, onTestFinished, test, vi } from "vitest";

async function printedBy(program) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await program();
  return log.mock.calls.map(([text]) => text);
}

test("in a game on moonhook/embed, a mod's frost stops a wave that would get through", async () => {
  expect(await printedBy(() => import("../../examples/towers/main.js"))).toEqual([
    "plain: 5 of 5 creeps got through",
    "modded: 0 of 5 creeps got through",
  ]);
});

test("hooks in Lua and in TypeScript share a method, and each can go alone", async () => {
  expect(await printedBy(() => import("../../examples/extensions/main.js"))).toEqual([
    "Combat.CalcDamage: the host > combo > sharpened",
    "all three: 40, 60, 75",
    "without the cap: 40, 60, 90",
    "combo alone: 34, 51, 76.5",
  ]);
});
