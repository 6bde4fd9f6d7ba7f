import { expect, test } from "vitest";
import { run } from "../../../world/helpers.js";
import { arena, healthOf, names, overhear } from "../arena.js";

test("damage may be a function, and the item's bonus scales both kinds", () => {
  const { thing, fighter } = arena();
  const item = thing("weapon");
  const { weapon } = item.components;
  const moth = fighter({ health: 40, tags: ["lunar"] });
  expect(weapon.GetDamage()).toEqual([10, undefined]);
  weapon.SetDamage((_inst, _attacker, target) => healthOf(target) / 2);
  item.AddComponent("planardamage").SetBaseDamage(4);
  item.AddComponent("damagetypebonus").AddBonus("lunar", item, 1.5);
  expect(weapon.GetDamage(undefined, moth)).toEqual([30, { planar: 6 }]);
  weapon.SetDamage(undefined);
  expect(weapon.GetDamage(undefined, moth)).toEqual([undefined, { planar: 6 }]);
});

test("its ranges are added to the wielder's", () => {
  const { fighter, equip } = arena();
  const [wielder, target] = [fighter(), fighter({ x: 5 })];
  const { weapon } = equip(wielder, "hands", "weapon").components;
  const log = overhear(wielder, ["onmissother", "onattackother"]);
  wielder.components.combat.DoAttack(target);
  weapon.SetRange(2);
  wielder.components.combat.DoAttack(target);
  expect([names(log), healthOf(target), weapon.hitrange]).toEqual([["onmissother", "onattackother"], 90, 2]);
});

test("wear comes after the callback, and is a product of three factors", () => {
  const { world, thing } = arena();
  const ATTACK = { id: "ATTACK" };
  world.globals.ACTIONS = { ATTACK };
  const { weapon, finiteuses } = thing("weapon", "finiteuses").components;
  const [attacker, dart] = [thing("efficientuser"), thing("projectile")];
  const seen = [];
  weapon.SetAttackCallback(() => seen.push(finiteuses.current));
  weapon.attackwear = 8;
  weapon.attackwearmultipliers.SetModifier("whetstone", 0.5);
  attacker.components.efficientuser.AddMultiplier(ATTACK, 0.5, "skill");
  weapon.OnAttack(attacker);
  dart.components.projectile.SetBounced(true);
  weapon.OnAttack(attacker, undefined, dart);
  finiteuses.SetIgnoreCombatDurabilityLoss(true);
  weapon.OnAttack(attacker);
  expect([seen, finiteuses.current]).toEqual([[100, 98, 98], 98]);
});

test.each([
  [[], [], 85],
  [[], ["wet"], 75],
  [[2, 3], ["wet"], 50],
  [[2, 3], ["wet", "electricdamageimmune"], 90],
])("an electric weapon with %j leaves a target tagged %j at %d", (multipliers, tags, left) => {
  const { fighter, equip } = arena();
  const [wielder, target] = [fighter(), fighter({ tags })];
  equip(wielder, "hands", "weapon").components.weapon.SetElectric(...multipliers);
  wielder.components.combat.DoAttack(target);
  expect(healthOf(target)).toBe(left);
});

function shootingRange(component, prepare) {
  const { world, thing, fighter, equip } = arena();
  const [archer, target] = [fighter(), fighter({ x: 10 })];
  const { weapon, finiteuses } = equip(archer, "hands", "weapon", "finiteuses").components;
  const missile = thing(component);
  prepare(missile.components[component]);
  world.prefabs.set("missile", { name: "missile", fn: () => missile });
  weapon.SetRange(8);
  weapon.SetProjectile("missile");
  weapon.SetProjectileOffset(2);
  return { world, archer, target, weapon, finiteuses, missile };
}

test("a shot starts at its offset, and deals the damage and wear on impact", () => {
  const range = shootingRange("projectile", (projectile) => projectile.SetSpeed(15));
  const { world, archer, target, weapon, finiteuses, missile } = range;
  const log = overhear(target, ["hostileprojectile", "attacked"], overhear(missile, ["onthrown"]));
  weapon.SetOnProjectileLaunch(() => log.push(["launch"]));
  weapon.SetOnProjectileLaunched(() => log.push(["launched"]));
  archer.components.combat.DoAttack(target);
  expect([missile.GetPosition().x, missile.HasTag("activeprojectile"), healthOf(target)]).toEqual([
    2,
    true,
    100,
  ]);
  target.Transform.SetPosition(20, 0, 5);
  run(world, 60);
  expect(names(log)).toEqual(["launch", "onthrown", "hostileprojectile", "launched", "attacked"]);
  expect([healthOf(target), finiteuses.current, missile.HasTag("activeprojectile")]).toEqual([90, 99, false]);
});

test("a shot misses once it is past its range", () => {
  let misses = 0;
  const { world, archer, target } = shootingRange("projectile", (projectile) => {
    projectile.SetSpeed(15);
    projectile.SetRange(5);
    projectile.SetOnMissFn(() => misses++);
  });
  archer.components.combat.DoAttack(target);
  run(world, 60);
  expect([misses, healthOf(target)]).toEqual([1, 100]);
});

test("a lobbed shot takes no offset, lands at the point, and deals nothing itself", () => {
  const hits = [];
  const { world, archer, target, missile } = shootingRange("complexprojectile", (lob) => {
    lob.SetHorizontalSpeed(15);
    lob.SetOnHit((_inst, attacker, victim) => hits.push([attacker.GUID, victim]));
  });
  archer.components.combat.DoAttack(target);
  expect(missile.GetPosition().x).toBe(0);
  run(world, 120);
  expect(missile.GetPosition().x).toBeCloseTo(10, 0);
  expect([hits, healthOf(target)]).toEqual([[[archer.GUID, undefined]], 100]);
});
