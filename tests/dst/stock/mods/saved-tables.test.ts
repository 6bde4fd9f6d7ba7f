import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

test("items beyond an empty slot keep their slots through a save", () => {
  const first = startWith();
  for (const [slot, prefab] of Object.entries({ 1: "log", 2: "flint", 7: "rocks" }))
    first.player.components.inventory.GiveItem(first.spawn(prefab), Number(slot));
  const { itemslots } = startWith([], { save: first.runtime.save() }).player.components.inventory;
  expect([...itemslots].map(([slot, item]) => `${slot} ${item.prefab}`)).toEqual([
    "1 log",
    "2 flint",
    "7 rocks",
  ]);
});

test("timers keep their names, of whatever type, in a record that Lua has copied", () => {
  const game = startWith();
  game.run(`local timer, copy = CreateEntity():AddComponent("timer"), CreateEntity():AddComponent("timer")
    timer:StartTimer(1, 10) timer:StartTimer("2", 20) timer:StartTimer("a", 30)
    copy:OnLoad(deepcopy(timer:OnSave()))
    print(copy:GetTimeLeft(1), copy:GetTimeLeft("2"), copy:GetTimeLeft("a"))`);
  expect(game.output).toEqual(["10\t20\t30"]);
});

test("an empty table from Lua serves as an empty list", () => {
  const game = startWith();
  expect(
    game.run(`local leash = CreateEntity():AddComponent("petleash")
      leash:OnLoad({ pets = {} })
      return leash:GetNumPets()`),
  ).toBe(0);
});
