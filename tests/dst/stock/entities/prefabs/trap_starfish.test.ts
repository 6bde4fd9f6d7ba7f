import { expect, test } from "vitest";
import { play } from "./trap-scenes.js";

test("S1: it snaps at everything near, eight ticks on, and opens after a minute", () => {
  const notes = play(`
    local trap, near, far = spawn("trap_starfish"), spawn("monster", 1), spawn("monster", 2)
    put(player, -1.2)
    note(ticksuntil(function() return trap:HasTag("minesprung") end) <= 30)
    note(ticksuntil(function() return health(near) < 100 end), health(near), health(player), health(far))
    note(trap.components.inspectable:GetStatus(player))
    local seconds = (8 + ticksuntil(function() return trap:HasTag("mineactive") end)) / 30
    note(seconds >= 58 and seconds <= 62)`);
  expect(notes).toEqual([true, 8, 40, 90, 100, "CLOSED", true]);
});

test("S2: it is planted shut, and bites whoever waits on it", () => {
  const notes = play(`
    local item = spawn("dug_trap_starfish", 9)
    note(item.components.inventoryitem:GetMoisture(), item.components.stackable.maxsize)
    item.components.deployable:Deploy(player:GetPosition(), player)
    note(item:IsValid(), #all("trap_starfish"), all("trap_starfish")[1]:HasTag("minesprung"))
    drive.wait(57)
    note(health(player))
    drive.wait(7)
    note(health(player))`);
  expect(notes).toEqual([100, 10, false, 1, true, 150, 90]);
});

test.each(["trap.components.workable:WorkedBy(player, 1)", 'trap:PushEvent("teleported")'])(
  "S3: %s leaves one dug starfish",
  (call) => {
    const notes = play(`
      local trap = spawn("trap_starfish")
      ${call}
      note(trap:IsValid(), #all("dug_trap_starfish"))`);
    expect(notes).toEqual([false, 1]);
  },
);

test("spawn protection keeps it from springing, but not from biting", () => {
  const notes = play(`
    local trap, shielded = spawn("trap_starfish"), spawn("monster", 1, "spawnprotection")
    drive.wait(2)
    note(trap:HasTag("minesprung"))
    spawn("monster", -1)
    drive.wait(1)
    note(health(shielded))`);
  expect(notes).toEqual([false, 40]);
});

test("the time until it opens is saved", () => {
  const notes = play(`
    local trap = spawn("trap_starfish")
    trap.components.mine:Spring()
    drive.wait(50)
    local left = trap:GetPersistData().reset_task_time_remaining
    trap = reload(trap)
    note(left <= 12, ticksuntil(function() return trap:HasTag("mineactive") end) - left * 30)`);
  expect(notes).toEqual([true, 0]);
});
