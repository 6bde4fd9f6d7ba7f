import { expect, test } from "vitest";
import { play } from "./prefabs/trap-scenes.js";

test("every resource spawns, stacks and has a name", () => {
  const notes = play(`
    for _, prefab in ipairs({ require("prefabs/resources") }) do
      local item = spawn(prefab.name)
      if not item.components.stackable or item.name == "MISSING NAME" then note(prefab.name) end
    end
    local fuel = spawn("nightmarefuel").components.fuel
    note(fuel.fueltype, fuel.fuelvalue, spawn("log").components.stackable.maxsize)`);
  expect(notes).toEqual(["NIGHTMARE", 180, 20]);
});

test("a stack of logs burns to a stack of ash", () => {
  const notes = play(`
    local logs = spawn("log")
    logs.components.stackable:SetStackSize(3)
    logs.components.burnable:Ignite()
    note(logs.persists, ticksuntil(gone(logs)), all("ash")[1].components.stackable:StackSize())`);
  expect(notes).toEqual([false, 450, 3]);
});

test("a burnt structure stays, and burns no more", () => {
  const notes = play(`
    local hut = spawn("monster", 0, "structure")
    hut:RemoveComponent("health")
    MakeSmallBurnable(hut, 1, nil, true):Ignite()
    drive.wait(2)
    note(hut:IsValid(), hut:HasTag("burnt"), hut.components.burnable)`);
  expect(notes).toEqual([true, true, "nil"]);
});

test("an obstacle stops a walker, but not a ghost", () => {
  const notes = play(`
    local rock = CreateEntity()
    rock.entity:AddTransform()
    MakeObstaclePhysics(put(rock, 3), 1)
    local walker, ghost = spawn("monster"), spawn("monster")
    ChangeToGhostPhysics(ghost)
    for _, each in ipairs({ walker, ghost }) do each.Physics:SetMotorVel(6, 0, 0) end
    drive.wait(1)
    note(walker:GetPosition().x, ghost:GetPosition().x)`);
  expect(notes).toEqual([1.5, 6]);
});

test("a haunted item flies away from the ghost, and lands", () => {
  const notes = play(`
    local item = spawn("flint", 1)
    put(player, 0)
    item.components.hauntable:DoHaunt(player)
    drive.wait(2.9)
    note(item:GetPosition().x > 2, item:GetPosition().y, item.components.inventoryitem.is_landed, item:HasTag("haunted"))`);
  expect(notes).toEqual([true, 0, true, true]);
});

test("a custom reaction may follow the stock one", () => {
  const notes = play(`
    local inst = spawn("monster")
    MakeHauntablePanic(inst)
    AddHauntableCustomReaction(inst, function() note("second") return false end, true, false, true)
    note(inst.components.hauntable.onhaunt(inst, player), inst.components.hauntable.panic)`);
  expect(notes).toEqual(["second", true, true]);
});

test("loot comes from a shared table and from half of a recipe", () => {
  const notes = play(
    `
    SetSharedLootTable("beast", { { "silk", 1 }, { "gears", 0 } })
    local lootdropper = spawn("monster"):AddComponent("lootdropper")
    lootdropper:SetChanceLootTable("beast")
    lootdropper:SetLoot({ "flint" })
    note(unpack(lootdropper:GenerateLoot()))`,
    'AddRecipe2("monster", { Ingredient("log", 3) }, GLOBAL.TECH.NONE)',
  );
  expect(notes).toEqual(["silk", "flint", "log", "log"]);
});

test("a creature freezes by its size, and starves in a pocket into its loot", () => {
  const notes = play(`
    local mouse = spawn("monster")
    note(MakeLargeFreezableCharacter(mouse).resistance)
    mouse:AddComponent("inventoryitem")
    mouse:AddComponent("lootdropper"):SetLoot({ "silk" })
    MakeFeedableSmallLivestock(mouse, 20)
    drive.wait(40)
    note(mouse:IsValid())
    player.components.inventory:GiveItem(mouse)
    ticksuntil(gone(mouse))
    note((player.components.inventory:Has("silk", 1)))`);
  expect(notes).toEqual([3, true, true]);
});

test("the helpers that only note a trait can be required by either name", () => {
  const notes = play(`
    assert(require("standard/unfelt") == require("standard/traits"))
    local inst = CreateEntity()
    MakeWaxablePlant(inst)
    note(inst.traits.waxable)`);
  expect(notes).toEqual([true]);
});
