import { expect, test } from "vitest";
import { arena, overhear } from "../arena.js";

function guard() {
  const { thing, fighter } = arena();
  const shield = thing("parryweapon");
  const doer = fighter();
  const parry = shield.components.parryweapon;
  return {
    shield,
    doer,
    parry,
    fighter,
    tries: (attacker, stimuli) => parry.TryParry(doer, attacker, 10, undefined, stimuli),
  };
}

test("the bearing must be strictly within half the arc", () => {
  const { doer, parry, fighter, tries } = guard();
  const [ahead, beside, behind] = [fighter({ x: 1 }), fighter({ z: -1 }), fighter({ x: -1 })];
  expect([ahead, beside, behind].map((attacker) => tries(attacker))).toEqual([true, false, false]);
  parry.SetParryArc(180);
  expect(tries(beside)).toBe(false);
  parry.SetParryArc(181);
  expect(tries(beside)).toBe(true);
  doer.Transform.SetRotation(-170);
  expect([tries(ahead), tries(behind)]).toEqual([false, true]);
});

test("a charge that overshot is parried by its heading", () => {
  const { fighter, tries } = guard();
  const charger = fighter({ x: -1 });
  charger.Transform.SetRotation(180);
  expect(tries(charger)).toBe(false);
  charger.AddComponent("locomotor");
  expect(tries(charger)).toBe(true);
  charger.Transform.SetRotation(0);
  expect(tries(charger)).toBe(false);
});

test("only plain and stunning blows are parried, and only those run the callback", () => {
  const { parry, fighter, tries } = guard();
  const damages = [];
  parry.SetOnParryFn((_inst, _doer, _attacker, damage) => damages.push(damage));
  const [attacker, spike] = [fighter({ x: 1 }), fighter({ x: 1, tags: ["groundspike"] })];
  expect([tries(attacker, "stun"), tries(attacker, "electric"), tries(spike), tries()]).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(damages).toEqual([10]);
});

test("entering the stance only sends an event", () => {
  const { shield, doer, parry } = guard();
  const log = overhear(doer, ["combat_parry"]);
  parry.EnterParryState(doer, 45, 2);
  const [[, { weapon, ...rest }]] = log;
  expect([weapon === shield, rest, doer.GetRotation()]).toEqual([true, { direction: 45, duration: 2 }, 0]);
});
