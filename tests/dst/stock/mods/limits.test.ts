import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

test("a tight time limit does not stop the stock game's own Lua", () => {
  expect(startWith([], { limits: { loadMs: 0.01, callbackMs: 0.01 } }).player.prefab).toBe("wilson");
});
