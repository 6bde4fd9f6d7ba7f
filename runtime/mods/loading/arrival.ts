import type { Entity } from "../../dst/engine/entity.js";
import type { Effect } from "../../world/effect.js";
import type { Core } from "../core.js";
import { asMod } from "../mod.js";

/** Makes `TheWorld`, which is set before its prefab's function gets it from `CreateEntity`. */
export function spawnRoot({ world, options }: Core, guid: number | undefined): Entity {
  if (!world.entities.has(guid ?? 0)) world.reservedGuid = guid;
  const root = world.createEntity();
  const name = options.worldPrefab ?? "world";
  world.root = root;
  if (!world.prefabs.has(name) && options.worldPrefab === undefined) {
    const fn = () => {
      const inst = world.createEntity();
      inst.entity.SetCanSleep(false);
      inst.state ??= {};
      return inst;
    };
    world.prefabs.set(name, { name, fn });
  }
  world.adopting = root;
  try {
    world.guard("making the world", () => world.spawn(name));
  } finally {
    world.adopting = undefined;
  }
  world.events.emit("entitySpawned", root);
  return root;
}

/** Tells the world that a player is there. With `only`, just the listeners that it picks hear of it. */
export function announceArrival(
  core: Core,
  player: Entity,
  only?: (listener: Effect, isMods: boolean) => boolean,
): void {
  const { world, origins, bridge } = core;
  const events: [Entity | undefined, string, Entity | undefined][] = [
    [world.root, "ms_playerjoined", player],
    [world.root, "playeractivated", player],
    [player, "playeractivated", undefined],
  ];
  // What listeners do to the player now is a part of building it.
  origins.extend(player, "arrival", () => {
    for (const [source, event, data] of events) {
      const listeners = source?.listeners?.get(event) ?? [];
      for (const listener of listeners) {
        const callback = bridge.links.find(listener.callback);
        const mod =
          typeof callback === "object" && "prototype" in callback && asMod(callback.prototype?.chunk.owner);
        if (mod) origins.group("arrival").contributors.add(mod);
        if (only?.(listener, Boolean(mod))) listener.hear(data);
      }
      if (!only) source?.PushEvent(event, data);
    }
  });
}

export function seatPlayer(core: Core, player: Entity): void {
  const { world } = core;
  world.player ??= player;
  if (!world.players.includes(player)) world.players.push(player);
  announceArrival(core, player);
}

/** Makes a player if there is none. A mod can make that fail, and a reload then tries again. */
export function seatNewcomer(core: Core): void {
  const {
    world,
    options: { playerPrefab },
  } = core;
  if (world.players.length > 0 || !playerPrefab) return;
  world.guard("making the player", () => {
    const player = world.spawn(playerPrefab);
    if (player) seatPlayer(core, player);
  });
}
