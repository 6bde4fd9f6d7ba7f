import { expect, test } from "vitest";
import { startWith } from "../../../helpers.js";

const SURVIVAL_COMPONENTS = `
  activatable age areaaware bait blinkstaff bloomer book burnable childspawner colouradder container
  cookable cooker crop debuff debuffable drownable dryable dryer eater edible explosive fertilizer
  foodaffinity freezable grogginess growable harvestable healer heater homeseeker insulator knownlocations
  machine moisture named periodicspawner perishable pickable playerprox playervision preserver propagator
  prototyper reader sanityaura skinner sleeper spellcaster stewer teleporter temperature tradable trader
  unwrappable useableitem waterproofer wateryprotection writeable`;

test("a script can add, save, load and remove each survival component", () => {
  const leftovers = startWith({ "modmain.lua": "" }).run(`
    local insts = {}
    for name in ([[${SURVIVAL_COMPONENTS}]]):gmatch("%S+") do
      local inst = CreateEntity()
      inst.entity:AddTransform()
      inst:AddComponent(name)
      inst:SetPersistData(deepcopy((inst:GetPersistData())))
      inst:LongUpdate(100)
      insts[name] = inst
    end
    drive.wait(1)
    local tags = ""
    for name, inst in pairs(insts) do
      inst:RemoveComponent(name)
      tags = tags .. inst:GetDebugString():match("Tags: ([^\\n]*)")
    end
    return tags`);
  expect(leftovers).toBe("");
});

test("a script's diets, stages and tests with several results are followed", () => {
  const seen = startWith({ "modmain.lua": "" }).run(`
    local eater, hunger = ThePlayer.components.eater, ThePlayer.components.hunger
    eater:SetDiet({ FOODGROUP.OMNI }, { FOODTYPE.MEAT })
    eater.custom_stats_mod_fn = function(_, health, filling, sanity) return health, filling * 2, sanity end
    hunger:SetPercent(0)
    eater:Eat(SpawnPrefab("carrot"))
    eater:Eat(SpawnPrefab("meatballs"))

    local bush, names = SpawnPrefab("berrybush"), {}
    local function note(_, _, stage) table.insert(names, stage.name) end
    bush:AddComponent("growable").stages = { { name = "a", time = function() return 5 end }, { name = "b", fn = note } }
    bush.components.growable:StartGrowing()
    bush:LongUpdate(6)

    bush:AddComponent("trader"):SetAbleToAcceptTest(function() return false, "FULL" end)
    local _, reason = bush.components.trader:AbleToAccept(SpawnPrefab("seeds"))

    local box = SpawnPrefab("icebox")
    box.components.container:GiveItem(SpawnPrefab("meat"), 5)
    local copy = SpawnSaveRecord(deepcopy((box:GetSaveRecord())))
    return table.concat({ hunger.current, names[1], reason, copy.components.container.slots[5].prefab }, " ")`);
  expect(seen).toBe("125 b FULL meat");
});
