import type { Vector3 } from "../../../world/vector3.js";
import type { Action, BufferedAction } from "../../engine/entity/actions.js";
import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

export type { Action, BufferedAction };

export interface ActionDetails {
  target?: Entity | undefined;
  invobject?: Entity | undefined;
  pos?: Vector3 | undefined;
  recipe?: string | undefined;
  distance?: number | undefined;
  rotation?: number | undefined;
}

interface ActionGlobals {
  ACTIONS?: Record<string, Action | undefined>;
  NewBufferedAction?(doer: Entity, action: Action, details: ActionDetails): BufferedAction;
}

/** `ACTIONS[id]`. A world without scripts has none. */
export function findAction(world: World, id: string): Action | undefined {
  return (world.globals as ActionGlobals).ACTIONS?.[id];
}

/** A `BufferedAction` for `PushBufferedAction` or the locomotor. A world without scripts gives none. */
export function bufferAction(
  doer: Entity,
  action: Action | string,
  details: ActionDetails = {},
): BufferedAction | undefined {
  const { NewBufferedAction } = doer.world.globals as ActionGlobals;
  const found = typeof action === "string" ? findAction(doer.world, action) : action;
  return found && NewBufferedAction?.(doer, found, details);
}

/** Has the doer run to where the action is done, if it can move, and do it. */
export function goAndDo(doer: Entity, act: BufferedAction): void {
  const { locomotor } = doer.components;
  if (locomotor) locomotor.PushAction(act, true);
  else doer.PushBufferedAction(act);
}
