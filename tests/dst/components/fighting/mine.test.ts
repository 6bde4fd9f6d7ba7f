import { expect, test } from "vitest";
import { run } from "../../../world/helpers.js";
import { arena } from "../arena.js";

function minefield() {
  const { world, thing, fighter } = arena();
  const trap = thing("mine");
  const { mine } = trap.components;
  mine.SetRadius(2);
  return { world, fighter, trap, mine };
}

test("the first test comes 0.9 to 1 s after arming, and takes the nearest that it may", () => {
  const { world, fighter, mine } = minefield();
  for (const tag of ["player", "flying", "notraptrigger", "ghost", "spawnprotection", "noattack"])
    fighter({ tags: ["character", tag] });
  fighter();
  fighter({ tags: ["monster"] }).components.health.Kill();
  fighter({ x: 1.5, tags: ["monster"] });
  const rabbit = fighter({ x: 1, tags: ["animal"] });
  mine.Reset();
  run(world, 26);
  expect(mine.issprung).toBe(false);
  run(world, 4);
  expect(mine.GetTarget()?.GUID).toBe(rabbit.GUID);
});

test("its tags and its save follow its state", () => {
  const { trap, mine } = minefield();
  const state = () => [trap.HasTag("mineactive"), trap.HasTag("minesprung"), mine.OnSave()];
  expect(state()).toEqual([false, false, { inactive: true }]);
  mine.Reset();
  expect(state()).toEqual([true, false, undefined]);
  mine.Spring();
  expect(state()).toEqual([false, true, { sprung: true }]);
  trap.PushEvent("teleported");
  expect(state()).toEqual([false, false, { inactive: true }]);
});
