// A replica shows in `inst.replica` while the entity has the tag `_<name>`.

import type { Entity } from "../entity.js";

const NO_REPLICAS = Object.freeze({});

export function replicate(inst: Entity, name: string): void {
  const { delegate } = inst.world;
  // Mods look for a replica in `replica._`, where the game keeps the hidden ones too.
  inst.replica._ ??= NO_REPLICAS;
  if (!delegate.hasReplica(name)) return;
  inst.AddTag(`_${name}`);
  inst.builtReplicas ??= new Map();
  inst.replica._ = inst.builtReplicas;
  const replica = inst.builtReplicas.get(name) ?? delegate.createComponent(`${name}_replica`, inst);
  inst.builtReplicas.set(name, replica);
  inst.replica[name] = replica;
}

/** Call it for a tag that has just come or gone. */
export function followTag(inst: Entity, tag: string, isOn: boolean): void {
  if (!tag.startsWith("_")) return;
  const name = tag.slice(1).toLowerCase();
  const replica = inst.builtReplicas?.get(name);
  if (!isOn) delete inst.replica[name];
  else if (replica) inst.replica[name] = replica;
}
