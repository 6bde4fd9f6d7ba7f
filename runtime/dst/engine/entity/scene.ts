// An entity's presence in the world: limbo, removal and rebuilding.

import type { Lifecycle } from "../../../world/component.js";
import { empty } from "../../../world/entity/strip.js";
import type { RemovalStep } from "../../../world/entity.js";
import type { Entity } from "../entity.js";
import { startThinking, stopThinking } from "./thinking.js";

/** The parts that act by themselves. */
const activeParts = ({ AnimState, Physics, Follower, LightWatcher }: Entity) => [
  AnimState,
  Physics,
  Follower,
  LightWatcher,
];

/** Has them start or stop, to suit the entity's state. */
export function refreshParts(inst: Entity): void {
  for (const part of activeParts(inst)) part?.refresh();
}

export function enterLimbo(inst: Entity): void {
  inst.AddTag("INLIMBO");
  inst.inlimbo = true;
  inst.Hide();
  stopThinking(inst);
  refreshParts(inst);
  inst.PushEvent("enterlimbo");
}

export function leaveLimbo(inst: Entity): void {
  inst.RemoveTag("INLIMBO");
  inst.inlimbo = false;
  inst.Show();
  refreshParts(inst);
  if (!inst.asleep) startThinking(inst);
  inst.PushEvent("exitlimbo");
}

export function followRemoval(inst: Entity, step: RemovalStep): void {
  const { world } = inst;
  if (step === "begun") {
    inst.platform = undefined;
    stopThinking(inst);
  } else if (step === "components told") {
    for (const replica of inst.builtReplicas?.values() ?? [])
      world.guard("OnRemoveEntity of a replica", () => (replica as Lifecycle).OnRemoveEntity?.());
  } else {
    refreshParts(inst);
    inst.SoundEmitter?.KillAllSounds();
    world.wakefulness.forget(inst);
  }
}

/** Adds the game's share to `strip`, which gives `inst` the fields of `blank`: limbo stays, and replicas go. */
export function stripWithParts(inst: Entity, blank: Entity, strip: () => () => void): () => void {
  const { replica, platform, inlimbo } = inst;
  Object.assign(blank, { replica, platform, inlimbo });
  if (inlimbo) {
    blank.tagSet = new Set(["inlimbo"]);
    blank.hidden = true;
  }
  const refill = empty(replica);
  const restore = replacingParts(inst, strip);
  return () => {
    refill();
    // These three were never stripped, so they stay as they are now.
    const lasting = { replica, platform: inst.platform, inlimbo: inst.inlimbo };
    replacingParts(inst, () => {
      restore();
      Object.assign(inst, lasting);
    });
  };
}

function replacingParts<Result>(inst: Entity, replace: () => Result): Result {
  const replaced = activeParts(inst);
  const result = replace();
  // A part that finds itself replaced goes quiet.
  for (const part of replaced) part?.refresh();
  refreshParts(inst);
  inst.world.wakefulness.review(inst);
  return result;
}
