import { expect, onTestFinished, test, vi } from "vitest";

test("npm start builds three chests on the widened grid, and draws it", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import("../../examples/start/main.js");
  const printed = log.mock.calls.map(([text]) => text);

  expect(printed.filter((line) => line.startsWith("click"))).toEqual([
    "click at (-3.2, 1.5): treasurechest at (-3.00, 1.73)",
    "click at (-2.4, 2.4): treasurechest at (-2.50, 2.60)",
    "click at (2.3, -2.8): treasurechest at (2.50, -2.60)",
  ]);
  const [picture] = printed.at(-1).split("\n\n");
  const count = (symbol) => picture.split(symbol).length - 1;
  expect([count("C"), count("@")]).toEqual([3, 1]);
  expect(count("x")).toBeGreaterThan(20);
  expect(count(".") + count("x") + count("C") + count("@")).toBe(127);
});
