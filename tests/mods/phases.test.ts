import { expect, test } from "vitest";
import { mod, startWith } from "../helpers.js";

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
