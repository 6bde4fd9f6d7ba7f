import { expect, test } from "vitest";
import { arena, names, overhear } from "../arena.js";

test("breaking tells the item, then the owner, then the callbacks, and removes it", () => {
  const { fighter, wear } = arena();
  const owner = fighter();
  const item = wear(owner, "body", 100, 0.8);
  const { armor } = item.components;
  const log = overhear(item, ["percentusedchange", "onremove"], overhear(owner, ["armorbroke"]));
  armor.SetOnFinished(() => log.push(["onfinished", armor.condition]));
  armor.ontakedamage = (_, loss) => log.push(["ontakedamage", loss]);
  armor.TakeDamage(150);
  expect(names(log)).toEqual(["armorbroke", "percentusedchange", "onfinished", "onremove", "ontakedamage"]);
  expect(log[0][1].armor).toBe(item);
  expect(log.slice(1, 3).map(([, data]) => data)).toEqual([{ percent: -0.5 }, 0]);
});

test("kept armor finishes again on every call at 0", () => {
  const item = arena().thing("armor");
  const { armor } = item.components;
  let finished = 0;
  armor.SetOnFinished(() => finished++);
  armor.SetKeepOnFinished();
  armor.SetPercent(0);
  armor.TakeDamage(0);
  expect([finished, item.IsValid()]).toEqual([2, true]);
  armor.SetKeepOnFinished(false);
  armor.SetCondition(0);
  expect(item.IsValid()).toBe(false);
});

test("wear is scaled, repair is capped, and both report what was asked", () => {
  const item = arena().thing("armor");
  const { armor } = item.components;
  const log = overhear(item, ["armordamaged"]);
  armor.onrepair = (_, amount) => log.push(["onrepair", amount]);
  armor.conditionlossmultipliers.SetModifier("oil", 0.5);
  armor.TakeDamage(40);
  expect([armor.GetDebugString(), armor.OnSave(), armor.IsDamaged()]).toEqual([
    "80/100",
    { condition: 80 },
    true,
  ]);
  armor.Repair(500);
  expect([armor.condition, armor.OnSave()]).toEqual([100, undefined]);
  expect(log).toEqual([
    ["armordamaged", 20],
    ["onrepair", 500],
  ]);
  armor.OnLoad({ condition: 0.1 + 0.2 });
  expect(armor.GetDebugString()).toBe("0.3/100");
});

test("indestructible armor keeps its condition and still reports hits", () => {
  const item = arena().thing("armor");
  const log = overhear(item, ["armordamaged", "percentusedchange"]);
  item.components.armor.InitIndestructible(0.7);
  item.components.armor.TakeDamage(500);
  expect(item.components.armor).toMatchObject({ condition: 100, absorb_percent: 0.7 });
  expect(log).toEqual([["armordamaged", 500]]);
});

test("tags and weaknesses match the attacker or the weapon, but need an attacker", () => {
  const { thing, fighter } = arena();
  const { armor } = thing("armor").components;
  const [bee, other, torch] = [fighter({ tags: ["bee"] }), fighter(), fighter({ tags: ["fire", "bee"] })];
  armor.InitCondition(50, 0.6);
  expect(armor.GetAbsorption()).toBe(0.6);
  armor.SetTags(["bee"]);
  const absorbed = [[bee], [other], [other, torch], [undefined, torch]].map((hit) =>
    armor.GetAbsorption(...hit),
  );
  expect(absorbed).toEqual([0.6, undefined, 0.6, undefined]);
  armor.AddWeakness("bee", 3);
  armor.AddWeakness("fire", 8);
  const extra = [[bee], [other], [bee, torch], [undefined, torch]].map((hit) => armor.GetBonusDamage(...hit));
  expect(extra).toEqual([3, 0, 8, 0]);
  armor.AddWeakness("bee", 0);
  armor.RemoveWeakness("fire");
  expect(armor.weakness).toBeUndefined();
});
