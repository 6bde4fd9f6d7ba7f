import { expect, test } from "vitest";
import { mod, startWith } from "../../../helpers.js";

const prefabsOf = (game, name) => [...game.world.entities.values()].filter(({ prefab }) => prefab === name);

/** A game whose mod marks the prefabs that `hook` picks, and a way to reload it with another mark. */
function reloadable(hook) {
  const main = (tag) => `${hook} function(inst) inst:AddTag("${tag}") end)`;
  const marker = mod("marker", main("old"));
  const game = startWith([marker]);
  const reload = () => {
    marker.files["modmain.lua"] = main("new");
    expect(game.runtime.mods.reload("marker").ok).toBe(true);
  };
  return { ...game, reload };
}

const HOOKS = ["AddPrefabPostInitAny(", "AddPlayerPostInit("];

test.each([...HOOKS, 'AddPrefabPostInit("log",'])("a reload of %s…) leaves items where they were", (hook) => {
  const game = reloadable(hook);
  const [logs, spear, flint] = ["log", "spear", "flint"].map((name) => game.spawn(name));
  logs.components.stackable.SetStackSize(7);
  game.player.components.inventory.GiveItem(logs, 5);
  game.player.components.inventory.Equip(spear);
  game.player.components.inventory.GiveActiveItem(flint);
  game.reload();
  const { inventory } = game.player.components;
  const held = [inventory.GetItemInSlot(5), inventory.GetEquippedItem("hands"), inventory.GetActiveItem()];
  expect(held.map((item) => item?.GUID)).toEqual([logs.GUID, spear.GUID, flint.GUID]);
  expect([inventory.Has("log", 7), prefabsOf(game, "log").length]).toEqual([[true, 7], 1]);
  expect([logs.IsInLimbo(), spear.components.equippable.IsEquipped()]).toEqual([true, true]);
});

test.each([...HOOKS, 'AddPrefabPostInit("shadowworker",'])(
  "a reload of %s…) keeps pets and followers",
  (hook) => {
    const game = reloadable(hook);
    const pet = game.player.components.petleash.SpawnPetAt(3, 0, 0, "shadowworker");
    const friend = game.spawn("shadowprotector", 5, 0);
    game.player.components.leader.AddFollower(friend);
    game.reload();
    const { petleash, leader } = game.player.components;
    expect([pet.IsValid(), pet.persists, petleash.IsPet(pet), leader.numfollowers]).toEqual([
      true,
      false,
      true,
      2,
    ]);
    expect([pet, friend].map(({ components }) => components.follower.leader?.GUID)).toEqual([
      game.player.GUID,
      game.player.GUID,
    ]);
    pet.Remove();
    expect([petleash.GetNumPets(), leader.numfollowers]).toEqual([0, 1]);
  },
);

test.each([
  "AddPrefabPostInitAny(",
  'AddPrefabPostInit("spider",',
  'AddPrefabPostInit("shadow_pillar_target",',
])("a prison holds through a reload of %s…), and ends on time", (hook) => {
  const game = reloadable(hook);
  const spider = game.spawn("spider", 40, 0);
  game.spawn("shadow_pillar_spell", 40, 0);
  game.tick(100);
  game.reload();
  game.tick(620);
  expect(spider.components.locomotor.GetRunSpeed()).toBe(0);
  game.tick(15);
  expect(spider.HasTag("rooted")).toBe(false);
});

test("a mod's hooks on the inventory and the locomotor reach native callers", () => {
  const game = startWith({
    "modmain.lua": `
      AddComponentPostInit("inventory", function(self)
        function self:GetNextAvailableSlot() return 9, self.itemslots end
      end)
      require("components/locomotor").GetSpeedMultiplier = function() return 2 end`,
  });
  expect(game.player.components.inventory.GiveItem(game.spawn("log"))).toBe(9);
  expect(game.player.components.locomotor.GetRunSpeed()).toBe(12);
});

test("scripts read slots, timers and followers as tables, and load what they saved", () => {
  const game = startWith();
  const seen = game.run(`
    local inventory, timer = ThePlayer.components.inventory, CreateEntity():AddComponent("timer")
    inventory:GiveItem(SpawnPrefab("log"), 3)
    inventory:Equip(SpawnPrefab("spear"))
    timer:StartTimer("egg", 5)
    timer:OnLoad({ timers = { hen = { timeleft = 2, paused = true } } })
    local slot, item = next(inventory.itemslots)
    local saved = deepcopy((inventory:OnSave()))
    local other = CreateEntity():AddComponent("inventory")
    other:OnLoad(saved)
    return table.concat({ slot, item.prefab, inventory.equipslots.hands.prefab, saved.items[3].prefab,
      other:GetItemInSlot(3).prefab, other:GetEquippedItem("hands").prefab,
      timer:OnSave().timers.egg.timeleft, timer:GetTimeLeft("hen") }, " ")`);
  expect(seen).toBe("3 log spear log log spear 5 2");
});
