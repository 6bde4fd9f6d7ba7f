import { expect, test } from "vitest";
import { mod, startWith } from "../../../helpers.js";

const PING = `ThePlayer:PushEvent("ping")`;

test("a version that breaks a stock prefab is refused, and the entity is as it was", () => {
  const game = startWith([mod("a", "")], { onError() {} });
  const spear = game.spawn("spear");
  spear.components.finiteuses.SetUses(7);
  expect(game.runtime.mods.load(mod("a", "TUNING.SPEAR_USES = {}")).error.during).toBe("rebuilding spear");
  expect(spear.components.finiteuses.current).toBe(7);
});

test("a mod that keeps the player from being built does not stop the start, and an edit brings the player", () => {
  const errors = [];
  const game = startWith([mod("a", "TUNING.WILSON_HEALTH = nil")], {
    onError: (error) => errors.push(error),
  });
  expect(errors).toMatchObject([{ during: "making the player" }]);
  game.runtime.mods.load(mod("a", ""));
  expect(game.run("return ThePlayer.prefab")).toBe("wilson");
});

test("after a refused reload, what a worn item listens for is heard once", () => {
  const main = `local function say() print("heard") end
    AddPrefabPostInit("spear", function(inst)
      inst.components.equippable:SetOnEquip(function(_, owner) inst:ListenForEvent("ping", say, owner) end)
      inst.components.equippable:SetOnUnequip(function(_, owner) inst:RemoveEventCallback("ping", say, owner) end)
    end)`;
  const game = startWith([mod("a", main)], { onError() {} });
  game.run(`ThePlayer.components.inventory:Equip(SpawnPrefab("spear"))`);
  expect(game.runtime.mods.load(mod("a", `AddPrefabPostInit("spear", function() fail() end)`)).ok).toBe(
    false,
  );
  game.run(PING);
  expect(game.output).toEqual(["heard"]);
});

test("a mod that empties a stock module's place in package.loaded gets a new run of it each time", () => {
  const adding = (name) =>
    mod(
      "a",
      `AddStategraphState("wilson", GLOBAL.State({ name = "${name}" }))
      GLOBAL.package.loaded["stategraphs/SGwilson"] = nil`,
    );
  const game = startWith([adding("mow")]);
  const states = () =>
    ["mow", "rake", "idle"].filter((name) => game.run(`return ThePlayer.sg.sg.states.${name}`));
  game.runtime.mods.load(adding("rake"));
  expect(states()).toEqual(["rake", "idle"]);
  game.runtime.mods.disable("a");
  expect(states()).toEqual(["idle"]);
  game.runtime.mods.enable("a");
  expect(states()).toEqual(["rake", "idle"]);
});
