import { MISSING_NAME, nameOfPrefab } from "../dst/engine/entity/names.js";
import { Entity } from "../dst/engine/entity.js";
import type { World } from "../dst/engine/world.js";
import type { PrefabDefinition } from "./delegate.js";

export function spawnPrefab(world: World, path: string): Entity | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const prefab = world.delegate.findPrefab(name);
  if (!prefab) {
    world.delegate.warn(`there is no prefab "${name}"`);
    return undefined;
  }
  const adopted = world.adopting;
  const inst = world.delegate.spawn(prefab, () => build(world, prefab, name));
  // An entity that is rebuilt in place is no newcomer.
  if (inst && inst !== adopted) {
    world.events.emit("entitySpawned", inst);
    world.root?.PushEvent("entity_spawned", inst);
  }
  return inst;
}

function build(world: World, { fn }: PrefabDefinition, name: string): Entity | undefined {
  const inst: unknown = fn();
  if (!(inst instanceof Entity)) {
    world.delegate.warn(`the function of prefab "${name}" returned no entity`);
    return undefined;
  }
  inst.prefab ??= name;
  inst.name ??= nameOfPrefab(world, inst.prefab) ?? MISSING_NAME;
  world.delegate.prefabBuilt(inst, name);
  return inst;
}
