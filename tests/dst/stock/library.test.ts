import gameLibrary from "moonhook:lua/dst/stock";
import { expect, test } from "vitest";
import { startWith } from "../../helpers.js";

test("every stock prefab that can be examined has a name", () => {
  const game = startWith({});
  const unnamed = Object.keys(gameLibrary.prefabs ?? {}).filter((prefab) => {
    if (["world", "forest", "forest_network"].includes(prefab)) return false;
    const inst = game.spawn(prefab);
    return inst.components.inspectable && inst.GetDisplayName() === "MISSING NAME";
  });
  expect(unnamed).toEqual([]);
});

test("the game's core scripts can be required, and EventHandler is the state graph's", () => {
  const game = startWith({
    "modmain.lua": `require("entityreplica") require("events") print(GLOBAL.EventHandler("hit", print).name)`,
  });
  expect(game.output).toEqual(["hit"]);
});

test("a prefab file may pass on the leaked global `prefabs`", () => {
  const game = startWith({
    "modmain.lua": `PrefabFiles = { "pebble" }`,
    "scripts/prefabs/pebble.lua": `return Prefab("pebble", CreateEntity, nil, prefabs)`,
  });
  expect(game.spawn("pebble").prefab).toBe("pebble");
});

test("chat reaches a hook on the talker, which may speak in lines", () => {
  const game = startWith({
    "modmain.lua": `AddComponentPostInit("talker", function(talker)
      local say = talker.Say
      function talker:Say(text) say(self, { GLOBAL.Line(text .. "!") }) end
    end)`,
  });
  game.run(`TheNet:Say("hello")`);
  expect(game.player.components.talker?.message).toBe("hello!");
});

test("a mod's dish can be cooked from stock crops", () => {
  const game = startWith({
    "modmain.lua": `AddCookerRecipe("cookpot", {
      name = "taffy", priority = 99, weight = 1, cooktime = 1,
      test = function(_, names, tags) return names.asparagus == 3 and tags.frozen end,
    })`,
  });
  const product = game.run(`local pot = SpawnPrefab("cookpot").components
    for _, name in ipairs({ "asparagus", "asparagus", "asparagus", "ice" }) do pot.container:GiveItem(SpawnPrefab(name)) end
    pot.stewer:StartCooking()
    return pot.stewer.product`);
  expect(product).toBe("taffy");
});

test("lit gunpowder goes off", () => {
  const game = startWith({});
  const dummy = game.spawn("dummy", 20, 0);
  game.spawn("gunpowder", 21, 0).components.burnable?.Ignite();
  game.tick(120);
  expect(dummy.components.health?.IsDead()).toBe(true);
});

test("a hook on the crafting menu sees the chosen recipe", () => {
  const game = startWith({
    "modmain.lua": `AddClassPostConstruct("widgets/redux/craftingmenu_hud", function(hud)
      function hud:Chosen() return self.craftingmenu.details_root.data.recipe.name end
    end)`,
  });
  const chosen = game.run(`local hud = ThePlayer.HUD.controls.craftingmenu
    hud.craftingmenu:PopulateRecipeDetailPanel(hud:GetRecipeState("axe"))
    return hud:Chosen()`);
  expect(chosen).toBe("axe");
});

test("the options screen saves the choice made on a spinner", () => {
  const game = startWith({
    "modinfo.lua": `configuration_options = { { name = "size", label = "Size", default = 1,
      options = { { description = "Small", data = 1 }, { description = "Large", data = 2 } } } }`,
  });
  game.run(`TheFrontEnd:PushScreen(require("screens/redux/modconfigurationscreen")("test"))
    TheFrontEnd:FindWidget("Size"):Next()
    TheFrontEnd:Hover(TheFrontEnd:FindWidget("Apply"))
    drive.click()`);
  expect(game.run(`return GetModConfigData("size", "test")`)).toBe(2);
});

test("a mod's own global survives the later loading of the stock file that also defines it", () => {
  const game = startWith({ "modmain.lua": `GLOBAL.Remap = function() return "mine" end` });
  expect(game.run("return Lerp(0, 2, 0.5) and Remap(1, 0, 1, 0, 1)")).toBe("mine");
});

test("a mod's wall can tell the pathfinder where it stands", () => {
  const game = startWith({});
  game.run("TheWorld.Pathfinder:AddWall(1.5, 0, 2.5)");
  expect(game.run("return TheWorld.Pathfinder:HasWall(1.2, 0, 2.9)")).toBe(true);
  game.run("TheWorld.Pathfinder:RemoveWall(1.5, 0, 2.5)");
  expect(game.run("return TheWorld.Pathfinder:HasWall(1.5, 0, 2.5)")).toBe(false);
});

test("a hook on ReplicateComponent finds replicas in `replica._`, hidden ones too", () => {
  const game = startWith({});
  game.run(`inst = CreateEntity() inst:AddComponent("inspectable")`);
  expect(game.run("return inst.replica._.inspectable")).toBeUndefined();
  game.run(`inst:PrereplicateComponent("health")`);
  expect(game.run("return inst.replica.health == nil and inst.replica._.health.inst == inst")).toBe(true);
});

test("the skin selector lists a mod's skins that the player owns", () => {
  const game = startWith({
    "modmain.lua": `GLOBAL.PREFAB_SKINS.axe = { "axe_red", "axe_blue" }
      GLOBAL.InventoryProxy.CheckOwnershipGetLatest = function(_, skin) return skin == "axe_blue" end`,
  });
  game.run(
    `options = require("widgets/redux/craftingmenu_skinselector")(AllRecipes.axe, ThePlayer):GetSkinOptions()`,
  );
  expect(game.run(`return #options .. options[2].text`)).toBe("2axe_blue");
});

test("inspect writes a table out, and stops at a cycle", () => {
  const text = startWith({}).run(`local t = { 1, name = "a" } t.self = t return require("inspect")(t)`);
  expect(text).toBe('{ [1] = 1, ["name"] = "a", ["self"] = {...} }');
});

test("the gift screen steps through its skins", () => {
  const name = startWith({}).run(`STRINGS.SKIN_NAMES.b = "Blue"
    local popup = require("screens/thankyoupopup")({ { item = "a" }, { item = "b" } })
    popup:ChangeGift(5)
    return popup.item_name:GetString()`);
  expect(name).toBe("Blue");
});
