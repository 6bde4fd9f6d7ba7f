import { callForResults } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { type Action, findAction } from "../support/actions.js";
import { clamp, swapTag } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    workable?: Workable;
  }
}

/** Fractions of work leave rounding errors; less than this counts as none. */
const CRUMB = 0.01;

type Recoil = [recoils: unknown, work?: number];

/** Something to chop, mine, dig or hammer. */
export class Workable extends Component {
  /** Whether the work left is saved. */
  savestate = false;
  tough?: boolean;
  lastworker?: Entity;
  lastworktime?: number;
  onwork?: (inst: Entity, worker: Entity | undefined, left: number, work: number) => void;
  onfinish?: (inst: Entity, worker?: Entity) => void;
  onloadfn?: (inst: Entity, data: object) => void;
  /** Gets the entity, the worker and the work. */
  workmultiplierfn?: (inst: Entity, worker: Entity | undefined, work: number) => number | undefined;
  /** Gets the entity, the worker, the tool and the work. */
  shouldrecoilfn?: (
    inst: Entity,
    worker: Entity | undefined,
    tool: Entity | undefined,
    work: number,
  ) => Recoil;
  private kind?: Action;
  private left = 10;
  private most = -1;
  private isOn = true;
  private tag?: string;

  constructor(inst: Entity) {
    super(inst);
    this.action = findAction(inst.world, "CHOP") ?? { id: "CHOP" };
  }

  get action(): Action | undefined {
    return this.kind;
  }

  set action(value: Action | undefined) {
    this.kind = value;
    this.showState();
  }

  get workleft(): number {
    return this.left;
  }

  set workleft(value: number) {
    this.left = value;
    this.showState();
  }

  /** -1 for no limit. */
  get maxwork(): number {
    return this.most;
  }

  set maxwork(value: number) {
    this.most = value;
    this.showState();
  }

  get workable(): boolean {
    return this.isOn;
  }

  set workable(value: boolean) {
    this.isOn = value;
    this.showState();
  }

  SetWorkAction(action?: Action): void {
    this.action = action;
  }

  GetWorkAction(): Action | undefined {
    return this.action;
  }

  /** At least 1. Makes it workable. */
  SetWorkLeft(work = 10): void {
    this.workable = true;
    this.workleft = clamp(work, 1, this.maxwork > 0 ? this.maxwork : work);
  }

  SetMaxWork(work = 10): void {
    this.maxwork = Math.max(1, work);
  }

  GetWorkLeft(): number {
    return this.workable ? this.workleft : 0;
  }

  CanBeWorked(): boolean {
    return Boolean(this.workable) && this.workleft > 0;
  }

  SetWorkable(workable = false): void {
    this.workable = workable;
  }

  SetRequiresToughWork(tough?: boolean): void {
    this.tough = tough;
  }

  ShouldRecoil(worker: Entity | undefined, tool: Entity | undefined, work: number): Recoil {
    if (this.shouldrecoilfn) {
      const [recoils, left] = callForResults(this.shouldrecoilfn, this.inst, worker, tool, work);
      if (recoils !== undefined) return [recoils, left ?? (recoils ? 0 : work)];
    }
    const isTooTough =
      this.tough && !worker?.HasTag("toughworker") && !tool?.components.tool?.CanDoToughWork();
    return isTooTough ? [true, 0] : [false, work];
  }

  WorkedBy(worker?: Entity, work = 1): void {
    const tool = worker?.components.inventory?.GetEquippedItem("hands");
    this.WorkedBy_Internal(worker, this.ShouldRecoil(worker, tool, work)[1]);
  }

  /** Without the test for toughness. */
  WorkedBy_Internal(worker?: Entity, effort = 1): void {
    const { inst } = this;
    const work = effort * (this.workmultiplierfn?.(inst, worker, effort) ?? 1);
    if (work > 0)
      this.workleft = this.workleft <= 1 || this.workleft - work < CRUMB ? 0 : this.workleft - work;
    this.lastworker = worker;
    this.lastworktime = this.world.clock.time;
    worker?.PushEvent("working", { target: inst });
    inst.PushEvent("worked", { worker, workleft: this.workleft });
    this.onwork?.(inst, worker, this.workleft, work);
    if (this.workleft > 0) return;
    this.onfinish?.(inst, worker);
    inst.PushEvent("workfinished", { worker });
    worker?.PushEvent("finishedwork", { target: inst, action: this.action });
  }

  Destroy(destroyer?: Entity): void {
    if (this.CanBeWorked()) this.WorkedBy_Internal(destroyer, this.workleft);
  }

  /** `fn` gets the entity, the worker, the work left and the work done. */
  SetOnWorkCallback(fn?: Workable["onwork"]): void {
    this.onwork = fn;
  }

  /** `fn` gets the entity and the worker. */
  SetOnFinishCallback(fn?: Workable["onfinish"]): void {
    this.onfinish = fn;
  }

  SetOnLoadFn(fn?: Workable["onloadfn"]): void {
    this.onloadfn = fn;
  }

  SetWorkMultiplierFn(fn?: Workable["workmultiplierfn"]): void {
    this.workmultiplierfn = fn;
  }

  SetShouldRecoilFn(fn?: Workable["shouldrecoilfn"]): void {
    this.shouldrecoilfn = fn;
  }

  override OnSave(): object | undefined {
    return this.savestate ? { maxwork: this.maxwork, workleft: this.workleft } : undefined;
  }

  override OnLoad(data: { maxwork?: number; workleft?: number }): void {
    this.workleft = data.workleft ?? this.workleft;
    this.maxwork = data.maxwork ?? this.maxwork;
    this.onloadfn?.(this.inst, data);
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag(this.tag);
  }

  override GetDebugString(): string {
    return `${this.action?.id} with ${this.workleft} left`;
  }

  private showState(): void {
    const { inst, kind, left, isOn } = this;
    this.tag = swapTag(inst, this.tag, kind && isOn && left > 0 ? `${kind.id}_workable` : undefined);
    inst.components.repairable?.SetWorkRepairable(isOn && left < this.most);
  }
}
