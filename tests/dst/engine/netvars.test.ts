import { expect, test } from "vitest";
import { gameGlobals } from "../../../runtime/dst/engine/globals.js";
import { World } from "../../../runtime/dst/engine/world.js";

function netvar(type) {
  const world = new World();
  const inst = world.createEntity();
  return { inst, variable: gameGlobals(world)[type](inst.GUID, "name", "dirty") };
}

test.each([
  ["net_bool", false, 0, true],
  ["net_tinybyte", 0, 9, 1],
  ["net_byte", 0, 255.9, 255],
  ["net_uint", 0, 2 ** 32 - 1, 2 ** 32 - 1],
  ["net_shortint", 0, 32768, -32768],
  ["net_float", 0, 0.1, Math.fround(0.1)],
  ["net_string", "", "a", "a"],
  ["net_hash", 0, "AB", 97 * 65599 + 98],
  ["net_smallbytearray", [], [1, 65], [1, 1]],
])("%s starts as %j, and stores %j as %j", (type, initial, value, stored) => {
  const { variable } = netvar(type);
  expect(variable.value()).toEqual(initial);
  variable.set(value);
  expect(variable.value()).toEqual(stored);
});

test("set raises the dirty event on a change, and after set_local", () => {
  const { inst, variable } = netvar("net_int");
  const seen = [];
  inst.ListenForEvent("dirty", () => seen.push(variable.value()));
  variable.set(1);
  variable.set(1);
  variable.set_local(2);
  variable.set(2);
  expect(seen).toEqual([1, 2]);
});
