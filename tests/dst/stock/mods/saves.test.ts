import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mod, startWith } from "../../../helpers.js";

const PREFABS = [
  "spear",
  "log",
  "armorwood",
  "trap_teeth",
  "trap_starfish",
  "trap_vines",
  "shadow_trap",
  "shadow_pillar",
  "waxwelljournal",
  "wathgrithr_shield",
  "shadow_battleaxe",
  "spider",
  "evergreen",
  "rock1",
  "treasurechest",
  "backpack",
  "berries",
];

const PLAY = {
  spawn: (n) =>
    `SpawnPrefab("${PREFABS[n % PREFABS.length]}").Transform:SetPosition(math.random() * 8, 0, math.random() * 8)`,
  wait: (n) => `drive.tick(${n % 40})`,
  take: (n) =>
    `local item = Pick(${n}, "inventoryitem") if item and item.components.inventoryitem.canbepickedup then ThePlayer.components.inventory:GiveItem(item) end`,
  equip: (n) =>
    `local item = Pick(${n}, "equippable") if item then ThePlayer.components.inventory:Equip(item) end`,
  store: (n) =>
    `local box, item = Pick(${n}, "container"), SpawnPrefab("log") if box then box.components.container:GiveItem(item) end`,
  hit: (n) =>
    `local foe = Pick(${n}, "combat") if foe and foe ~= ThePlayer then ThePlayer.components.combat:DoAttack(foe) end`,
  wear: (n) =>
    `local item = Pick(${n}, "finiteuses") if item then item.components.finiteuses:Use(${n % 5}) end`,
  dig: (n) => `TheWorld.Map:SetTile(${n % 20}, 3, WORLD_TILES.ROCKY)`,
};
const PICK = `function Pick(n, component)
  local found = {} for _, inst in pairs(Ents) do if inst.components[component] then found[#found + 1] = inst end end
  return found[n % math.max(#found, 1) + 1] end`;

test("after random play, a save that is loaded and saved again is the same", () => {
  const step = fc.tuple(fc.constantFrom("spawn", "spawn", ...Object.keys(PLAY)), fc.nat(999));
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 30 }), (steps) => {
    const game = startWith();
    for (const source of [PICK, ...steps.map(([kind, n]) => PLAY[kind](n))]) game.run(source);
    const save = game.runtime.save();
    expect(JSON.parse(startWith([], { save }).runtime.save()).contents).toEqual(JSON.parse(save).contents);
  });
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 4),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 12),
    endOnFailure: true,
  });
});

const MAGIC = mod(
  "magic",
  `PrefabFiles = { "wand" }
  AddPlayerPostInit(function(inst) inst:AddComponent("mana") end)
  GLOBAL.Spells = GetModSaveData()`,
  {
    "scripts/components/mana.lua": `local Mana = Class(function(self) self.amount = 0 end)
      function Mana:OnSave() return { amount = self.amount } end
      function Mana:OnLoad(data) self.amount = data.amount end
      return Mana`,
    "scripts/prefabs/wand.lua": `return Prefab("wand", function()
      local inst = CreateEntity() inst.entity:AddTransform() inst:AddComponent("inventoryitem")
      function inst:OnSave(data) data.charge, data.bound = self.charge, self.bound and self.bound.GUID return { data.bound } end
      function inst:OnLoadPostPass(newents, data) self.charge, self.bound = data.charge, data.bound and newents[data.bound].entity end
      return inst end)`,
  },
);
const PLAY_MAGIC = `ThePlayer.components.mana.amount = 7 Spells.known = { "fire" }
  local held, loose = SpawnPrefab("wand"), SpawnPrefab("wand")
  held.charge, loose.charge, loose.bound = 1, 2, ThePlayer
  ThePlayer.components.inventory:GiveItem(held) loose.Transform:SetPosition(5.123456, 0, 6)
  TheWorld.Map:SetTile(1, 2, WORLD_TILES.ROCKY) drive.tick(45)`;
const SEE_MAGIC = `local loose = TheSim:FindEntities(5, 0, 6, 1)[1]
  return table.concat({ ThePlayer.components.mana.amount, Spells.known[1], ThePlayer.components.inventory:GetItemInSlot(1).charge,
    loose.charge, tostring(loose.bound == ThePlayer), GetTime(), tostring(TheWorld.Map:GetTile(1, 2) == WORLD_TILES.ROCKY) }, " ")`;
const MAGIC_SEEN = "7 fire 1 2 true 1.5 true";

test("the entities and data of an absent mod are kept, and come back with it", () => {
  const first = startWith([MAGIC]);
  first.run(PLAY_MAGIC);
  let save = first.runtime.save();
  for (const _ of [1, 2]) save = startWith([], { save }).runtime.save();
  expect(startWith([MAGIC], { save }).run(SEE_MAGIC)).toBe(MAGIC_SEEN);
  first.runtime.mods.disable("magic");
  expect(
    first.run("return #TheSim:FindEntities(5, 0, 6, 1) + ThePlayer.components.inventory:NumItems()"),
  ).toBe(0);
  first.runtime.mods.enable("magic");
  expect(first.run(SEE_MAGIC)).toBe(MAGIC_SEEN);
});

const VERSION_1 = readFileSync(new URL("../../../fixtures/save-version-1.json", import.meta.url), "utf8");

test.each([
  ["as written", VERSION_1],
  ["through an editor", `\ufeff${JSON.stringify(JSON.parse(VERSION_1), null, 2).replaceAll("\n", "\r\n")}`],
])("a save of format 1 opens whole, %s", (_, save) => {
  expect(startWith([MAGIC], { save }).run(SEE_MAGIC)).toBe(MAGIC_SEEN);
});
