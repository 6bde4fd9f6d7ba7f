import { STOCK_COMPONENTS } from "../../../runtime/dst/stock/components.js";
import { runPostPass, spawnSaveRecord } from "../../../runtime/world/records.js";
import { place } from "../../world/helpers.js";
import { forgivingWorld } from "../engine/helpers.js";

export { run } from "../../world/helpers.js";

const PREFABS = {
  twig: ["inventoryitem", "stackable", "fuel"],
  stone: ["inventoryitem"],
  spear: ["inventoryitem", "equippable"],
  pet: ["follower"],
};

/** A world without scripts that has the stock components, and a few plain prefabs. */
export function itemWorld() {
  const { world, notes } = forgivingWorld();
  world.delegate.fault = (error) => {
    throw error;
  };
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) {
    world.componentTypes.set(name, type);
    if (name.endsWith("_replica")) world.replicated.add(name.replace("_replica", ""));
  }
  const make = (...components) => {
    const inst = place(world);
    for (const name of components) inst.AddComponent(name);
    return inst;
  };
  for (const [name, components] of Object.entries(PREFABS)) {
    world.prefabs.set(name, { name, fn: () => make(...components) });
  }
  const twigs = (count) => {
    const stack = world.spawn("twig");
    stack.components.stackable.SetStackSize(count);
    return stack;
  };
  return { world, warnings: notes, make, twigs };
}

/** Notes these events in order, each as its name and payload. */
export function hear(inst, ...events) {
  const heard = [];
  for (const event of events) inst.ListenForEvent(event, (_, data) => heard.push([event, data]));
  return heard;
}

export const names = (heard) => heard.map(([event]) => event);

/** Saves the entities, removes them, and gives their loaded copies. */
export function saveAndLoad(world, ...entities) {
  const records = entities.map((inst) => ({ ...inst.GetSaveRecord()[0], id: inst.GUID }));
  for (const inst of entities) inst.Remove();
  const newents = new Map();
  const loaded = records.map((record) => spawnSaveRecord(world, record, newents));
  runPostPass(world, newents);
  return loaded;
}
