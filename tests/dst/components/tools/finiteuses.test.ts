import { expect, test } from "vitest";
import { arena, overhear } from "../arena.js";

test("running out reports the overshoot, then tags and finishes, once for each crossing", () => {
  const item = arena().thing("finiteuses");
  const uses = item.components.finiteuses;
  const log = overhear(item, ["percentusedchange"]);
  uses.SetOnFinished(() => log.push(["onfinished", item.HasTag("usesdepleted"), uses.current]));
  uses.Use(150);
  uses.Use();
  expect(log).toEqual([
    ["percentusedchange", { percent: -0.5 }],
    ["onfinished", true, 0],
    ["percentusedchange", { percent: -0.01 }],
  ]);
  uses.Repair(1);
  expect([item.HasTag("usesdepleted"), item.IsValid()]).toEqual([false, true]);
  uses.OnLoad({ uses: 0 });
  expect(log.at(-1)).toEqual(["onfinished", true, 0]);
});

test("only Repair is capped, and only a gauge that differs from full is saved", () => {
  const uses = arena().thing("finiteuses").components.finiteuses;
  uses.SetMaxUses(10);
  expect([uses.GetUses(), uses.GetPercent(), uses.OnSave()]).toEqual([100, 10, { uses: 100 }]);
  uses.Repair(0);
  expect(uses.OnSave()).toBeUndefined();
  uses.SetDoesNotStartFull(true);
  expect(uses.OnSave()).toEqual({ uses: 10 });
  uses.SetPercent(1.5);
  expect(uses.GetUses()).toBe(15);
});

test.each([
  [9, "9.00/10"],
  [9.125, "9.12/10"],
  [9.375, "9.38/10"],
  [1 / 3, "0.33/10"],
])("%s uses print as %s", (left, text) => {
  const uses = arena().thing("finiteuses").components.finiteuses;
  uses.SetMaxUses(10);
  uses.SetUses(left);
  expect(uses.GetDebugString()).toBe(text);
});

test("an action's cost is scaled by the doer, then replaced by the item's function", () => {
  const { world, thing } = arena();
  const ACTIONS = {
    MINE: { id: "MINE" },
    REMOVELUNARBUILDUP: { id: "REMOVELUNARBUILDUP" },
    DIG: { id: "DIG" },
  };
  world.globals.ACTIONS = ACTIONS;
  const uses = thing("finiteuses").components.finiteuses;
  const doer = thing("efficientuser");
  doer.components.efficientuser.AddMultiplier(ACTIONS.MINE, 0.5, "gloves");
  uses.SetConsumption(ACTIONS.MINE, 4);
  uses.OnUsedAsItem(ACTIONS.DIG, doer);
  uses.OnUsedAsItem(ACTIONS.MINE, doer);
  expect(uses.current).toBe(98);
  uses.OnUsedAsItem(ACTIONS.REMOVELUNARBUILDUP);
  expect(uses.current).toBe(94);
  uses.SetModifyUseConsumption((cost) => cost + 10);
  uses.OnUsedAsItem(ACTIONS.MINE, doer);
  expect(uses.current).toBe(82);
});

test("writing a field tells repairable, or else forgerepairable, and sends no event", () => {
  const item = arena().thing("finiteuses", "forgerepairable");
  const { finiteuses, forgerepairable } = item.components;
  const log = overhear(item, ["percentusedchange"]);
  finiteuses.total = 200;
  expect([forgerepairable.repairable, log]).toEqual([true, []]);
  item.AddComponent("repairable");
  finiteuses.current = 200;
  expect([forgerepairable.repairable, item.HasTag("finiteusesrepairable")]).toEqual([true, false]);
  finiteuses.current = 1;
  expect(item.HasTag("finiteusesrepairable")).toBe(true);
});
