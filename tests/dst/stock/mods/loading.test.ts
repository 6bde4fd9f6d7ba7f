import { expect, test } from "vitest";
import { mod, startWith } from "../../../helpers.js";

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
