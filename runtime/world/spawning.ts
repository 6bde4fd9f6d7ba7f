import type { PrefabDefinition } from "./delegate.js";
import { Entity } from "./entity.js";
import type { World } from "./world.js";

export function spawnPrefab<E extends Entity>(world: World<E>, path: string): E | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const prefab = world.delegate.findPrefab(name);
  if (!prefab) {
    world.delegate.warn(`there is no prefab "${name}"`);
    return undefined;
  }
  const { target } = world.identities;
  const inst = world.delegate.spawn(prefab, () => build(world, prefab, name)) as E | undefined;
  // An entity that is rebuilt in place is not new.
  if (inst && inst !== target) world.announceSpawn(inst);
  return inst;
}

function build(world: World, { fn }: PrefabDefinition, name: string): Entity | undefined {
  const inst: unknown = fn();
  if (!(inst instanceof Entity)) {
    world.delegate.warn(`the function of prefab "${name}" returned no entity`);
    return undefined;
  }
  inst.prefab ??= name;
  inst.onPrefabRan?.();
  world.delegate.prefabBuilt(inst, name);
  return inst;
}
