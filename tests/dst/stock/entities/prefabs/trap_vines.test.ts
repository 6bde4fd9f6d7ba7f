import { expect, test } from "vitest";
import { play } from "./trap-scenes.js";

const TREADMILL = `
  local function tread(inst, x)
    inst.Physics:SetMotorVel(0, 0, 0.001)
    inst:DoPeriodicTask(0, function() put(inst, x) end)
    return inst
  end`;

test("V1: a mover is hit for 34, every 1.5 seconds", () => {
  const [first, afterFirst, second, afterSecond] = play(`${TREADMILL}
    spawn("trap_vines")
    local monster = tread(spawn("monster", 1), 1)
    note(ticksuntil(function() return health(monster) < 100 end), health(monster))
    note(ticksuntil(function() return health(monster) < 66 end), health(monster))`);
  expect([afterFirst, afterSecond]).toEqual([66, 32]);
  expect(first).toBeLessThanOrEqual(36);
  expect([45, 48]).toContain(second);
});

test("V2: one that stands still is only slowed, until it leaves", () => {
  const notes = play(`
    spawn("trap_vines")
    local monster = spawn("monster", 1)
    drive.wait(2)
    note(health(monster), speed(monster))
    put(monster, 9)
    drive.wait(0.2)
    note(speed(monster))`);
  expect(notes).toEqual([100, 4, 6]);
});

test("V3: the lunar take a tenth more, and the very edge is safe", () => {
  const notes = play(`${TREADMILL}
    spawn("trap_vines")
    local lunar, outside = tread(spawn("monster", 0.5, "lunar_aligned"), 0.5), tread(spawn("monster", -1.5), -1.5)
    drive.wait(1.3)
    note(health(lunar), health(outside))`);
  expect(notes).toEqual([62.6, 100]);
});

test("V4: two traps share the slow and the cooldown", () => {
  const notes = play(`${TREADMILL}
    spawn("trap_vines")
    spawn("trap_vines")
    local monster = tread(spawn("monster", 1), 1)
    drive.wait(2)
    note(health(monster), speed(monster))`);
  expect(notes).toEqual([66, 4]);
});

test("a player's follower is spared, unless the caster is no friend of it", () => {
  const notes = play(`
    local trap, pig = spawn("trap_vines"), spawn("monster", 1)
    pig:AddComponent("follower"):SetLeader(player)
    put(player, -1)
    drive.wait(2)
    note(speed(pig), speed(player))
    trap.caster = spawn("monster", 20)
    drive.wait(0.2)
    note(speed(pig), speed(player))`);
  expect(notes).toEqual([6, 6, 4, 6]);
});

test("it keeps its look through a save, scans at once, and withers in time", () => {
  const notes = play(
    `
    local trap, monster = spawn("trap_vines"), spawn("monster", 1)
    trap.variation = 3
    trap = reload(trap)
    drive.wait(0.1)
    note(trap.variation, speed(monster))
    drive.wait(5.5)
    note(trap.persists, speed(monster))
    drive.wait(1)
    note(trap:IsValid(), #all("trap_vines_base_fx"))
    local hidden = spawn("trap_vines")
    hidden:DespawnTrap()
    note(hidden:IsValid())`,
    "TUNING.TRAP_VINES_DURATION = 5",
  );
  expect(notes).toEqual([3, 4, false, 6, false, 0, false]);
});
