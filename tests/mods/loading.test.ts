import { expect, test } from "vitest";
import { mod, startBare, startWith } from "../helpers.js";

const withInfo = (id, info, main = "print(modname)") => mod(id, main, { "modinfo.lua": info });
function startLogging(mods, options = {}) {
  const errors = [];
  return { ...startBare(mods, { onError: (error) => errors.push(error), ...options }), errors };
}

test("mods load by priority, then dependency, then name", () => {
  const game = startBare([
    withInfo("a", `name = "Z"`),
    withInfo("b", `name = "A" mod_dependencies = { { Z = true } }`),
    withInfo("c", `name = "M"`),
    withInfo("d", `priority = "0.5"`),
    withInfo("e", "priority = -1e12"),
    withInfo("f", "priority = 2^40"),
  ]);
  expect(game.output.join("")).toBe("fdabce");
});

test("a missing dependency skips only the mods that need it", () => {
  const game = startLogging([
    withInfo("a", `mod_dependencies = { { workshop = "workshop-1" } }`),
    withInfo("b", "mod_dependencies = { { a = false } }"),
    withInfo("c", ""),
    withInfo("d", "", "GLOBAL.error('no')"),
    withInfo("e", "mod_dependencies = { { d = false } }"),
  ]);
  expect(game.output).toEqual(["c"]);
  expect(game.errors.map(({ mod, reason }) => `${mod}: ${reason}`).sort()).toEqual([
    `a: it needs "workshop-1", which is not loaded`,
    `b: it needs "a", which is not loaded`,
    "d: no",
    `e: it needs "d", which is not loaded`,
  ]);
});

test.each([
  ["name = = 1", "syntax", "unexpected symbol near '='"],
  ["for _ in pairs({}) do end", "runtime", "attempt to call global 'pairs' (a nil value)"],
  ["api_version = 11", "manifest", "api_version is 11, and this runtime has 10"],
  [`api_version_dst = 10 name = "x"`, "manifest", "it must set description, author, version"],
])("the manifest %s fails, and the others load", (info, code, reason) => {
  const game = startLogging([withInfo("bad", info), mod("good", "print('ran')")]);
  expect(game.errors).toMatchObject([{ mod: "bad", file: "modinfo.lua", code, reason }]);
  expect(game.output).toEqual(["ran"]);
});

test("a manifest has its three names and string methods", () => {
  const info = `name = ChooseTranslationTable({ "Lamp", de = "Lampe" }):upper() .. folder_name version = " 1.0B "`;
  const game = startBare([withInfo("x", info, "print(modinfo.name, modinfo.version)")], { locale: "de" });
  expect(game.output).toEqual(["LAMPEx\t1.0b"]);
});

const OPTIONS = `configuration_options = {
  { name = "size", default = 2, options = { { data = 1 }, { data = 2 }, { data = 3 } } },
  { name = "", options = { { description = "", data = 0 } }, default = 0 },
  { name = "on", default = true, options = { { data = true }, { data = false } } },
}`;
const SHOW = `print(GetModConfigData("size"), GetModConfigData("on"), GetModConfigData("none"))`;

test("the host's values beat saved settings, which beat the defaults", () => {
  const store = new Map();
  const saver = startBare([withInfo("m", OPTIONS, SHOW)], { store });
  saver.run(
    `KnownModIndex:SaveConfigurationOptions(nil, "m", { { name = "size", saved = 3 }, { name = "on", saved = false } })`,
  );
  const config = `return { m = { configuration_options = { size = 1 } } }`;
  const outputs = [
    saver,
    startBare([withInfo("m", OPTIONS, SHOW)], { store }),
    startBare([withInfo("m", OPTIONS, SHOW)], { store, config }),
  ];
  expect(outputs.map(({ output }) => output[0])).toEqual(["2\ttrue\tnil", "3\tfalse\tnil", "1\tfalse\tnil"]);
});

test("settings in the first format still open", () => {
  const saved = `return {[1]={["name"]="size",["saved"]=3},[2]={["name"]="on",["saved"]=false}}\n`;
  const store = new Map([["mod_config_data/modconfiguration_m", Buffer.from(saved)]]);
  expect(startBare([withInfo("m", OPTIONS, SHOW)], { store }).output).toEqual(["3\tfalse\tnil"]);
});

test("an override that names no mod, no option or no offered value gets a warning", () => {
  const config = { m: { configuration_options: { sise: 1, on: "yes" } }, n: { enabled: true } };
  expect(startBare([withInfo("m", OPTIONS, "")], { config }).warnings).toEqual([
    `the configuration names "n", which is no mod here`,
    `the override "sise" names no option; did you mean "size"?`,
    `the override of "on" is "yes", which is not among true, false`,
  ]);
});

test("the environment is a plain table of its own", () => {
  const main = `x = 1 print(GLOBAL.getmetatable(env), tonumber, GLOBAL.rawget(GLOBAL, "x"), MODROOT, TUNING == GLOBAL.TUNING, GLOBAL.TheWorld)`;
  expect(startWith([mod("m", main)]).output).toEqual(["nil\tnil\tnil\t../mods/m/\ttrue\tnil"]);
});

