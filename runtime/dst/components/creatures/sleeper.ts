import { truthy } from "../../../declarations/callbacks.js";
import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { isDead } from "../support/helpers.js";
import { type Callback, weather } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    sleeper?: Sleeper;
  }
}

const SLEEPINESS_DECAY = 1 / 30;

/** Sleeps by its tests, or when made sleepy enough. A hit or a fire wakes it. */
export class Sleeper extends TaggedComponent {
  isasleep = false;
  testperiod = 4;
  resistance = 1;
  sleepiness = 0;
  hibernate = false;
  nocturnal?: boolean;
  watchlight?: boolean;
  diminishingreturns?: boolean;
  lasttransitiontime = this.world.clock.time;
  sleeptestfn?: Callback;
  waketestfn?: Callback;
  private readonly nextTest = new Countdown(this, () => this.test());

  constructor(inst: Entity) {
    super(inst);
    this.retag();
    for (const event of ["attacked", "onignite", "firedamage", "newcombattarget"])
      this.listen(event, () => this.isasleep && this.WakeUp());
    this.SetDefaultTests();
  }

  SetResistance(value: number): void {
    this.resistance = value;
  }

  SetWakeTest(fn?: Sleeper["waketestfn"]): void {
    this.waketestfn = fn;
  }

  IsAsleep(): boolean {
    return this.isasleep;
  }

  IsHibernating(): boolean {
    return this.hibernate;
  }

  SetDefaultTests(): void {
    this.SetWakeTest(() => this.isDisturbed() || !this.isBedtime());
    this.SetSleepTest(() => !this.isDisturbed() && this.isBedtime());
  }

  SetSleepTest(fn?: Sleeper["sleeptestfn"]): void {
    this.sleeptestfn = fn;
    this.StartTesting();
  }

  SetNocturnal(nocturnal = true): void {
    this.nocturnal = nocturnal;
  }

  IsInDeepSleep(): boolean {
    return this.isasleep && this.sleepiness > 0;
  }

  GetTimeAwake(): number {
    return this.isasleep ? 0 : this.world.clock.time - this.lasttransitiontime;
  }

  GetTimeAsleep(): number {
    return this.isasleep ? this.world.clock.time - this.lasttransitiontime : 0;
  }

  StartTesting(delay = this.testperiod): void {
    this.nextTest.start(delay);
  }

  StopTesting(): void {
    this.nextTest.stop();
  }

  AddSleepiness(amount: number, seconds?: number): void {
    this.sleepiness += amount;
    if (this.isasleep || this.sleepiness >= this.resistance) this.GoToSleep(seconds);
  }

  GoToSleep(seconds?: number): void {
    const { inst } = this;
    if (inst.IsInLimbo() || isDead(inst)) return;
    this.StartTesting(Math.max(seconds ?? this.testperiod, this.isasleep ? (this.nextTest.left ?? 0) : 0));
    if (this.isasleep) return;
    inst.StopBrain("sleeper");
    inst.components.combat?.SetTarget(undefined);
    inst.components.locomotor?.Stop();
    this.become(true, "gotosleep");
  }

  WakeUp(): void {
    this.hibernate = false;
    if (!this.isasleep || isDead(this.inst)) return;
    this.sleepiness = 0;
    this.inst.RestartBrain("sleeper");
    this.StartTesting();
    this.become(false, "onwakeup");
  }

  override OnEntitySleep(): void {
    this.nextTest.pause();
  }

  override OnEntityWake(): void {
    this.nextTest.resume();
  }

  protected tags() {
    return ["sleeper"];
  }

  private become(isAsleep: boolean, event: string): void {
    this.isasleep = isAsleep;
    this.lasttransitiontime = this.world.clock.time;
    this.inst.PushEvent(event);
  }

  private test(): void {
    this.StartTesting();
    if (this.isasleep) {
      if (!this.hibernate && truthy(this.waketestfn?.(this.inst))) this.WakeUp();
      return;
    }
    this.sleepiness = Math.max(0, this.sleepiness - this.testperiod * SLEEPINESS_DECAY);
    if (truthy(this.sleeptestfn?.(this.inst))) this.GoToSleep();
  }

  private isBedtime(): boolean {
    const { isday, isnight } = weather(this.world);
    return Boolean(this.nocturnal ? isday : isnight && !(this.watchlight && this.inst.IsInLight()));
  }

  private isDisturbed(): boolean {
    const { combat, burnable, freezable } = this.inst.components;
    return Boolean(combat?.target || burnable?.IsBurning() || freezable?.IsFrozen());
  }
}
