import { expect, test } from "vitest";
import { mod, startPlain } from "../helpers.js";

const needsLib = { "modinfo.lua": 'dependencies = { lib = "*" }' };

test("two mods each have their own module of one name, and the host's comes last", () => {
  const define = (runtime) => runtime.defineModule("util", "the host's");
  const main = 'print(require("util"), select(2, pcall(require, "util")))';
  const game = startPlain(
    [
      mod("a", main, { "scripts/util.lua": 'return "A"' }),
      mod("b", main, { "scripts/util.lua": 'return "B"' }),
      mod("c", main),
    ],
    { define },
  );
  expect(game.output).toEqual(["A\tA", "B\tB", "the host's\tthe host's"]);
  expect(game.runtime.mods.inspect().conflicts).toEqual([]);
});

test("a module runs once however it is spelt, and again after a reload", () => {
  const a = mod("a", 'print(require("deep.util") == require("deep/util"), require("@a/deep.util").n)', {
    "scripts/deep/util.lua": "print(...) return { n = 1 }",
  });
  const game = startPlain([a]);
  a.files["scripts/deep/util.lua"] = "return { n = 2 }";
  game.runtime.mods.reload("a");
  expect(game.output).toEqual(["deep.util", "true\t1", "true\t2"]);
});

test("package and module work on the mod's own modules", () => {
  const files = (name) => ({
    "scripts/old.lua": `module(..., package.seeall) name = tostring("${name}")`,
    "scripts/count.lua": "runs = (runs or 0) + 1",
    "scripts/pack/init.lua": 'return "init"',
    "vendor/third.lua": 'return "vendor"',
  });
  const main = `package.path = package.path .. ";vendor/?.lua"
    package.preload.made = function() return modname end
    require("count") package.loaded.count = nil require("count")
    print(require("old").name, old.name, runs, require("pack"), require("third"), require("made"), package.loaded.string == string)`;
  const game = startPlain([mod("a", main, files("A")), mod("b", main, files("B"))]);
  expect(game.output).toEqual(["A\tA\t2\tinit\tvendor\ta\ttrue", "B\tB\t2\tinit\tvendor\tb\ttrue"]);
  expect(game.run("return old")).toBeUndefined();
});

test("a mod uses a module of its dependency, which loads first, and runs again when that changes", () => {
  const lib = mod("lib", "factor = 2", { "scripts/util.lua": "return function(n) return n * factor end" });
  const user = mod(
    "app",
    'local scale function _G.Scale(n) scale = scale or require("@lib/util") return scale(n) end',
    {
      "modinfo.lua": `priority = 9 ${needsLib["modinfo.lua"]}`,
    },
  );
  const { runtime } = startPlain([user, lib]);
  expect(runtime.mods.list().map(({ id }) => id)).toEqual(["lib", "app"]);
  expect(runtime.call("Scale", 5)).toEqual([10]);
  lib.files["scripts/util.lua"] = "return function(n) return n + factor end";
  expect(runtime.mods.reload("lib").ran).toEqual(["lib", "app"]);
  expect(runtime.call("Scale", 5)).toEqual([7]);
});

test.each([
  [{}, 'require("@lib/util")', "name it in the dependencies"],
  [needsLib, 'require("@lib/absent")', `the mod "lib" has no file 'scripts/absent.lua'`],
  [needsLib, 'require("util")', "no file 'scripts/util.lua' in this mod"],
  [{ "modinfo.lua": 'dependencies = { "lib" }' }, "", 'as in { lib = "*" }'],
  [{ "modinfo.lua": 'dependencies = { other = "*" }' }, "", 'it needs "other"'],
])("what cannot be required says why: %j, %s", (files, main, message) => {
  const lib = mod("lib", "", { "scripts/util.lua": "return 1" });
  expect(() => startPlain([lib, mod("user", main, files)])).toThrow(message);
});

test("a component is found in whichever mod has it, and a later mod's replaces it on live entities", () => {
  const component = (word) => ({
    "scripts/components/voice.lua": `local Voice = Class(function(self, inst) self.inst = inst end)
      function Voice:Say() return "${word}" end return Voice`,
  });
  const define = (runtime) =>
    runtime.definePrefab("bird", (inst) => {
      inst.entity.AddTransform();
      inst.AddComponent("voice");
    });
  const { runtime } = startPlain([mod("a", "", component("tweet"))], { define });
  const bird = runtime.spawn("bird");
  runtime.mods.load(mod("b", "", component("caw")));
  expect(bird.components.voice.Say()).toBe("caw");
  runtime.mods.unload("b");
  expect(bird.components.voice.Say()).toBe("tweet");
});
