import { existsSync, readFileSync } from "node:fs";
import { Component, createRuntime, declareClass, declareFunction } from "moonhook";
import { createRuntime as createBareRuntime } from "moonhook/bare";
import { writeTypes } from "moonhook/node";
import { beforeAll, describe, expect, test } from "vitest";
import { definitionFiles, undescribedTypes } from "../../runtime/node/definitions/files.js";
import { survey } from "../../runtime/node/definitions/survey.js";
import { folderWith } from "../folders.js";
import { startBare, startWith } from "../helpers.js";

function syntaxErrors(sources) {
  const { runtime } = startBare();
  return sources.flatMap(([file, text]) => runtime.call("loadstring", text, `=${file}`)[1] ?? []);
}

describe("the stock game's definitions", () => {
  let api;
  let files;
  beforeAll(() => {
    api = survey(createRuntime({ onError: "throw", onWarning() {} }));
    files = definitionFiles(api);
  }, 120_000);

  test("compile as Lua 5.1", () => {
    expect(files.size).toBeGreaterThan(200);
    expect(syntaxErrors([...files])).toEqual([]);
  });

  test("give a native class its fields, methods, types and descriptions", () => {
    const health = files.get("modules/components/health.lua");
    expect(health).toContain("---@class Health: Component\n");
    expect(health).toContain("---@field minhealth number?\n");
    expect(health).toContain(
      "---Refills.\n---@param amount number\nfunction Health:SetMaxHealth(amount) end",
    );
    expect(health).toContain("\nreturn Health --[[@as Health]]\n");
    expect(files.get("classes.lua")).toContain("---@operator add(table): Vector3\n");
  });

  test("lead from an entity, and from a component's name, to the component", () => {
    expect(files.get("classes.lua")).toContain("---@field health Health\n");
    const entity = files.get("modules/entityscript.lua");
    expect(entity).toContain("---@field components Components\n");
    expect(entity).toContain('---@overload fun(self: EntityScript, name: "armor"): Armor\n');
  });

  test("hold the stock Lua's functions, constants and classes, and drive", () => {
    const globals = files.get("globals.lua");
    expect(globals).toContain("function MakeInventoryPhysics(inst");
    expect(globals).toContain("function table.contains(t, wanted) end");
    expect(globals).toContain("function TheNet.GetIsServer(...) end");
    expect(globals).toContain("---@param seconds number\nfunction drive.wait(seconds) end");
    expect(globals).toContain('EQUIPSLOTS.HANDS = "hands"\n');
    expect(globals).not.toMatch(/^table = |^function pairs/m);
    expect(files.get("modules/widgets/text.lua")).toMatch(
      /@class Text: Widget\n.*Text:SetString\(text\) end/s,
    );
    expect(files.get("modenv.lua")).toContain(
      "function AddRecipe2(name, ingredients, level, config, filters) end",
    );
  });

  test("leave no type, module or native function undescribed", () => {
    expect(undescribedTypes(api)).toEqual([]);
    expect([...api.modules].filter(([, { type }]) => type === "any").map(([name]) => name)).toEqual([]);
    const bare = survey(createBareRuntime());
    const isVague = ({ kind, isDeclared, parameters }) =>
      kind === "function" && !isDeclared && parameters[0]?.name === "...";
    expect([...bare.globals].filter(([, entry]) => isVague(entry)).map(([name]) => name)).toEqual([]);
  });

  test("list exactly what a mod's environment has", () => {
    const game = startWith({ "modmain.lua": "for name in pairs(env) do print(name) end" });
    expect([...api.modEnvironment.keys(), ...api.sharedGlobals].sort()).toEqual(game.output.sort());
  });
});

class Flame {
  heat = 1;
  static api = declareClass({ name: "Flame", fields: { heat: "number" } });
}

class Lantern extends Component {
  static api = declareClass({
    name: "Lantern",
    doc: "Gives light.\nNeeds oil.",
    fields: { wicks: "Map<string, Flame>?", oil: "Oil" },
    methods: { Light: "(until: number, ...tags: string): Flame, string[]", repeat: "()" },
  });
  Light() {}
  repeat() {}
}

function hostRuntime() {
  const runtime = createBareRuntime();
  runtime.defineComponent("lantern", Lantern);
  runtime.defineModule("weather", {
    Rain: declareFunction("(mm?: number | string) // Starts it.", () => {}),
  });
  runtime.defineModule("../outside", {});
  runtime.expose({ Game: { title: 'a "b"\n', end: 3 } });
  return runtime;
}

test("a host gets definitions of its own classes, modules and globals, whatever their names", () => {
  const { path } = folderWith();
  const written = writeTypes(hostRuntime(), path("types"), { classes: [Flame] });
  const read = (file) => readFileSync(path(`types/${file}`), "utf8");
  expect(syntaxErrors(written.map((file) => [file, read(file)]))).toEqual([]);
  const lantern = read("modules/components/lantern.lua");
  expect(lantern).toContain("---@field wicks table<string, Flame>?\n");
  expect(lantern).toContain("---@return Flame\n---@return string[]\nfunction Lantern:Light(until_, ...) end");
  expect(read("modules/weather.lua")).toContain("---Starts it.\n---@param mm? number|string\n");
  expect(read("classes.lua")).toMatch(/@alias Oil any\n.*@field lantern Lantern\n.*@class Flame\n/s);
  expect(read("globals.lua")).toContain('Game["end"] = 3');
  expect(read("globals.lua")).not.toContain("TUNING");
  expect(written.filter((file) => file.includes("outside"))).toEqual([]);
});

test("writing again drops the modules that are gone, and touches no file of anyone else's", () => {
  const { root, path, write } = folderWith({ "modules/mine.lua": "return 1" });
  writeTypes(hostRuntime(), root);
  writeTypes(createBareRuntime(), root);
  expect(existsSync(path("modules/weather.lua"))).toBe(false);
  expect(readFileSync(path("modules/mine.lua"), "utf8")).toBe("return 1");
  write("globals.lua", "-- my notes");
  expect(() => writeTypes(hostRuntime(), root)).toThrow(/globals.lua is in the way/);
  expect(readFileSync(path("globals.lua"), "utf8")).toBe("-- my notes");
  expect(existsSync(path("modules/weather.lua"))).toBe(false);
});
