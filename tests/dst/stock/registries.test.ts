import { expect, test } from "vitest";
import { startWith } from "../../helpers.js";

test("a mod's character joins the list, and speaks with the common lines as a fallback", () => {
  const game = startWith({
    "modmain.lua": `
      AddModCharacter("wren", "female")
      RemoveDefaultCharacter("wes")
      local speech = GLOBAL.STRINGS.CHARACTERS
      speech.WREN = { ANNOUNCE_COLD = { GENERIC = "Brr.", WET = { "Soaked." } } }
      speech.GENERIC.ANNOUNCE_HOT = "Phew."`,
  });
  expect(game.run(`return table.contains(GetActiveCharacterList(), "wren")`)).toBe(true);
  expect(game.run(`return table.contains(GetActiveCharacterList(), "wes")`)).toBe(false);
  expect(game.run(`return GetGenderStrings("wren")`)).toBe("FEMALE");
  expect(game.run(`return GetString("wren", "ANNOUNCE_COLD", "dry")`)).toBe("Brr.");
  expect(game.run(`return GetString("wren", "ANNOUNCE_COLD", "wet")`)).toBe("Soaked.");
  expect(game.run(`return GetString("wren", "ANNOUNCE_HOT")`)).toBe("Phew.");
});

test("world generation data is kept, and pre-inits edit a prepared copy", () => {
  const game = startWith({
    "modworldgenmain.lua": `
      AddRoom("Glade", { value = WORLD_TILES.GRASS, tags = {} })
      AddTask("Find the glade", { locks = { LOCKS.NONE }, keys_given = { KEYS.TIER1 } })
      AddLevel(LEVELTYPE.SURVIVAL, { id = "GLADES" })
      AddRoomPreInit("Glade", function(room) table.insert(room.tags, "Mist") end)
      AddLevelPreInitAny(function(level) level.overrides.size = "small" end)`,
  });
  game.run(`definitions = require("map/definitions")`);
  expect(game.run(`return definitions.Prepare("Room", "Glade").tags[1]`)).toBe("Mist");
  expect(game.run("return #definitions.Room.Glade.tags")).toBe(0);
  expect(game.run(`return definitions.Prepare("Level", "GLADES").overrides.size`)).toBe("small");
  expect(game.run(`return require("map/tasks").GetTaskByName("Find the glade").id`)).toBe("Find the glade");
  expect(() => game.run(`AddRoom("Glade", {})`)).toThrow(/already a Room/);
});

test("a static layout places its objects in tiles from the centre", () => {
  const game = startWith({
    "scripts/camp.lua": `return { width = 8, height = 8, tilewidth = 16, tileheight = 16, layers = {
      { name = "FG_OBJECTS", objects = {
        { type = "firepit", x = 96, y = 64, width = 0, height = 0, properties = { ["data.fuel"] = "3" } } } } } }`,
  });
  game.run(`pit = require("map/static_layout").Get("camp").layout.firepit[1]`);
  expect(game.run(`return pit.x .. " " .. pit.y .. " " .. pit.properties.data.fuel`)).toBe("0.5 0 3");
});

test("new tiles get ids that the map knows as land or water, and a place in the drawing order", () => {
  const game = startWith({
    "modworldgenmain.lua": `
      AddTile("MOSS", "LAND", {}, { name = "moss" })
      AddTile("LAGOON", "OCEAN", {}, { name = "lagoon" })
      ChangeTileRenderOrder(WORLD_TILES.MOSS, WORLD_TILES.ROAD)
      SetTileProperty(WORLD_TILES.MOSS, "runsound", "soft")`,
  });
  const lay = (tile: string) =>
    game.run(`local map = TheWorld.Map
      local x, y = map:GetTileCoordsAtPoint(0, 0, 0)
      map:SetTile(x, y, WORLD_TILES.${tile})
      return tostring(map:IsLandTileAtPoint(0, 0, 0)) .. " " .. tostring(IsOceanTile(WORLD_TILES.${tile}))`);
  expect(lay("MOSS")).toBe("true false");
  expect(lay("LAGOON")).toBe("false true");
  expect(game.run(`return require("worldtiledefs").ground[1][2].runsound`)).toBe("soft");
});

test("atlases, popups, tips and world settings can be looked up again", () => {
  const game = startWith({
    "images/gem.xml": `<Atlas><Element name="gem.tex"/></Atlas>`,
    "modmain.lua": `
      RegisterInventoryItemAtlas("images/gem.xml", "gem.tex")
      AddPopup("LEDGER")
      AddMinimapAtlas("images/gem.xml")
      AddLoadingTip(GLOBAL.STRINGS.UI.LOADING_SCREEN_OTHER_TIPS, "GEM", "Gems shine.")
      AddCustomizeItem(LEVELCATEGORY.SETTINGS, "misc", "gems", { desc = GetCustomizeDescription("yesno_descriptions") })`,
  });
  expect(game.run(`return TheSim:AtlasContains(GetInventoryItemAtlas("gem.tex"), "gem.tex")`)).toBe(true);
  expect(game.run(`return GetInventoryItemAtlas("other.tex", true)`)).toBeUndefined();
  expect(game.run(`return ModManager:GetPostInitData("MinimapAtlases")[1][1]`)).toBe("images/gem.xml");
  expect(game.run("return POPUPS.LEDGER.code")).toBe(1);
  expect(game.run("return STRINGS.UI.LOADING_SCREEN_OTHER_TIPS.GEM")).toBe("Gems shine.");
  expect(game.run(`return #require("map/customize").groups.SETTINGS.misc.items.gems.desc`)).toBe(2);
});

test("a translation file replaces the text that it names", () => {
  const game = startWith({
    "fr.po": 'msgctxt "STRINGS.UI.HELP.BACK"\r\nmsgid "Back"\r\nmsgstr "Re"\r\n"tour \\"!\\""\r\n',
    "modmain.lua": `LoadPOFile("fr.po", "fr") GLOBAL.TranslateStringTable(GLOBAL.STRINGS)`,
  });
  expect(game.run("return STRINGS.UI.HELP.BACK")).toBe('Retour "!"');
});

test("a mod's skin is a prefab that can be looked up", () => {
  const game = startWith({
    "modmain.lua": `PrefabFiles = { "wren_none" }`,
    "scripts/prefabs/wren_none.lua": `return CreatePrefabSkin("wren_none", { rarity = "Character", skin_tags = { "BASE" } })`,
  });
  expect(game.run(`return GetRarityForItem("wren_none")`)).toBe("Character");
  expect(game.run(`return DoesItemHaveTag("wren_none", "BASE")`)).toBe(true);
  expect(game.runtime.mods.prefabs("test")).toEqual([]);
});

test("the scheduler and emitters run without an owner of the caller's", () => {
  const game = startWith({});
  game.run(`
    scheduler:ExecutePeriodic(FRAMES, print, 2, nil, nil, "twice")
    scheduler:ExecuteInTime(0, print, nil, "never"):Cancel()
    sparks = CreateEntity()
    local effect = sparks.entity:AddVFXEffect()
    EmitterManager:AddEmitter(sparks, 3 * FRAMES, function() effect:AddParticle(0, 1, 0, 0, 0, 0, 0, 0) end)`);
  game.tick(10);
  expect(game.output).toEqual(["twice", "twice"]);
  expect(game.run("return sparks.VFXEffect:GetNumLiveParticles()")).toBe(3);
});
