import { expect, test } from "vitest";
import { play } from "./trap-scenes.js";

const TIMID = `
  local function timid(...)
    local inst = spawn("monster", ...)
    MakeHauntablePanic(inst)
    inst.hits = 0
    inst:ListenForEvent("attacked", function() inst.hits = inst.hits + 1 end)
    return inst
  end
  local function bursts(trap) return function() return trap.sg.currentstate.name == "trigger" end end`;

test("H1, H2: those within 6 panic and are slowed for 12 seconds, and the great are not", () => {
  const notes = play(`${TIMID}
    local trap, crowd = spawn("shadow_trap"), { timid(2), timid(5), timid(7), timid(1, "epic") }
    ticksuntil(bursts(trap))
    note(trap.persists, trap:HasTag("NOBLOCK"), ticksuntil(gone(trap)))
    for _, each in ipairs(crowd) do note(each.components.hauntable.panic, speed(each), health(each), each.hits) end
    note(45 + ticksuntil(function() return speed(crowd[1]) == 6 end))
    drive.wait(1.1)
    note(#all("shadow_trap_debuff_fx"))`);
  const [caught, spared] = [
    [true, 4, 100, 1],
    [false, 6, 100, 0],
  ];
  expect(notes).toEqual([false, true, 46, ...caught, ...caught, ...spared, ...spared, 360, 0]);
});

test("H3: it ignores the fearless, and is gone a second after its time", () => {
  const notes = play(`
    local trap = spawn("shadow_trap")
    spawn("monster", 1)
    player.components.health:SetInvincible(true)
    drive.wait(1440.9)
    note(trap.sg.currentstate.name, ticksuntil(gone(trap)))`);
  expect(notes).toEqual(["dispell", 3]);
});

test.each(["trap:TriggerTrap()", "trap.TriggerTrap()"])("%s winds it up, past dispelling", (call) => {
  const notes = play(`${TIMID}
    local trap = spawn("shadow_trap")
    trap.components.timer:StartTimer("lifetime", 1)
    ${call}
    trap:PushEvent("onsink")
    note(trap.sg.currentstate.name, trap.components.timer:GetTimeLeft("lifetime"), ticksuntil(bursts(trap)) > 1)`);
  expect(notes).toEqual(["activate", 1440, true]);
});

test("a creature with a nightmare form takes it, and does not panic", () => {
  const notes = play(`
    local monkey = spawn("monster", 1)
    monkey.has_nightmare_state = true
    monkey:ListenForEvent("ms_forcenightmarestate", function(_, data) note(math.floor(data.duration)) end)
    ticksuntil(gone(spawn("shadow_trap")))
    note(speed(monkey))`);
  expect(notes).toEqual([480, 6]);
});

test("it loads idle, and is dispelled at once while asleep", () => {
  const notes = play(`
    local trap = reload(spawn("shadow_trap", 500))
    note(trap.sg.currentstate.name)
    drive.tick(1)
    trap:PushEvent("onsink")
    note(trap:IsValid())`);
  expect(notes).toEqual(["idle", false]);
});
