import { expect, test } from "vitest";
import { play } from "./trap-scenes.js";

const CAST = `
  local function cast(caster)
    spawn("shadow_pillar_spell").caster = caster
    drive.tick(1)
  end
  local function free(victim) return function() return not victim:HasTag("rooted") end end`;

test.each([
  ["P1: a monster", "monster", 0.5, 6, 730],
  ["P2: a boss", "epic", 1.5, 11, 373],
  ["P2: a small creature", "smallcreature", 0.5, 4, 728],
])("%s is ringed and held", (_, tag, radius, pillars, ticks) => {
  const notes = play(`${CAST}
    local victim = spawn("monster", 1, "${tag}")
    victim.Physics:SetCapsule(${radius}, 1)
    cast(player)
    note(speed(victim), #all("shadow_pillar"), health(victim), ticksuntil(free(victim)), speed(victim))
    drive.wait(2)
    note(#all("shadow_pillar"), #all("shadow_pillar_target"), #all("shadow_pillar_base_fx"))`);
  expect(notes).toEqual([0, pillars, 100, ticks, 6, 0, 0, 0]);
});

test("P3: attacks wear the prison down half as fast again", () => {
  const notes = play(`${CAST}
    local victim = spawn("monster", 1)
    cast(player)
    note(ticksuntil(free(victim), function(tick)
      if tick % 15 == 0 then victim.components.combat:GetAttacked(player, 1) end
    end))`);
  expect(notes).toEqual([505]);
});

test("P4: a player is held only with PvP, and never by their own spell", () => {
  const notes = play(`${CAST}
    put(player, 1)
    player.Physics:SetCapsule(0.5, 1)
    cast(nil)
    drive.wait(2)
    note(player:HasTag("rooted"))
    getmetatable(TheNet).__index.GetPVPEnabled = function() return true end
    cast(player)
    drive.wait(2)
    note(player:HasTag("rooted"))
    cast(nil)
    note(ticksuntil(free(player)))`);
  expect(notes).toEqual([false, false, 190]);
});

test.each(["teleported", "enterlimbo", "dispell_shadow_pillars", "death"])(
  "%s frees the victim at once",
  (event) => {
    const notes = play(`${CAST}
    local victim = spawn("monster", 1)
    cast(player)
    drive.wait(3)
    victim:PushEvent("${event}", {})
    note(victim:HasTag("rooted"), #all("shadow_pillar_target"))`);
    expect(notes).toEqual([false, 0]);
  },
);

test("a victim that is moved is free at the next check, and its pillars fall", () => {
  const notes = play(`${CAST}
    local victim = spawn("monster", 1)
    cast(player)
    drive.wait(3)
    put(victim, 1.6)
    note(ticksuntil(free(victim)))
    drive.wait(2.1)
    note(#all("shadow_pillar"))`);
  expect(notes).toEqual([30, 0]);
});

test("a second spell replaces the prison", () => {
  const notes = play(`${CAST}
    local victim = spawn("monster", 1)
    cast(player)
    drive.wait(10)
    cast(player)
    note(#all("shadow_pillar_target"), ticksuntil(free(victim)))`);
  expect(notes).toEqual([1, 730]);
});

test("a prison holds through a save, and a root without its victim goes", () => {
  const notes = play(`${CAST}
    local victim = spawn("monster", 1)
    cast(player)
    drive.tick(300)
    local root, pillar
    root, pillar, victim = reload(all("shadow_pillar_target")[1], all("shadow_pillar")[1], victim)
    note(pillar.entity:IsVisible(), ticksuntil(free(victim)))
    cast(player)
    note(reload(all("shadow_pillar_target")[1]):IsValid())`);
  expect(notes).toEqual([true, 430, false]);
});
