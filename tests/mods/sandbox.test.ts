import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { js } from "moonhook/fengari";
import { folderStore, modFolder } from "moonhook/node";
import { expect, test } from "vitest";
import { folderWith } from "../folders.js";
import { mod, startBare, startPlain } from "../helpers.js";
import { RUNAWAYS } from "../runaways.js";

const SMALL = {
  loadMs: 400,
  callbackMs: 400,
  memory: 8 * 2 ** 20,
  stringLength: 4 * 2 ** 20,
  entities: 500,
  tasks: 500,
};
const SOUND = mod(
  "sound",
  `AddSimPostInit(function() GLOBAL.TheWorld:DoPeriodicTask(0, function() print("sound") end) end)`,
);

function start(mods, options = {}, begin = startPlain) {
  const errors = [];
  const game = begin(mods, { limits: SMALL, onError: (error) => errors.push(error), ...options });
  return {
    ...game,
    errors,
    statuses: () => Object.fromEntries(game.runtime.mods.list().map(({ id, status }) => [id, status])),
  };
}

test.each(RUNAWAYS)("%s is stopped and named, while a sound mod runs", (_, file, text, limit) => {
  const game = start([{ id: "runaway", files: { [file]: text } }, SOUND], {}, startBare);
  game.tick();
  expect(game.output).toEqual(["sound"]);
  expect(game.errors).toMatchObject([{ mod: "runaway", code: "limit", file, line: 1 }]);
  expect(game.errors[0].reason).toMatch(new RegExp(`limits\\.\\w*(${limit}|tasks) is`));
});

test("a slow listener is blamed, not the mod that pushed the event", () => {
  const game = start([
    mod(
      "pusher",
      `AddSimPostInit(function() GetWorldEntity():DoTaskInTime(0, function(inst)
      for _ = 1, 5000 do end inst:PushEvent("x") for _ = 1, 5000 do end print("went on") end) end)`,
    ),
    mod(
      "slow",
      `AddSimPostInit(function() GetWorldEntity():ListenForEvent("x", function() while true do end end) end)`,
    ),
  ]);
  game.tick();
  expect([game.errors.map((error) => error.mod), game.output]).toEqual([["slow"], ["went on"]]);
});

test("the mod that hoards memory is switched off, not the one that asks next", () => {
  const game = start([
    mod("hoarder", `hoard = {} for i = 1, 24 do hoard[i] = ("x"):rep(2^18) .. i end`),
    mod(
      "modest",
      `AddSimPostInit(function() GetWorldEntity():DoTaskInTime(0, function()
      kept = {} for i = 1, 14 do kept[i] = ("y"):rep(2^18) .. i end print("done") end) end)`,
    ),
  ]);
  game.tick();
  expect([game.statuses(), game.output]).toEqual([{ hoarder: "switched off", modest: "running" }, ["done"]]);
});

test("time inside drive does not count for a script", () => {
  const busy = "local ends = os.clock() + 0.01 while os.clock() < ends do end";
  const game = start([]);
  game.run(
    `GetWorldEntity():DoPeriodicTask(0, function() ${busy} end) for _ = 1, 5000 do end drive.tick(60) for _ = 1, 5000 do end`,
  );
  expect(game.errors).toEqual([]);
});

test("no path, `..` or link leads out of the mod's folder", () => {
  const { path } = folderWith({
    "secret.lua": "return 'secret'",
    "m/modmain.lua": "",
    "m/scripts/own.lua": "return 'own'",
  });
  symlinkSync(path("secret.lua"), path("m/scripts/linked.lua"));
  symlinkSync(path(), path("m/scripts/up"));
  const game = startBare([modFolder(path("m"))]);
  const reads = (name) =>
    game.run(`local name = ${JSON.stringify(name)} package.path = "?;?.lua;" .. package.path
      return (io.open(name) or loadfile(name) or kleiloadlua(name) or pcall(dofile, name) or pcall(require, name)) and true`);
  expect(reads("../mods/m/scripts/own.lua")).toBe(true);
  const outside = [
    path("secret.lua"),
    "../secret.lua",
    "../mods/m/../secret.lua",
    "../mods/secret.lua",
    "..\\secret",
    "scripts/linked.lua",
    "linked",
    "scripts/up/secret.lua",
  ];
  for (const name of outside) expect(reads(name), name).toBe(false);
});

test("writes go to the private store alone, within its limit", () => {
  const { path } = folderWith({ "m/modmain.lua": "" });
  const game = startBare([modFolder(path("m"))], {
    store: folderStore(path("store")),
    limits: { storeSize: 20_000 },
  });
  for (const name of ["../escape", "../mods/m/modmain.lua", path("absolute")]) {
    game.run(`local file = io.open(${JSON.stringify(name)}, "w") file:write("error()") file:close()`);
  }
  expect([
    readdirSync(path()).sort(),
    readdirSync(path("store")).length,
    existsSync(path("absolute")),
  ]).toEqual([["m", "store"], 3, false]);
  expect(game.runtime.mods.reload("m").ok).toBe(true);
  expect(
    game.run(
      `local ok TheSim:SetPersistentString("big", ("x"):rep(20000), false, function(saved) ok = saved end) return ok`,
    ),
  ).toBe(false);
});

test("there is no process, environment or binary chunk", () => {
  const game = startPlain();
  expect(
    game.run(`return os.getenv("PATH") or os.execute or os.exit or io.popen or package.loadlib("libc", "*")`),
  ).toBeUndefined();
  expect(game.run(String.raw`return select(2, loadstring("\27Lua"))`)).toContain("binary chunks are refused");
});

test("a file over the limit is refused", () => {
  const game = start([mod("big", "-- ".repeat(2000))], { limits: { fileSize: 5000 } });
  expect(game.errors).toMatchObject([{ mod: "big", file: "modmain.lua", limit: "fileSize" }]);
});

test("only a trusted mod gets the js module", () => {
  const main = `print(require("js").global.Math:max(1, 2), package.loaded.js)`;
  const game = start([mod("friend", main), mod("stranger", main)], { trust: ["friend"], js });
  expect(game.output).toEqual(["2\tnil"]);
  expect(game.errors).toMatchObject([{ mod: "stranger", reason: expect.stringContaining("--trust") }]);
});

test("an unknown or senseless limit is refused", () => {
  expect(() => startPlain([], { limits: { memroy: 1 } })).toThrow(`there is no limit "memroy"`);
  expect(() => startPlain([], { limits: { memory: -1 } })).toThrow("limits.memory must be a number above 0");
});
