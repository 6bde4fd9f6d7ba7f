import { expect, test } from "vitest";
import { arena, overhear } from "../arena.js";

test("actions are matched by id, ignoring case, and their tags go with the component", () => {
  const item = arena().thing("tool");
  const { tool } = item.components;
  tool.SetAction({ id: "chop" }, 2);
  tool.SetAction({ id: "DIG" });
  expect(["chop", { id: "CHOP" }, "DIG", "MINE"].map((action) => tool.GetEffectiveness(action))).toEqual([
    2, 2, 1, 0,
  ]);
  expect([tool.CanDoAction("chop"), tool.CanDoAction("MINE"), tool.CanDoAction()]).toEqual([
    true,
    false,
    false,
  ]);
  expect(item.HasTags("tool", "CHOP_tool", "DIG_tool")).toBe(true);
  expect(() => tool.SetAction({ id: "EAT" })).toThrow("invalid tool action");
  item.RemoveComponent("tool");
  expect(item.HasAnyTag("tool", "CHOP_tool", "DIG_tool")).toBe(false);
});

test("tough work is on unless it is passed false", () => {
  const { tool } = arena().thing("tool").components;
  expect(tool.CanDoToughWork()).toBe(false);
  tool.EnableToughWork();
  expect(tool.CanDoToughWork()).toBe(true);
  tool.EnableToughWork(false);
  expect(tool.CanDoToughWork()).toBe(false);
});

test("the owner hears of a broken tool, unless it recharges", () => {
  const { fighter, equip } = arena();
  const owner = fighter();
  const log = overhear(owner, ["toolbroke"]);
  equip(owner, "head", "tool", "finiteuses", "rechargeable").components.finiteuses.SetUses(0);
  const axe = equip(owner, "hands", "tool", "finiteuses");
  axe.components.finiteuses.Use(99);
  expect(log).toEqual([]);
  axe.components.finiteuses.Use();
  expect(log.map(([, data]) => data.tool === axe)).toEqual([true]);
});
