import { readdirSync, readFileSync } from "node:fs";
import { createRuntime } from "moonhook/embed";
import { writeSave } from "moonhook/node";
import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { mod, startPlain, startWith } from "../helpers.js";

const KEEPER = mod("keeper", "_G.Store, _G.SavedBy = GetModSaveData()", {
  "modinfo.lua": `version = "1.0"`,
});

test("any Lua data survives", () => {
  const data = String.raw`{ 1, nil, 3, [0] = false, ["1"] = "one", [2.5] = {}, [true] = "\255\0é", ["$"] = { ["$"] = "x" },
    __proto__ = { 1, 2 }, big = 2^53, up = math.huge, down = -math.huge, third = 1/3, zero = 1/-math.huge }`;
  const first = startPlain([KEEPER]);
  first.run(`Store.data = ${data} Store.nan = 0/0`);
  const second = startPlain([KEEPER], { save: Buffer.from(first.runtime.save()) });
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

test("the generator goes on where it was", () => {
  const game = startPlain([], { seed: 3 });
  const save = game.runtime.save();
  expect(startPlain([], { save }).run("return math.random()")).toBe(game.run("return math.random()"));
});

const VERSION_1 = readFileSync(new URL("../fixtures/save-version-1.json", import.meta.url), "utf8");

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
    "modmain.lua": `AddPrefabPostInit("world", function(inst)
    function inst:OnSave(data) data.order = { prefab = "spear", id = 2 ^ 53 - 1 } end end)`,
  };
  const define = (runtime) => runtime.definePrefab("spear", () => {});
  const game = startPlain(files, { define, save: startPlain(files).runtime.save() });
  expect(game.spawn("spear").GUID).toBeLessThan(1e6);
});
