import { expect, test } from "vitest";
import { startBare } from "../../helpers.js";

test("the game's classes show no base of the engine's, so `_base` is free as a field", () => {
  const script = `local inst = CreateEntity()
    return inst._base or inst.entity._base or inst.entity:AddTransform()._base`;
  expect(startBare().run(script)).toBeUndefined();
});
