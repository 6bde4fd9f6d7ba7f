import { expect, test } from "vitest";
import { startWith } from "../../helpers.js";

const NAMES = `
  AddAction AddBrainPostInit AddCharacterRecipe AddClassPostConstruct AddClientModRPCHandler
  AddComponentAction AddComponentPostInit AddCookerRecipe AddCustomizeGroup AddCustomizeItem
  AddDeconstructRecipe AddFalloffTexture AddGameMode AddGamePostInit AddGlobalClassPostConstruct
  AddIngredientValues AddLevel AddLevelPreInit AddLevelPreInitAny AddLoadingTip AddLocation AddMinimapAtlas
  AddModCharacter AddModRPCHandler AddModShadersInit AddModShadersSortAndEnable AddPlayerPostInit AddPopup
  AddPrefabPostInit AddPrefabPostInitAny AddPrototyperDef AddRecipe AddRecipe2 AddRecipeFilter
  AddRecipePostInit AddRecipePostInitAny AddRecipeTab AddRecipeToFilter AddReplicableComponent AddRoom
  AddRoomPreInit AddShardModRPCHandler AddSimPostInit AddStartLocation AddStategraphActionHandler
  AddStategraphEvent AddStategraphPostInit AddStategraphState AddTask AddTaskPreInit AddTaskSet
  AddTaskSetPreInit AddTaskSetPreInitAny AddTile AddUserCommand AddVoteCommand Asset CHARACTERLIST
  CLIENT_MOD_RPC ChangeFalloffRenderOrder ChangeMiniMapTileRenderOrder ChangeTileRenderOrder Class
  CurrentRelease ExcludeClothingSymbolForModCharacter GLOBAL GROUND GetClientModRPC GetClientModRPCHandler
  GetCustomizeDescription GetModConfigData GetModRPC GetModRPCHandler GetShardModRPC GetShardModRPCHandler
  Ingredient KEYS LEVELCATEGORY LEVELTYPE LOCKS LoadPOFile MODROOT MOD_RPC Prefab Recipe
  RegisterInventoryItemAtlas RegisterScrapbookIconAtlas RegisterSkilltreeBGForCharacter
  RegisterSkilltreeIconsAtlas RegisterTileRange ReleaseID ReloadFrontEndAssets ReloadPreloadAssets
  RemapSoundEvent RemoveCustomizeGroup RemoveCustomizeItem RemoveDefaultCharacter RemoveLoadingTip
  RemoveRecipeFromFilter RemoveRemapSoundEvent SHARD_MOD_RPC SendModRPCToClient SendModRPCToServer
  SendModRPCToShard SetFalloffProperty SetLoadingTipCategoryIcon SetLoadingTipCategoryWeights
  SetMiniMapTileProperty SetModHUDFocus SetTileProperty TUNING WORLD_TILES cookerrecipes env ipairs math
  modassert moderror modimport modinfo modname pairs postinitdata postinitfns print require string table
  tostring type`;

test("a mod's environment has every name that the game's has", () => {
  const game = startWith({
    "modmain.lua": `for name in ([[${NAMES}]]):gmatch("%S+") do if env[name] == nil then print(name) end end`,
  });
  expect(game.output).toEqual([]);
});

test("a stock character's speech can be required, and nobody else's", () => {
  const game = startWith({});
  expect(game.run(`return require("speech_wilson") == STRINGS.CHARACTERS.GENERIC`)).toBe(true);
  expect(game.run(`return require("speech_wendy") == STRINGS.CHARACTERS.WENDY`)).toBe(true);
  expect(() => game.run(`require("speech_nobody")`)).toThrow(/not found/);
});

test("a follower with Chester's brain keeps up with its leader", () => {
  const game = startWith({});
  game.run(`pet = SpawnPrefab("spider")
    pet.Transform:SetPosition(30, 0, 0)
    pet.components.combat:SetRetargetFunction(nil, nil)
    pet.components.follower:SetLeader(ThePlayer)
    pet:SetBrain(require("brains/crittersbrain"))`);
  game.tick(300);
  expect(game.run("return pet:IsNear(ThePlayer, 13)")).toBe(true);
});

test("an indicator points at another player only while they are off the screen", () => {
  const game = startWith({});
  game.run(`other = SpawnPrefab("wilson")
    table.insert(AllPlayers, other)
    other.Transform:SetPosition(30, 0, 0)
    ThePlayer:AddComponent("playertargetindicator")`);
  game.tick(3);
  expect(game.run("return ThePlayer.HUD:HasTargetIndicator(other)")).toBe(true);
  game.run("other.Transform:SetPosition(1, 0, 0)");
  game.tick(1);
  expect(game.run("return ThePlayer.HUD:HasTargetIndicator(other)")).toBe(false);
});

test("the current release is at or past every known one", () => {
  const game = startWith({
    "modmain.lua": `print(CurrentRelease.GreaterOrEqualTo(ReleaseID.IDs.R05_ANR_HERDMENTALITY))
      print(CurrentRelease.GreaterOrEqualTo("R99_LATER"), ReleaseID.IDs.SOON)`,
  });
  expect(game.output).toEqual(["true", "false\tnil"]);
});
