import { expect, test } from "vitest";
import { run } from "../../../world/helpers.js";
import { arena, healthOf, names, overhear } from "../arena.js";

test("a suggestion is taken only without a target, and a change drops silently", () => {
  const { fighter } = arena();
  const [inst, first, second] = [fighter(), fighter(), fighter()];
  const { combat } = inst.components;
  const log = overhear(inst, ["newcombattarget", "droppedtarget"]);
  combat.SuggestTarget(first);
  combat.SuggestTarget(second);
  expect(combat.TargetIs(first)).toBe(true);
  combat.SetTarget(second);
  second.Remove();
  expect(log.map(([event, { target, oldtarget }]) => [event, target.GUID, oldtarget?.GUID])).toEqual([
    ["newcombattarget", first.GUID, undefined],
    ["newcombattarget", second.GUID, first.GUID],
    ["droppedtarget", second.GUID, undefined],
  ]);
});

test("it finds a target in one period, and lets it go within a second of the keep function", () => {
  const { world, fighter } = arena();
  const [inst, prey] = [fighter(), fighter()];
  const { combat } = inst.components;
  let isWanted = true;
  combat.SetRetargetFunction(2, () => isWanted && prey);
  combat.SetKeepTargetFunction(() => isWanted);
  run(world, 60);
  expect(combat.HasTarget()).toBe(true);
  isWanted = false;
  run(world, 30);
  expect(combat.HasTarget()).toBe(false);
});

test("the cooldown lasts the attack period, and does not hold back DoAttack", () => {
  const { world, fighter } = arena();
  const [inst, target] = [fighter({ damage: 10 }), fighter()];
  const { combat } = inst.components;
  combat.StartAttack();
  combat.DoAttack(target);
  run(world, 119);
  expect([combat.InCooldown(), healthOf(target)]).toEqual([true, 90]);
  run(world, 1);
  expect(combat.InCooldown()).toBe(false);
});

test.each([
  ["playerghost", false, false],
  ["flight", false, false],
  ["noattack", false, false],
  ["invisible", false, false],
  ["player", false, false],
  ["noplayertarget", false, false],
  ["notarget", true, false],
  ["spawnprotection", true, false],
  ["monster", true, true],
])("against a player, %s can be attacked: %s, and targeted: %s", (tag, attackable, targetable) => {
  const { fighter } = arena();
  const [player, other] = [fighter({ tags: ["player"] }), fighter({ tags: [tag] })];
  expect(other.components.combat.CanBeAttacked(player)).toBe(attackable);
  expect(player.components.combat.CanTarget(other)).toBe(targetable);
});

test("another player's follower is an ally until it turns on you", () => {
  const { fighter } = arena();
  const [player, friend, pig] = [fighter({ tags: ["player"] }), fighter({ tags: ["player"] }), fighter()];
  expect(player.components.combat.IsAlly(pig)).toBe(false);
  pig.AddComponent("follower").SetLeader(friend);
  expect([player.components.combat.IsAlly(pig), pig.components.combat.IsAlly(friend)]).toEqual([true, true]);
  pig.components.combat.SetTarget(player);
  expect(player.components.combat.IsAlly(pig)).toBe(false);
});

test("losses shrink by both absorptions and then meet the cap; gains do neither", () => {
  const { health } = arena().fighter().components;
  health.absorb = 0.5;
  health.externalabsorbmodifiers.SetModifier("garlic", 0.5);
  health.SetMaxDamageTakenPerHit(15);
  expect([health.DoDelta(-40), health.DoDelta(-400), health.DoDelta(20)]).toEqual([-10, -15, 20]);
  health.redirect = () => true;
  expect([health.DoDelta(-40), health.OnSave()]).toEqual([0, { health: 95 }]);
});

test("a floor above zero prevents death, and a corpse fades unless told not to", () => {
  const { world, fighter } = arena();
  const [tough, mortal, statue] = [fighter(), fighter(), fighter()];
  const log = overhear(tough, ["minhealth", "death"]);
  tough.components.health.SetMinHealth(1);
  statue.components.health.nofadeout = true;
  for (const inst of [tough, mortal, statue]) inst.components.health.Kill();
  run(world, 60);
  expect([names(log), healthOf(tough), mortal.IsValid()]).toEqual([["minhealth"], 1, true]);
  run(world, 30);
  expect([mortal.IsValid(), statue.IsValid()]).toEqual([false, true]);
});