test("globals are strict with the stock game", () => {
  const game = startWith([mod("m", "GLOBAL.Top = 1 GLOBAL.Top = nil")]);
  expect(game.run("return Top")).toBeUndefined();
  expect(() => game.run("return Nowhere")).toThrow("variable 'Nowhere' is not declared");
  expect(() => game.run("local function f() Inner = 1 end f()")).toThrow(
    "assign to undeclared variable 'Inner'",
  );
  expect(game.run("local function f() global('Inner') Inner = 1 end f() return Inner")).toBe(1);
});

test("modimport runs in the mod each time, and require once in the global table", () => {
  const game = startBare([
    mod("a", `modimport("lib/count.lua") modimport("lib\\\\count") print(count, require("a.shared").n)`, {
      "lib/count.lua": "count = (count or 0) + 1",
      "scripts/a/shared.lua": "Runs = (Runs or 0) + 1 return { n = Runs, env = modname }",
    }),
    mod("b", `print(require("a.shared").n, require("a.shared").env, GLOBAL.drive)`),
  ]);
  expect(game.output).toEqual(["2\t1", "1\tnil\tnil"]);
});

test("a mod's component replaces the native one, and a later mod's replaces that", () => {
  const armor = (label) => ({
    "scripts/components/armor.lua": `return Class(function(self) self.label = "${label}" end)`,
  });
  const game = startWith([mod("a", "", armor("a")), mod("b", "", armor("b"))]);
  expect(game.run(`return CreateEntity():AddComponent("armor").label`)).toBe("b");
});

test("post-inits run in the game's order", () => {
  const main = `PrefabFiles = { "thing" }
    AddPrefabPostInitAny(function(inst) if inst.prefab == "thing" then print(modname, "any") end end)
    AddPrefabPostInit("thing", function() print(modname, "named") end)
    AddComponentPostInit("tool", function(_, inst) print(modname, "component", inst.prefab) end)
    AddPlayerPostInit(function() print(modname, "player") end)
    AddSimPostInit(function() print(modname, "sim", GLOBAL.ThePlayer) end)
    AddPrefabPostInit("forest", function(inst) print(modname, "world", inst == GLOBAL.TheWorld) end)`;
  const thing = `return Prefab("common/thing", function() local inst = CreateEntity() inst:AddComponent("tool") return inst end)`;
  const game = startWith(["a", "b"].map((id) => mod(id, main, { "scripts/prefabs/thing.lua": thing })));
  game.spawn("thing");
  const stages = ["world\ttrue", "sim\tnil", "player", "component\tnil", "named", "any"];
  expect(game.output).toEqual(stages.flatMap((stage) => [`a\t${stage}`, `b\t${stage}`]));
});

const SOURCE = `-- été\nprint("é", #[[a\nb]])\nmodimport("Lib/Other")`;
test.each([
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["CR", SOURCE.replaceAll("\n", "\r")],
  ["a byte-order mark", `\ufeff${SOURCE}`],
  ["UTF-16", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\ufeff${SOURCE}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(SOURCE, "utf16le")],
  ["a Ctrl-Z at the end", `${SOURCE}\x1a`],
])("a file with %s is the clean file", (_, content) => {
  const game = startBare([mod("我的 mod [1]", content, { "lib\\other.lua": "" })]);
  expect(game.output).toEqual(["é\t3"]);
  expect(game.warnings).toEqual([expect.stringContaining(`"Lib/Other.lua" is spelt "lib/other.lua"`)]);
});

test.each([
  ["bcb8bacecdf8b8f1", "几何网格"],
  ["cff0e8e2e5f220ece8f0", "Привет мир"],
  ["436166e9206372e86d65", "Café crème"],
])("the bytes %s stay in Lua, and read as %s", (hex, text) => {
  const info = Buffer.concat([Buffer.from('name = "'), Buffer.from(hex, "hex"), Buffer.from('"')]);
  const game = startBare([withInfo("m", info, "print(#modinfo.name)")]);
  expect([game.output[0], game.runtime.mods.list()[0].name]).toEqual([String(hex.length / 2), text]);
});

test("a mod that is disabled or failed is still known, and does not run", () => {
  const mods = [withInfo("off", `name = "Off" ${OPTIONS}`), withInfo("bad", "x = = 1")];
  const game = startLogging(mods, { config: { off: { enabled: false } } });
  game.run(`local index = KnownModIndex
    print(index:GetModInfo("off").name, index:IsModEnabled("off"), index:GetModInfo("bad").failed, index:GetModInfo("none"))`);
  expect(game.output).toEqual(["Off\tfalse\ttrue\tnil"]);
  expect(game.runtime.mods.list()[0]).toMatchObject({
    name: "Off",
    status: "disabled",
    options: { length: 3 },
  });
});
