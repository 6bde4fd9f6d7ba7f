import { refreshParts } from "./entity/scene.js";
import { startBrain, startThinking, stopThinking } from "./entity/thinking.js";
import type { Entity } from "./entity.js";
import type { World } from "./world.js";

const WAKE_RADIUS = 64;

/**
 * Puts entities far from every player to sleep, and wakes those that are near. With no player, none sleeps.
 * It looks only at what has moved, and around players who have.
 */
export class Wakefulness {
  private readonly awake = new Set<Entity>();
  private doubtful = new Set<Entity>();
  /** Where the players stood at the last update. */
  private eyes: { x: number; z: number }[] = [];

  constructor(private readonly world: World) {}

  /** Has the next update look at it. */
  review(inst: Entity): void {
    if (inst.Transform && !inst.retired) this.doubtful.add(inst);
  }

  forget(inst: Entity): void {
    this.awake.delete(inst);
    this.doubtful.delete(inst);
  }

  update(): void {
    if (this.playersMoved()) this.lookAround();
    if (this.doubtful.size === 0) return;
    const doubtful = this.doubtful;
    this.doubtful = new Set();
    for (const inst of doubtful) if (!inst.retired) this.settle(inst);
  }

  private playersMoved(): boolean {
    const { players } = this.world;
    return (
      players.length !== this.eyes.length ||
      this.eyes.some(({ x, z }, index) => (players[index]?.Transform?.distanceSqTo(x, z) ?? 0) > 0)
    );
  }

  private lookAround(): void {
    const { players, entities, spatial } = this.world;
    this.eyes = players.map(({ Transform }) => ({ x: Transform?.worldX ?? 0, z: Transform?.worldZ ?? 0 }));
    if (players.length === 0) for (const inst of entities.values()) if (inst.asleep) this.review(inst);
    for (const inst of this.awake) if (!this.isSeen(inst)) this.review(inst);
    for (const { x, z } of this.eyes) {
      for (const { inst } of spatial.within(x, z, WAKE_RADIUS)) if (inst.asleep) this.review(inst);
    }
  }

  private isSeen({ Transform }: Entity): boolean {
    if (!Transform || this.eyes.length === 0) return true;
    for (const { x, z } of this.eyes) if (Transform.distanceSqTo(x, z) <= WAKE_RADIUS ** 2) return true;
    return false;
  }

  private settle(inst: Entity): void {
    const asleep = inst.canSleep && !this.isSeen(inst);
    if (inst.canSleep && !asleep) this.awake.add(inst);
    else this.awake.delete(inst);
    if (inst.asleep !== asleep) this.change(inst, asleep);
  }

  private change(inst: Entity, asleep: boolean): void {
    const wasAsleep = inst.asleep === true;
    inst.asleep = asleep;
    if (wasAsleep) refreshParts(inst);
    const method = asleep ? "OnEntitySleep" : "OnEntityWake";
    const { world } = this;
    world.guard(method, () => inst.PushEvent(asleep ? "entitysleep" : "entitywake"));
    if (inst.retired) return;
    if (inst[method]) world.guard(method, () => inst[method]?.(inst));
    if (inst.retired) return;
    if (asleep) stopThinking(inst);
    else if (wasAsleep && !inst.inlimbo) startThinking(inst);
    else if (!inst.brain) startBrain(inst);
    inst.tellComponents(method);
  }
}
