import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

/** A function in a field. It gets the component's entity first. */
export type Callback<Args extends unknown[] = [], Result = unknown> = (inst: Entity, ...args: Args) => Result;

/** A field that holds a value, or a function that gives one. */
export type Computed<Value, Args extends unknown[] = []> = Value | Callback<Args, Value | undefined>;

export function resolve<Value extends string | number, Args extends unknown[]>(
  field: Computed<Value, Args> | undefined,
  inst: Entity,
  ...args: Args
): Value | undefined {
  return typeof field === "function" ? field(inst, ...args) : field;
}

interface Weather {
  temperature?: number;
  precipitationrate?: number;
  israining?: boolean;
  isday?: boolean;
  isdusk?: boolean;
  isnight?: boolean;
  isspring?: boolean;
  issummer?: boolean;
  iswinter?: boolean;
}

/** `TheWorld.state`, which is empty while there is no world entity. */
export function weather(world: World): Weather {
  return world.root?.state ?? {};
}

/** The other entities in the scene within the radius, nearest first. */
export function nearby(inst: Entity, radius: number, must?: string[], cant = ["INLIMBO"]): Entity[] {
  const { x, y, z } = inst.GetPosition();
  return inst.world.sim.FindEntities(x, y, z, radius, must, cant).filter((other) => other !== inst);
}

export function spawnAt(inst: Entity, prefab: string | undefined): Entity | undefined {
  const spawned = prefab ? inst.world.spawn(prefab) : undefined;
  const { x, y, z } = inst.GetPosition();
  spawned?.Transform?.SetPosition(x, y, z);
  return spawned;
}

/** Spawns so many of a product, in as few stacks as will hold them, for the taker or else the ground. */
export function handOver(
  source: Entity,
  prefab: string | undefined,
  count: number,
  taker?: Entity,
): Entity[] {
  const products: Entity[] = [];
  for (let left = count; left > 0; ) {
    const product = spawnAt(source, prefab);
    if (!product) break;
    const { stackable } = product.components;
    const size = Math.max(1, Math.min(left, stackable?.maxsize ?? 1));
    if (size > 1) stackable?.SetStackSize(size);
    left -= size;
    products.push(product);
    if (product.components.inventoryitem)
      taker?.components.inventory?.GiveItem(product, undefined, source.GetPosition());
  }
  return products;
}

/** One of a stack, or the item itself. */
export function takeOne(item: Entity): Entity {
  return item.components.stackable?.Get() ?? item;
}

export function wornBy(inst: Entity): Entity[] {
  return Object.values(inst.components.inventory?.equipslots ?? {}).filter((item) => item !== undefined);
}
