import { truthy } from "../../../declarations/callbacks.js";
import type { Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../entity.js";
import { EntityScene } from "./scene.js";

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

/** What the entity asks of the scripts that define state graphs. */
interface Builders {
  AttachStateGraph?: (inst: Entity, name: string) => void;
  /** Asking shows a reload that the entity depends on the hooks of its brain. */
  GetBrainHookName?: (brainfn: unknown) => unknown;
}

export const actionMethods = {
  PushBufferedAction: "(act: table) // Starts it where the entity stands. The locomotor walks there first.",
  PerformBufferedAction: "(): boolean? // Does the current action. A state calls this at the right frame.",
  PreviewBufferedAction: "(act: table) // A host predicts nothing, so this is `PushBufferedAction`.",
  PerformPreviewBufferedAction: "() // A host predicts nothing, so this is `PerformBufferedAction`.",
  ClearBufferedAction: "() // The current action fails.",
  InterruptBufferedAction: "() // The same as `ClearBufferedAction`.",
  GetBufferedAction: "(): table? // The current action, or the one that it is walking to.",
  AddInherentAction: "(action: table)",
  RemoveInherentAction: "(action: table)",
  CanDoAction: "(action: table): boolean // By itself, as a tool, or with what it holds.",
  RegisterComponentActions: "(name: string) // Offers a component's actions, even without the component.",
  UnregisterComponentActions: "(name: string) // Withholds a component's actions.",
  HasActionComponent: "(name: string): boolean",
  GetActionComponents: "(): string[]",
  CollectActions: "(kind: string, ...args: any) // Has each component add its actions to a list in `args`.",
  IsActionValid: "(action: table, right?: boolean): boolean",
  SetStateGraph: "(name: string): table? // From the module `stategraphs/<name>`.",
  ClearStateGraph: "()",
  SetBrain: "(brain?: any) // A class of brain. It starts once the entity is awake.",
  RestartBrain: "(reason?: any) // With a reason, lifts only the stop that gave it.",
  StopBrain: "(reason?: any)",
};

export interface EntityActions {
  CollectActions?(kind: string, ...args: unknown[]): void;
  IsActionValid?(action: Action, right?: boolean): boolean;
}

/** The action that it is doing, and the state graph and brain that drive it. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged method is optional
export abstract class EntityActions extends EntityScene {
  PushBufferedAction(this: Entity, act: BufferedAction): void {
    if (this.isAlreadyDoing(act)) return;
    this.ClearBufferedAction();
    if (!truthy(act.TestForStart())) {
      this.PushEvent("actionfailed", { action: act, reason: act.reason });
      act.Fail();
    } else if (act.action.id === "WALKTO") {
      this.PushEvent("performaction", { action: act });
      act.Succeed();
    } else if (act.action.instant || act.options?.instant) {
      this.faceTargetOf(act);
      this.PushEvent("performaction", { action: act });
      act.Do();
    } else {
      this.bufferedaction = act;
      if (!this.sg) {
        this.PushEvent("startaction", { action: act });
      } else if (!truthy(this.sg.StartAction?.(act))) {
        this.PushEvent("performaction", { action: act });
        this.ClearBufferedAction();
      }
    }
  }

  PerformBufferedAction(this: Entity): boolean | undefined {
    const act = this.bufferedaction;
    if (!act) return undefined;
    this.faceTargetOf(act);
    this.PushEvent("performaction", { action: act });
    const succeeded = truthy(act.Do());
    // The action may have begun another.
    if (this.bufferedaction === act) this.bufferedaction = undefined;
    if (succeeded) return true;
    this.PushEvent("actionfailed", { action: act, reason: act.reason });
    return undefined;
  }

  PreviewBufferedAction(this: Entity, act: BufferedAction): void {
    this.PushBufferedAction(act);
  }

  PerformPreviewBufferedAction(this: Entity): void {
    this.PerformBufferedAction();
  }

  ClearBufferedAction(): void {
    const act = this.bufferedaction;
    this.bufferedaction = undefined;
    act?.Fail();
  }

  InterruptBufferedAction(): void {
    this.ClearBufferedAction();
  }

  GetBufferedAction(): BufferedAction | undefined {
    const locomotor = this.components.locomotor as { bufferedaction?: BufferedAction } | undefined;
    return this.bufferedaction ?? locomotor?.bufferedaction;
  }

  AddInherentAction(action: Action): void {
    this.inherentactions ??= new Map();
    this.inherentactions.set(action, true);
  }

  RemoveInherentAction(action: Action): void {
    this.inherentactions?.delete(action);
  }

  CanDoAction(action: Action): boolean {
    if (this.inherentactions?.has(action) || this.HasTag(`${action.id}_tool`)) return true;
    const inventory = this.components.inventory as
      | { GetActiveItem(): Entity | undefined; GetEquippedItem(slot: string): Entity | undefined }
      | undefined;
    return [inventory?.GetActiveItem(), inventory?.GetEquippedItem("hands")].some((item) =>
      item?.CanDoAction(action),
    );
  }

  RegisterComponentActions(name: string): void {
    this.offeredActions ??= new Map();
    this.offeredActions.set(name, true);
  }

  UnregisterComponentActions(name: string): void {
    this.offeredActions ??= new Map();
    this.offeredActions.set(name, false);
  }

  HasActionComponent(name: string): boolean {
    return this.offeredActions?.get(name) ?? Boolean(this.components[name]);
  }

  GetActionComponents(): string[] {
    const names = new Set([...Object.keys(this.components), ...(this.offeredActions?.keys() ?? [])]);
    return [...names].filter((name) => this.HasActionComponent(name));
  }

  SetStateGraph(this: Entity, name: string): object | undefined {
    const { AttachStateGraph } = this.world.globals as Builders;
    if (!AttachStateGraph) throw new Error(`cannot load "${name}": this game has no state graphs`);
    AttachStateGraph(this, name);
    return this.sg;
  }

  ClearStateGraph(): void {
    this.sg?.Stop?.();
    this.sg = undefined;
  }

  SetBrain(this: Entity, brainfn?: unknown): void {
    this.dropBrain();
    this.brainfn = brainfn;
    if (brainfn) (this.world.globals as Builders).GetBrainHookName?.(brainfn);
    // A prefab may name its brain before it adds the components that the brain needs.
    if (this.asleep === false) this.startBrain();
  }

  RestartBrain(this: Entity, reason?: unknown): void {
    this.brainStops?.delete(undefined);
    this.brainStops?.delete(reason);
    this.dropBrain();
    if (!this.asleep) this.startBrain();
  }

  StopBrain(reason?: unknown): void {
    this.brainStops ??= new Set();
    this.brainStops.add(reason);
    this.dropBrain();
  }

  /** @internal Looks at the target, unless that is itself or something that it carries. */
  faceTargetOf(this: Entity, { target }: BufferedAction): void {
    if (target?.Transform && target !== this && target.IsValid() && !target.inlimbo) {
      this.FacePoint(target.GetPosition());
    }
  }

  /** @internal */
  isAlreadyDoing({ action, target, invobject }: BufferedAction): boolean {
    const current = this.bufferedaction;
    if (!current || current.action !== action || !target || current.target !== target) return false;
    return current.invobject === invobject && !truthy(this.sg?.HasStateTag?.("idle"));
  }

  /** @internal */
  dropBrain(): void {
    this.brain?.Stop?.();
    this.brain = undefined;
  }
}
