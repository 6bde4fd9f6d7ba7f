import type { Entity } from "../entity.js";

/** Who and where it is, and what others hold of it. */
const KEPT: readonly (keyof Entity)[] = [
  "world",
  "GUID",
  "entity",
  "components",
  "spawntime",
  "Transform",
  "parent",
  "children",
  "attachedTo",
  "attachments",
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
    world.updaters.suspend(inst),
    world.wallUpdaters.suspend(inst),
    world.staticUpdaters.suspend(inst),
    inst.Transform?.resetShape(),
  ];
  assign(inst, pick(blank));
  return () => {
    for (const undo of undoings) undo?.();
    assign(inst, before);
  };
}

function assign(inst: Entity, fields: object): void {
  inst.world.tagged.deleteAll(inst);
  Object.assign(inst, fields);
  inst.world.tagged.addAll(inst);
}

/** Empties the record in place, since scripts may hold it. Returns a function that fills it again. */
export function empty(record: object): () => void {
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
