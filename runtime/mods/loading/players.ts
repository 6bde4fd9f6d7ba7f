import type { Links } from "../../bridge/links.js";
import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import type { World } from "../../world/world.js";
import type { GameLifecycle } from "../game/game.js";
import { asMod } from "../model/mod.js";
import type { BuildTracker } from "../ownership/builds.js";
import type { UnclaimedSaveData } from "../saves/unclaimed.js";

/** Brings players into the world. */
export class Players {
  constructor(
    private readonly world: World,
    private readonly links: Links,
    private readonly builds: BuildTracker,
    private readonly unclaimed: UnclaimedSaveData,
    private readonly lifecycle: Pick<GameLifecycle, "arrivalOf">,
    private readonly prefab: string | false | undefined,
  ) {}

  add(player: Entity): void {
    const { world } = this;
    world.player ??= player;
    if (!world.players.includes(player)) world.players.push(player);
    this.announce(player);
  }

  /** Makes a player if there is none. A mod can make that fail, and a reload then tries again. */
  ensureOne(): void {
    const { world, prefab } = this;
    if (world.players.length > 0 || !prefab) return;
    world.guard("making the player", () => {
      const player = world.spawn(prefab);
      if (player) this.add(player);
    });
  }

  /** Spawns the saved entities and players whose prefab is back. */
  restoreUnclaimed(): void {
    this.unclaimed.restore((player) => this.add(player));
  }

  /** Tells the world that a player is there. With `only`, just the listeners that it picks hear of it. */
  announce(player: Entity, only?: (listener: Effect, isMods: boolean) => boolean): void {
    const { builds, links } = this;
    const events = this.lifecycle.arrivalOf?.(player) ?? [];
    // What listeners do to the player now is a part of building it.
    builds.extend(player, "arrival", () => {
      for (const [source, event, data] of events) {
        const listeners = source?.listeners?.get(event) ?? [];
        for (const listener of listeners) {
          const callback = links.find(listener.callback);
          const mod =
            typeof callback === "object" && "prototype" in callback && asMod(callback.prototype?.chunk.owner);
          if (mod) builds.group("arrival").contributors.add(mod);
          if (only?.(listener, Boolean(mod))) listener.hear(data);
        }
        if (!only) source?.PushEvent(event, data);
      }
    });
  }
}
