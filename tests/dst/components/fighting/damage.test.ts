import { expect, test } from "vitest";
import { arena, healthOf, names, overhear } from "../arena.js";

test("two pieces share three hits by their percentages, until both break", () => {
  const { fighter, wear } = arena();
  const [victim, attacker] = [fighter({ health: 150 }), fighter({ tags: ["beaver"] })];
  const [body, helmet] = [wear(victim, "body", 100, 0.8), wear(victim, "head", 100, 0.6)];
  function hit(damage, special) {
    victim.components.combat.GetAttacked(attacker, damage, undefined, undefined, special);
    const conditions = [body, helmet].map((item) => item.IsValid() && item.components.armor.condition);
    return [healthOf(victim), ...conditions].map((figure) => figure && Number(figure.toFixed(6)));
  }
  expect(hit(70)).toEqual([136, 68, 76]);
  body.components.armor.AddWeakness("beaver", 10);
  helmet.AddComponent("planardefense").SetBaseDefense(10);
  expect(hit(70, { planar: 25 })).toEqual([107, 26, 42]);
  expect(hit(140)).toEqual([79, false, false]);
});

test("a planar entity shrugs off part of the regular damage only", () => {
  const victim = arena().fighter();
  victim.AddComponent("planarentity");
  victim.components.combat.GetAttacked(undefined, 36, undefined, undefined, { planar: 10 });
  expect(healthOf(victim)).toBeCloseTo(64.3112, 4);
});

test("planar damage is shared evenly, and what one piece cannot take goes to the other", () => {
  const { fighter, wear } = arena();
  const victim = fighter();
  const pieces = [wear(victim, "body", 100, 0.8), wear(victim, "head", 100, 0.8)];
  pieces[0].AddComponent("planardefense").SetBaseDefense(20);
  pieces[1].AddComponent("planardefense").SetBaseDefense(5);
  expect(victim.components.combat.GetAttacked(undefined, 0, undefined, undefined, { planar: 18 })).toBe(
    false,
  );
  expect([healthOf(victim), ...pieces.map((item) => item.components.armor.condition)]).toEqual([100, 87, 95]);
});

test("a fatal melee hit sends its events in order", () => {
  const { world, fighter, equip, wear } = arena();
  const [attacker, victim] = [fighter(), fighter({ health: 1 })];
  const log = overhear(attacker, ["onattackother", "killed", "onhitother"]);
  overhear(victim, ["pre_health_setval", "minhealth", "death", "healthdelta", "attacked"], log);
  overhear(world.root, ["entity_death"], log);
  overhear(wear(victim, "body", 100, 0.5), ["armordamaged"], log);
  overhear(equip(attacker, "hands", "weapon", "finiteuses"), ["percentusedchange"], log);
  attacker.components.combat.DoAttack(victim);
  expect(names(log).join(" ")).toBe(
    "onattackother armordamaged pre_health_setval minhealth entity_death death healthdelta killed attacked onhitother percentusedchange",
  );
  const { damage, damageresolved, original_damage } = log[8][1];
  expect([damage, damageresolved, original_damage, log[5][1].cause]).toEqual([5, 5, 10, "NIL"]);
  log.length = 0;
  expect([victim.components.combat.GetAttacked(attacker, 10), log]).toEqual([true, []]);
});

test("each factor scales the kinds of damage that it should", () => {
  const { world, fighter } = arena();
  world.globals.TheNet = { GetPVPEnabled: () => true };
  const [attacker, target] = [fighter({ damage: 10, tags: ["player"] }), fighter({ tags: ["player"] })];
  const { combat } = attacker.components;
  attacker.AddComponent("planardamage").SetBaseDamage(1);
  attacker.AddComponent("damagetypebonus").AddBonus("player", attacker, 2);
  combat.externaldamagemultipliers.SetModifier("rage", 3);
  Object.assign(combat, { damagemultiplier: 5, playerdamagepercent: 0.5, pvp_damagemod: 7, damagebonus: 1 });
  Object.assign(combat, { customdamagemultfn: () => 11, customspdamagemultfn: () => 13 });
  expect(combat.CalcDamage(target, undefined, 4)).toEqual([
    10 * 2 * 3 * 5 * 0.5 * 7 * 11 * 4 + 1,
    { planar: 2 * 7 * 13 },
  ]);
  target.AddTag("alwaysblock");
  expect(combat.CalcDamage(target)).toEqual([0, undefined]);
});

test("resistance, bonus damage and the victim's own defense apply in turn", () => {
  const { fighter, equip } = arena();
  const [attacker, victim] = [fighter({ tags: ["shadow"] }), fighter()];
  equip(victim, "hands", "damagetyperesist").components.damagetyperesist.AddResist("shadow", "charm", 0.5);
  victim.AddComponent("damagetyperesist").AddResist("shadow", victim, 0.5);
  victim.AddComponent("planardefense").SetBaseDefense(4);
  victim.components.combat.externaldamagetakenmultipliers.SetModifier("curse", 2);
  attacker.components.combat.bonusdamagefn = () => 6;
  victim.components.combat.GetAttacked(attacker, 40, undefined, undefined, { planar: 20 });
  expect(healthOf(victim)).toBe(100 - (20 + 3) - (10 - 4) * 0.5);
});

test("a hit on the invincible is blocked, but wears armor and weapon", () => {
  const { fighter, equip, wear } = arena();
  const [attacker, victim] = [fighter(), fighter()];
  const { armor } = wear(victim, "body", 100, 0.5).components;
  const { finiteuses } = equip(attacker, "hands", "weapon", "finiteuses").components;
  const log = overhear(victim, ["blocked", "attacked"]);
  victim.components.health.SetInvincible(true);
  attacker.components.combat.DoAttack(victim);
  expect([names(log), armor.condition, finiteuses.current]).toEqual([["blocked"], 95, 99]);
});

test("a redirected hit goes raw to the other, and is still announced", () => {
  const { fighter, wear } = arena();
  const [attacker, victim, mount] = [fighter(), fighter(), fighter()];
  const { armor } = wear(victim, "body", 100, 0.5).components;
  const log = overhear(victim, ["attacked"]);
  victim.components.combat.redirectdamagefn = () => mount;
  victim.components.combat.GetAttacked(attacker, 30);
  const [[, { damage, damageresolved, redirected }]] = log;
  expect([damage, damageresolved, redirected === mount]).toEqual([30, 0, true]);
  expect([healthOf(victim), armor.condition, healthOf(mount)]).toEqual([100, 100, 70]);
  expect(victim.components.combat.lastattacker).toBe(attacker);
});

test("a set's bonus is on while its head and body pieces are both worn", () => {
  const { fighter, thing } = arena();
  const { inventory } = fighter().components;
  const pieces = ["head", "body"].map((slot) => {
    const { equippable, setbonus } = thing("inventoryitem", "equippable", "setbonus").components;
    equippable.equipslot = slot;
    setbonus.SetSetName("bone");
    return setbonus;
  });
  const enabled = () => pieces.map((piece) => piece.IsEnabled("bone"));
  inventory.Equip(pieces[0].inst);
  expect(enabled()).toEqual([false, false]);
  inventory.Equip(pieces[1].inst);
  expect(enabled()).toEqual([true, true]);
  inventory.Unequip("head");
  expect(enabled()).toEqual([false, false]);
});
