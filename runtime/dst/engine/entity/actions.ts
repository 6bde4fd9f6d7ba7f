import { truthy } from "../../../declarations/callbacks.js";
import type { Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";

/** One of `ACTIONS`. Compared by identity. */
export interface Action {
  id: string;
  fn?: (act: BufferedAction) => unknown;
  priority?: number;
  /** Done where the doer stands, without a state of its own. */
  instant?: boolean;
  /** Has a state, but needs no walk. */
  do_not_locomote?: boolean;
  rmb?: boolean;
  distance?: number;
  mindistance?: number;
  arrivedist?: number;
  extra_arrive_dist?: (doer: Entity, destination: object, act: BufferedAction) => number;
  ghost_valid?: boolean;
  mount_valid?: boolean;
  /** The prefab that previews it while it is the right-click action. */
  tile_placer?: string;
}

/** An action that somebody means to do. */
export interface BufferedAction {
  action: Action;
  doer?: Entity;
  target?: Entity;
  invobject?: Entity;
  /** Read it through `GetActionPoint`. */
  pos?: object;
  recipe?: string;
  skin?: string;
  rotation?: number;
  distance?: number;
  arrivedist?: number;
  forced?: boolean;
  options?: { instant?: boolean };
  /** Why `Do` failed, if the action said. */
  reason?: string;
  Do(): unknown;
  IsValid(): unknown;
  TestForStart(): unknown;
  Succeed(): void;
  Fail(): void;
  AddSuccessAction(fn: () => void): void;
  AddFailAction(fn: () => void): void;
  /** What a cursor would call it, such as "Chop". */
  GetActionString(): string;
  GetActionPoint(): Vector3 | undefined;
  SetActionPoint(point?: Vector3): void;
}

export function pushAction(inst: Entity, act: BufferedAction): void {
  if (isAlreadyDoing(inst, act)) return;
  inst.ClearBufferedAction();
  if (!truthy(act.TestForStart())) {
    inst.PushEvent("actionfailed", { action: act, reason: act.reason });
    act.Fail();
  } else if (act.action.id === "WALKTO") {
    inst.PushEvent("performaction", { action: act });
    act.Succeed();
  } else if (act.action.instant || act.options?.instant) {
    faceTarget(inst, act);
    inst.PushEvent("performaction", { action: act });
    act.Do();
  } else {
    inst.bufferedaction = act;
    if (!inst.sg) {
      inst.PushEvent("startaction", { action: act });
    } else if (!truthy(inst.sg.StartAction?.(act))) {
      inst.PushEvent("performaction", { action: act });
      inst.ClearBufferedAction();
    }
  }
}

export function performAction(inst: Entity): true | undefined {
  const act = inst.bufferedaction;
  if (!act) return undefined;
  faceTarget(inst, act);
  inst.PushEvent("performaction", { action: act });
  const succeeded = truthy(act.Do());
  // The action may have begun another.
  if (inst.bufferedaction === act) inst.bufferedaction = undefined;
  if (succeeded) return true;
  inst.PushEvent("actionfailed", { action: act, reason: act.reason });
  return undefined;
}

export function canDoAction(inst: Entity, action: Action): boolean {
  if (inst.inherentactions?.has(action) || inst.HasTag(`${action.id}_tool`)) return true;
  const inventory = inst.components.inventory as
    | { GetActiveItem(): Entity | undefined; GetEquippedItem(slot: string): Entity | undefined }
    | undefined;
  return [inventory?.GetActiveItem(), inventory?.GetEquippedItem("hands")].some((item) =>
    item?.CanDoAction(action),
  );
}

/** Looks at the target, unless that is itself or something that it carries. */
function faceTarget(inst: Entity, { target }: BufferedAction): void {
  if (target?.Transform && target !== inst && target.IsValid() && !target.inlimbo) {
    inst.FacePoint(target.GetPosition());
  }
}

function isAlreadyDoing({ bufferedaction: current, sg }: Entity, act: BufferedAction): boolean {
  if (!current || current.action !== act.action || !act.target || current.target !== act.target) return false;
  return current.invobject === act.invobject && !truthy(sg?.HasStateTag?.("idle"));
}
