import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { type Callback, weather } from "../support/surroundings.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    growable?: Growable;
  }
}

type StageFn = Callback<[stage: number, data: Stage]>;

interface Stage {
  time?: number | StageFn;
  fn?: StageFn;
  pregrowfn?: StageFn;
  growfn?: StageFn;
}

const DEFAULT_TIME = 10;

/** Passes through `stages`, each a table of `time`, `fn`, `pregrowfn` and `growfn`. */
export class Growable extends Component {
  stages?: Stage[];
  stage = 1;
  loopstages = false;
  loopstages_start?: number;
  springgrowth = false;
  growonly = false;
  magicgrowable?: boolean;
  domagicgrowthfn?: Callback<[doer?: Entity]>;
  private readonly pauses = new Set<unknown>();
  private readonly growth = new Countdown(this, () => this.DoGrowth());

  GetStage(): number {
    return this.stage;
  }

  /** Read only. */
  get targettime(): number | undefined {
    return this.growth.isRunning ? this.world.clock.time + (this.growth.left ?? 0) : undefined;
  }

  GetCurrentStageData(): Stage | undefined {
    return this.stages?.[this.stage - 1];
  }

  GetNextStage(): number {
    const last = this.stages?.length ?? 1;
    if (this.stage < last) return this.stage + 1;
    return this.loopstages ? (this.loopstages_start ?? 1) : last;
  }

  IsGrowing(): boolean {
    return this.growth.isRunning;
  }

  IsPaused(): boolean {
    return this.growth.isPaused;
  }

  SetStage(stage: number): void {
    this.stage = Math.min(stage, this.stages?.length ?? stage);
    const data = this.GetCurrentStageData();
    data?.fn?.(this.inst, this.stage, data);
  }

  StartGrowing(seconds?: number): void {
    const data = this.GetCurrentStageData();
    this.StopGrowing();
    if (!data) return;
    const { time = DEFAULT_TIME } = data;
    const wait = seconds ?? (typeof time === "function" ? time(this.inst, this.stage, data) : time);
    if (typeof wait !== "number") return;
    const isQuick = this.springgrowth && weather(this.world).isspring;
    this.growth.start(isQuick ? wait * tuning(this.world, "SPRING_GROWTH_MODIFIER") : wait);
    if (this.pauses.size > 0) this.growth.pause();
  }

  StopGrowing(): void {
    this.growth.stop();
  }

  Pause(reason: unknown = this): void {
    this.pauses.add(reason);
    this.growth.pause();
  }

  Resume(reason: unknown = this): void {
    this.pauses.delete(reason);
    if (this.pauses.size === 0) this.growth.resume();
  }

  ExtendGrowTime(seconds: number): void {
    this.growth.skip(-seconds);
  }

  DoGrowth(): boolean {
    const { inst } = this;
    const stage = this.GetNextStage();
    const data = this.stages?.[stage - 1];
    if (!data) return false;
    this.StopGrowing();
    data.pregrowfn?.(inst, stage, data);
    if (this.growonly) this.stage = stage;
    else this.SetStage(stage);
    if (inst.IsValid()) data.growfn?.(inst, stage, data);
    if (inst.IsValid() && (this.loopstages || this.GetNextStage() !== this.stage)) this.StartGrowing();
    return true;
  }

  DoMagicGrowth(doer?: Entity): boolean {
    return truthy(this.domagicgrowthfn?.(this.inst, doer));
  }

  override LongUpdate(dt: number): void {
    this.growth.skip(dt);
  }

  override OnSave(): object {
    return { stage: this.stage, time: this.growth.left };
  }

  override OnLoad({ stage = 1, time }: { stage?: number; time?: number }): void {
    this.SetStage(stage);
    if (time === undefined) this.StopGrowing();
    else this.growth.start(time);
    if (this.pauses.size > 0) this.growth.pause();
  }
}
