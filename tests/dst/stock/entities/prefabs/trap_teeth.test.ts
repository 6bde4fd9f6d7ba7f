import { expect, test } from "vitest";
import { play } from "./trap-scenes.js";

test("T1, T2: it bites once, and again only when it is reset", () => {
  const notes = play(`
    local trap, monster = spawn("trap_teeth"), spawn("monster", 1)
    drive.wait(1)
    note(health(monster), trap.components.finiteuses.current, trap:HasTag("minesprung"))
    drive.wait(5)
    local data = trap:GetPersistData()
    note(health(monster), data.finiteuses.uses, data.mine.sprung)
    trap.components.mine:Reset()
    drive.wait(1)
    note(IsEntityDead(monster), trap.components.finiteuses.current)`);
  expect(notes).toEqual([40, 9, true, 40, 9, true, true, 8]);
});

test("T3: players and flyers are safe, but Maxwell's bites players", () => {
  const notes = play(`
    local trap, flyer = spawn("trap_teeth"), spawn("monster", 1, "flying")
    put(player, -1)
    drive.wait(5)
    note(health(player), health(flyer), trap.components.finiteuses.current)
    local variant = spawn("trap_teeth_maxwell")
    ticksuntil(function() return health(player) < 150 end)
    note(health(player), variant.components.inventoryitem, ticksuntil(gone(variant)))`);
  expect(notes).toEqual([150, 100, 10, 90, "nil", 128]);
});

test("T4: it crumbles three seconds after its last use", () => {
  const notes = play(`
    local trap, monster = spawn("trap_teeth"), spawn("monster", 1)
    trap.components.finiteuses:SetUses(1)
    ticksuntil(function() return health(monster) < 100 end)
    note(health(monster), trap:HasTag("usesdepleted"), trap.components.mine, trap.persists, ticksuntil(gone(trap)))`);
  expect(notes).toEqual([40, true, "nil", false, 90]);
});

test("carrying and dropping disarm it, and deploying arms the same entity", () => {
  const notes = play(`
    local trap = spawn("trap_teeth")
    player.components.inventory:GiveItem(trap)
    note(trap:HasTag("mineactive"))
    player.components.inventory:DropItem(trap)
    note(trap:HasTag("mineactive"), trap.components.deployable:Deploy(Vector3(5.25, 0, 7), player))
    drive.wait(1)
    note(trap:HasTag("mineactive"), trap.Transform:GetWorldPosition())`);
  expect(notes).toEqual([false, false, true, true, 5.25, 0, 7]);
});

test("a haunt fails on an armed trap, launches a disarmed one and may re-arm a sprung one", () => {
  const notes = play(
    `
    local trap = spawn("trap_teeth")
    local hauntable, mine = trap.components.hauntable, trap.components.mine
    note(hauntable.onhaunt(trap, player))
    mine:Spring()
    note(hauntable.onhaunt(trap, player), hauntable.hauntvalue, mine.issprung)
    mine:Deactivate()
    note(hauntable.onhaunt(trap, player), hauntable.hauntvalue, (select(2, trap.Physics:GetVelocity())))`,
    "TUNING.HAUNT_CHANCE_OFTEN = 1",
  );
  expect(notes).toEqual([false, true, 3, false, true, 1, 10]);
});

test("a mod's tuning changes it", () => {
  const notes = play(
    `
    local trap, monster = spawn("trap_teeth"), spawn("monster", 3)
    drive.wait(1)
    note(health(monster), trap.components.finiteuses.current)`,
    "TUNING.TRAP_TEETH_DAMAGE, TUNING.TRAP_TEETH_RADIUS, TUNING.TRAP_TEETH_USES = 25, 4, 3",
  );
  expect(notes).toEqual([75, 2]);
});

test("its components do no harm on an entity that has no place", () => {
  const notes = play(`
    local bare = CreateEntity()
    for name in ("inventoryitem hauntable deployable finiteuses mine"):gmatch("%S+") do bare:AddComponent(name) end
    drive.wait(1)
    note(bare:IsValid())`);
  expect(notes).toEqual([true]);
});
