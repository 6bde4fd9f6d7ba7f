import type { Entity } from "../entity.js";

/** Who and where it is, and what others hold of it. */
const KEPT: readonly (keyof Entity)[] = [
  "world",
  "GUID",
  "entity",
  "components",
  "replica",
  "spawntime",
  "Transform",
  "parent",
  "children",
  "platform",
  "attachedTo",
  "attachments",
  "inlimbo",
  "isSavedWithin",
  "effects",
  "listeners",
  "retired",
];

/** Gives `inst` the fields of `blank`, a new entity. Returns a function that takes that back. */
export function stripEntity(inst: Entity, blank: Entity): () => void {
  const { world } = inst;
  const keys = (Object.keys(blank) as (keyof Entity)[]).filter((key) => !KEPT.includes(key));
  const pick = (from: Entity) => Object.fromEntries(keys.map((key) => [key, from[key]]));
  const before = pick(inst);
  const undoings = [
    empty(inst.components),
    empty(inst.replica),
    world.updaters.suspend(inst),
    world.wallUpdaters.suspend(inst),
    world.staticUpdaters.suspend(inst),
    inst.Transform?.resetShape(),
  ];
  if (inst.inlimbo) {
    blank.tagSet = new Set(["inlimbo"]);
    blank.hidden = true;
  }
  assign(inst, pick(blank));
  return () => {
    for (const undo of undoings) undo?.();
    assign(inst, before);
  };
}

function assign(inst: Entity, fields: object): void {
  const { world, AnimState, Physics, Follower, LightWatcher } = inst;
  world.tagged.deleteAll(inst);
  Object.assign(inst, fields);
  world.tagged.addAll(inst);
  // A part that finds itself replaced goes quiet.
  for (const part of [AnimState, Physics, Follower, LightWatcher]) part?.refresh();
  inst.refreshParts();
  world.wakefulness.review(inst);
}

/** Empties the record in place, since scripts may hold it. */
function empty(record: object): () => void {
  const before = Object.getOwnPropertyDescriptors(record);
  const clear = () => {
    for (const key of Object.getOwnPropertyNames(record)) Reflect.deleteProperty(record, key);
  };
  clear();
  return () => {
    clear();
    Object.defineProperties(record, before);
  };
}
