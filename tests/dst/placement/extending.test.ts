import { expect, test } from "vitest";
import { startBuilding } from "./stock.js";

test("a script can look over the placer, and hear where things are built", () => {
  const game = startBuilding();
  game.startChest();
  game.run(`
    local fields = {}
    for key in pairs(GetPlayer().components.placer) do fields[key] = true end
    print(fields.recipe, fields.can_build)
    GetPlayer():ListenForEvent("onbuildstructure", function(_, built) print(built.item.prefab, built.pos) end)`);
  game.click(2, 3);
  expect(game.output).toEqual(["true\ttrue", "treasurechest\t(2.00, 0.00, 3.00)"]);
});

test("GetPlacementPosition replaced on one placer moves that preview and its chest, and no later one", () => {
  const game = startBuilding();
  game.startChest();
  game.run(`
    local placer = ThePlayer.components.placer
    local aimed = placer.GetPlacementPosition
    function placer:GetPlacementPosition()
      local pt = aimed(self)
      pt.x, pt.z = math.ceil(pt.x), math.ceil(pt.z)
      return pt
    end`);
  game.click(2.2, 3.3);
  game.startChest();
  game.click(6.2, 3.3);
  expect(game.spots("treasurechest")).toEqual([
    [3, 4],
    [6.2, 3.3],
  ]);
});

test("a marker of one's own can be tinted, blocks nothing, and can be timed to go", () => {
  const game = startBuilding();
  game.run(`
    local mark = SpawnPrefab("buildgridplacer")
    mark.Transform:SetPosition(2, 0, 2)
    mark.AnimState:SetAddColour(0, 1, 0, 1)
    mark:DoTaskInTime(30, mark.Remove)`);
  expect(game.markers().map((mark) => mark.AnimState.addColour)).toEqual([[0, 1, 0, 1]]);
  expect(game.run("return TheWorld.Map:IsDeployPointClear(Vector3(2, 0, 2), nil, 1)")).toBe(true);
  game.tick(899);
  expect(game.markers()).toHaveLength(1);
  game.tick(1);
  expect(game.markers()).toHaveLength(0);
});

test("a key handler can change the geometry, announce it, and keep the key to itself", () => {
  const game = startBuilding();
  const heard = [];
  game.world.events.on("announcement", (text) => heard.push(text));
  game.run(`
    local placement = require("placement")
    TheInput:AddKeyUpHandler(KEY_G, function() print("not consumed") end)
    TheInput:AddKeyHandler(function(key, down)
      if down or key ~= KEY_G then return false end
      placement.SetGrid({ geometry = placement.GEOMETRIES.Z_HEXAGON })
      Announcement("Hexagons")
      return true
    end)`);
  game.startChest();
  game.press("G");
  expect([heard, game.output, game.markers().length]).toEqual([["Hexagons"], [], 331]);
});

/** Brings its own grid, of even numbers, and leaves the native one off. */
const OWN_GRID = {
  "modmain.lua": `
    local G = GLOBAL
    local Placer = require("components/placer")
    local function isactive() return not G.TheInput:IsKeyDown(G.KEY_CTRL) end
    local function even(pt)
      return isactive() and G.Vector3(2 * math.floor(pt.x / 2 + 0.5), 0, 2 * math.floor(pt.z / 2 + 0.5)) or pt
    end

    -- Names that the native placer uses inside, which must not clash.
    function Placer:snapToGrid() return even(G.TheInput:GetWorldPosition()) end
    AddComponentPostInit("placer", function(self)
      self.overlay = G.SpawnPrefab("buildgridplacer")
      self.inst:ListenForEvent("onremove", function() self.overlay:Remove() end)
    end)

    local update = Placer.OnUpdate
    function Placer:OnUpdate(dt)
      if not isactive() then return update(self, dt) end
      local pt = self:snapToGrid()
      self.inst.Transform:SetPosition(pt:Get())
      self.overlay.Transform:SetPosition(pt:Get())
      self.can_build = self.testfn(pt, 0)
    end

    local function snapfirst(object, method)
      local original = object[method]
      object[method] = function(self, pt, ...) return original(self, even(pt), ...) end
    end
    AddClassPostConstruct("components/builder_replica", function(self) snapfirst(self, "CanBuildAtPoint") end)
    AddClassPostConstruct("components/inventoryitem_replica", function(self)
      if self.classified.deploymode:value() ~= G.DEPLOYMODE.WALL then snapfirst(self, "CanDeploy") end
    end)
    AddComponentPostInit("deployable", function(self)
      snapfirst(self, "CanDeploy")
      snapfirst(self, "Deploy")
    end)
    if G.kleifileexists("scripts/components/farmtiller.lua") then
      snapfirst(require("components/farmtiller"), "Till")
    end
    AddPrefabPostInit("world", function() G.assert(G.VEGGIES.carrot and G.Prefabs.gridplacer) end)`,
};

test("a mod that replaces OnUpdate decides where a chest goes, and can fall back on the original", () => {
  const game = startBuilding({ own: OWN_GRID });
  game.startChest();
  game.hover(4.7, 1.2);
  expect(game.spots("buildgridplacer")).toEqual([[4, 2]]);
  game.click(4.7, 1.2);
  game.startChest();
  game.click(4.9, 2.9);
  expect(game.run("return ThePlayer.components.placer.can_build")).toBe(false);
  game.run("drive.key(KEY_CTRL, true)");
  game.click(4.9, 2.9);
  expect(game.spots("treasurechest")).toEqual([
    [4, 2],
    [4.9, 2.9],
  ]);
  expect(game.markers()).toEqual([]);
});

test("a mod that changes the arguments of Deploy and Till decides where those happen", () => {
  const game = startBuilding({ own: OWN_GRID });
  game.run(`hold("pinecone", 1)`);
  game.click(-4.7, 1.2);
  game.run(`
    TheWorld.Map:SetTile(251, 251, WORLD_TILES.FARMING_SOIL)
    ThePlayer.components.inventory:Equip(SpawnPrefab("farm_hoe"))`);
  game.hover(1.2, 2.7);
  game.rightClick();
  expect([game.spots("pinecone_sapling"), game.spots("farm_soil")]).toEqual([[[-4, 2]], [[2, 2]]]);
});
