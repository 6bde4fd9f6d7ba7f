import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { createRuntime } from "moonhook";
import { writeSave } from "moonhook/node";
import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { mod, startBare, startWith } from "../helpers.js";

const KEEPER = mod("keeper", "GLOBAL.Store, GLOBAL.SavedBy = GetModSaveData()", {
  "modinfo.lua": `version = "1.0"`,
});

test("any Lua data survives", () => {
  const data = String.raw`{ 1, nil, 3, [0] = false, ["1"] = "one", [2.5] = {}, [true] = "\255\0é", ["$"] = { ["$"] = "x" },
    __proto__ = { 1, 2 }, big = 2^53, up = math.huge, down = -math.huge, third = 1/3, zero = 1/-math.huge }`;
  const first = startBare([KEEPER]);
  first.run(`Store.data = ${data} Store.nan = 0/0`);
  const second = startBare([KEEPER], { save: Buffer.from(first.runtime.save()) });
  const same = `local function same(a, b)
      if type(a) ~= "table" then return a == b and tostring(a) == tostring(b) end
      for k in pairs(a) do if not same(a[k], b[k]) then return false end end
      for k in pairs(b) do if a[k] == nil then return false end end
      return true
    end`;
  expect(second.run(`${same} return same(${data}, Store.data) and Store.nan ~= Store.nan and SavedBy`)).toBe(
    "1.0",
  );
});

test.each([
  ["{ list = { print } }", /cannot save spear#\d+\.data\.mine\.list\[1\]: it is a function/],
  [
    "(function() local t = {} t.me = t return t end)()",
    /\.data\.mine\.me: it is a cycle, back to spear#\d+\.data\.mine$/,
  ],
  ["ThePlayer", /\.data\.mine: it is a live EntityScript/],
])("saving %s is an error that names its path", (value, message) => {
  const game = startWith();
  game.run(`SpawnPrefab("spear").OnSave = function(_, data) data.mine = ${value} end`);
  expect(() => game.runtime.save()).toThrow(message);
});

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

test("the generator goes on where it was", () => {
  const game = startWith([], { seed: 3 });
  const save = game.runtime.save();
  expect(startWith([], { save }).run("return math.random()")).toBe(game.run("return math.random()"));
});

const VERSION_1 = readFileSync(new URL("../fixtures/save-version-1.json", import.meta.url), "utf8");

test.each([
  ["as written", VERSION_1],
  ["through an editor", `\ufeff${JSON.stringify(JSON.parse(VERSION_1), null, 2).replaceAll("\n", "\r\n")}`],
])("a save of format 1 opens whole, %s", (_, save) => {
  expect(startWith([MAGIC], { save }).run(SEE_MAGIC)).toBe(MAGIC_SEEN);
});

test.each([
  ["cut off", VERSION_1.slice(0, 300), "cut off"],
  ["damaged", VERSION_1.replace(`"amount":7`, `"amount":8`), "checksum"],
  ["newer", VERSION_1.replace(`"version":1`, `"version":2`), "newer moonhook"],
  ["something else", "print(1)", "no moonhook save"],
])("a save that is %s is refused, and never overwritten", (_, content, cause) => {
  const { path, root } = folderWith({ "world.json": content });
  expect(() => createRuntime().start({ save: content })).toThrow(cause);
  expect(() => writeSave(path("world.json"), VERSION_1)).toThrow("will not be overwritten");
  expect([readFileSync(path("world.json"), "utf8"), readdirSync(root)]).toEqual([content, ["world.json"]]);
});

test("data whose OnLoad fails is saved again as it was, not as the entity's default", () => {
  const keeper = (onLoad) => ({
    "modmain.lua": `AddPlayerPostInit(function(inst) inst.coins = 0
      function inst:OnSave(data) data.coins = inst.coins end
      function inst:OnLoad(data) ${onLoad} inst.coins = data.coins end end)`,
  });
  const rich = startWith(keeper(""));
  rich.run("ThePlayer.coins = 5");
  const broken = startWith(keeper("fail()"), { save: rich.runtime.save(), onError() {} });
  expect(startWith(keeper(""), { save: broken.runtime.save() }).run("return ThePlayer.coins")).toBe(5);
});

test("data that looks like a record with a huge id does not spoil the save", () => {
  const files = {
    "modmain.lua": `AddPlayerPostInit(function(inst)
    function inst:OnSave(data) data.order = { prefab = "spear", id = 2 ^ 53 - 1 } end end)`,
  };
  const game = startWith(files, { save: startWith(files).runtime.save() });
  expect(game.spawn("spear").GUID).toBeLessThan(1e6);
});
