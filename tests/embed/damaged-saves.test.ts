import { expect, test } from "vitest";
import { startPlain } from "../helpers.js";

/** A save with that change, and a checksum that matches. */
function saveWith(change) {
  const save = JSON.parse(startPlain().runtime.save());
  change(save.contents);
  const json = JSON.stringify(save.contents);
  let sum = 0x811c9dc5;
  for (let at = 0; at < json.length; at++) sum = Math.imul(sum ^ json.charCodeAt(at), 0x01000193);
  return JSON.stringify({ ...save, checksum: (sum >>> 0).toString(16).padStart(8, "0") });
}

test.each([
  [{ ticks: 1.5 }, "ticks: expected a whole number, found 1.5"],
  [{ random: [1, 2] }, "random: expected 4 items, found [1,2]"],
  [{ players: {} }, "players: expected a list, found {}"],
  [{ world: null }, "world: expected an object, found null"],
  [{ entities: [{ record: { id: 1 } }] }, "entities.0.record.prefab: expected a string, found nothing"],
  [{ mods: [{ id: "a", version: "1", data: null }] }, "mods.0.data: expected data, found null"],
  [{ tickRate: 0 }, "tickRate: expected a number above 0, found 0"],
])("a save with %j is refused, with the place", (entries, reason) => {
  const save = saveWith((contents) => Object.assign(contents, entries));
  expect(() => startPlain([], { save })).toThrow(`it is damaged at ${reason}`);
});
