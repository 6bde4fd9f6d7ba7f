import { expect, test } from "vitest";
import { mod, startWith } from "../helpers.js";

test("the front end and the camera come after the main files", () => {
  const game = startWith({
    "modmain.lua": `print(GLOBAL.TheFrontEnd, GLOBAL.TheCamera, TheFrontEnd, TheGlobalInstance, TheSim)
      AddGamePostInit(function()
        print(TheFrontEnd == GLOBAL.TheFrontEnd, type(TheFrontEnd), type(GLOBAL.TheCamera), type(TheGlobalInstance))
      end)`,
  });
  expect(game.output).toEqual(["nil\tnil\tnil\tnil\tnil", "true\ttable\ttable\ttable"]);
});

test("a mod that lists the globals finds those that nothing has used", () => {
  const game = startWith({
    "modmain.lua": `for name, value in pairs(GLOBAL) do env[name] = env[name] or value end
      print(KEY_A, type(MakePlacer), CurrentRelease.GreaterOrEqualTo(ReleaseID.R01_ANR_PART1))`,
  });
  expect(game.output).toEqual(["97\tfunction\ttrue"]);
});

test("a post-init on the name that a prefab gives itself is not dormant once it has run", () => {
  const game = startWith({
    "modmain.lua": `PrefabFiles = { "seed" } AddPrefabPostInit("sprout", function() end)`,
    "scripts/prefabs/seed.lua": `return Prefab("seed", function()
      local inst = CreateEntity() inst:SetPrefabName("sprout") return inst end)`,
  });
  game.spawn("seed");
  expect(game.runtime.mods.dormant("test")).toEqual([]);
});

test("a fault in what a mod declares is placed at the declaration", () => {
  const places = [];
  const note = ({ mod, file, line }) => places.push(`${mod} ${file}:${line}`);
  const mods = [
    mod("a", `PrefabFiles = {\n"absent" }`),
    mod("b", "", { "modinfo.lua": "\n\napi_version = 11" }),
    mod("c", `\nAssets = { Asset("ANIM", "anim/absent.zip") }`),
  ];
  startWith(mods, { onError: note, onWarning: note });
  expect(new Set(places)).toEqual(new Set(["a modmain.lua:2", "b modinfo.lua:3", "c modmain.lua:2"]));
});
