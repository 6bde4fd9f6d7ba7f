import { expect, test } from "vitest";
import { mod, startPlain } from "../helpers.js";

test("a mod needs no manifest, and reads the globals with no prefix", () => {
  const define = (runtime) => runtime.expose({ gold: 3 });
  const game = startPlain([mod("a", "print(gold, os.time ~= nil, pcall(select, 1), modname)")], { define });
  expect(game.output).toEqual(["3\ttrue\ttrue\ta"]);
  expect(game.runtime.mods.list()).toMatchObject([{ id: "a", name: "a", status: "running" }]);
  expect(game.warnings).toEqual([]);
});

test("nothing of the game is there", () => {
  const names =
    "GLOBAL TheSim TheWorld ThePlayer TheInput TUNING AllPlayers KnownModIndex AddPlayerPostInit Asset";
  const main = `for name in ("${names}"):gmatch("%S+") do if getfenv()[name] ~= nil then print(name) end end
    local inst = CreateEntity()
    print(inst.AddDebuff, inst.SetStateGraph, inst.replica, inst.entity.AddAnimState)`;
  expect(startPlain([mod("a", main, { "modinfo.lua": "api_version = 99" })]).output).toEqual([
    "nil\tnil\tnil\tnil",
  ]);
});

test("a new global is the mod's own, in all its files and in code that it compiles", () => {
  const files = {
    "scripts/util.lua": "fromModule = secret + 1",
    "more.lua": "fromImport = secret + 2",
    "done.lua": "fromDofile = secret + 3",
    "scripts/prefabs/thing.lua": 'print(secret) return Prefab("thing", CreateEntity)',
  };
  const main = `secret = 1 PrefabFiles = { "thing" }
    require("util") modimport("more") dofile("done.lua")
    print(fromModule, fromImport, fromDofile, loadstring("return secret")(), loadfile("done.lua")() or fromDofile)`;
  const game = startPlain([mod("a", main, files), mod("b", "print(secret, fromModule, fromDofile)")]);
  expect(game.output).toEqual(["2\t3\t4\t1\t4", "nil\tnil\tnil", "1"]);
  expect(game.runtime.globals.secret).toBeUndefined();
});

test("a global that is written through _G is shared, and goes with the mod", () => {
  const game = startPlain([
    mod("a", "_G.early = 1 function _G.Later() _G.late = 2 end"),
    mod("b", "print(early)"),
  ]);
  game.runtime.call("Later");
  expect(game.run("return early + late")).toBe(3);
  expect(game.runtime.mods.disable("a").ran).toEqual(["b"]);
  expect(game.output).toEqual(["1", "nil"]);
  expect(game.run("return early or late or Later")).toBeUndefined();
});

test("a mistyped global gets the near name, with no prefix", () => {
  expect(() => startPlain([mod("a", 'SpawnPrefb("x")')])).toThrow(
    expect.objectContaining({ suggestion: "SpawnPrefab" }),
  );
});

test("options have their defaults, and then the host's values", () => {
  const manifest = 'configuration_options = { { name = "speed", default = 1 } }';
  const game = startPlain([mod("a", 'print(GetModConfigData("speed"))', { "modinfo.lua": manifest })]);
  game.runtime.mods.configure("a", { speed: 2 });
  expect(game.output).toEqual(["1", "2"]);
});

test("a relative path is within the mod that asks", () => {
  const reads = 'local file = io.open("data.txt") print(file and file:read("*a"))';
  const game = startPlain([
    mod("a", reads, { "data.txt": "A" }),
    mod("b", reads, { "data.txt": "B" }),
    mod("c", reads),
  ]);
  expect(game.output).toEqual(["A", "B", "nil"]);
});
