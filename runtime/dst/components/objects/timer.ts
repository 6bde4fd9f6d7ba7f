import { entriesOf, type Keyed } from "../../../declarations/tables.js";
import { Component } from "../../engine/component.js";
import type { Task } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    timer?: Timer;
  }
}

interface SavedTimer {
  timeleft: number;
  initial_time: number;
  paused?: boolean;
}

interface Countdown extends SavedTimer {
  end_time: number;
  timer?: Task;
}

/** Named countdowns that are saved. Each ends with the event `timerdone`. */
export class Timer extends Component {
  timers = new Map<unknown, Countdown>();

  /** Only warns if the name is in use. */
  StartTimer(name: unknown, time: number, paused?: boolean, initialTime = time): void {
    if (this.TimerExists(name)) {
      this.world.delegate.warn(`${this.inst} already has a timer named "${name}"`);
      return;
    }
    const countdown = { timeleft: time, initial_time: initialTime, end_time: this.now + time };
    this.timers.set(name, countdown);
    this.run(name, countdown);
    if (paused) this.PauseTimer(name);
  }

  StopTimer(name: unknown): void {
    this.timers.get(name)?.timer?.Cancel();
    this.timers.delete(name);
  }

  PauseTimer(name: unknown): void {
    const countdown = this.timers.get(name);
    if (!countdown || countdown.paused) return;
    countdown.timeleft = this.GetTimeLeft(name) ?? 0;
    countdown.paused = true;
    countdown.timer?.Cancel();
    countdown.timer = undefined;
  }

  ResumeTimer(name: unknown): void {
    const countdown = this.timers.get(name);
    if (countdown?.paused) this.run(name, countdown);
  }

  IsPaused(name: unknown): boolean {
    return Boolean(this.timers.get(name)?.paused);
  }

  TimerExists(name: unknown): boolean {
    return this.timers.has(name);
  }

  GetTimeLeft(name: unknown): number | undefined {
    const countdown = this.timers.get(name);
    return countdown && (countdown.paused ? countdown.timeleft : countdown.end_time - this.now);
  }

  GetTimeElapsed(name: unknown): number | undefined {
    const countdown = this.timers.get(name);
    return countdown && countdown.initial_time - (this.GetTimeLeft(name) ?? 0);
  }

  SetTimeLeft(name: unknown, time: number): void {
    const countdown = this.timers.get(name);
    if (!countdown) return;
    countdown.timeleft = Math.max(0, time);
    if (!countdown.paused) this.run(name, countdown);
  }

  override LongUpdate(dt: number): void {
    for (const name of this.timers.keys()) this.SetTimeLeft(name, (this.GetTimeLeft(name) ?? 0) - dt);
  }

  override OnSave(): object | undefined {
    const timers = new Map<unknown, SavedTimer>();
    for (const [name, { paused, initial_time }] of this.timers) {
      const timeleft = this.GetTimeLeft(name) ?? 0;
      timers.set(name, paused ? { timeleft, initial_time, paused } : { timeleft, initial_time });
    }
    return timers.size > 0 ? { timers } : undefined;
  }

  override OnLoad({ timers }: { timers?: Keyed<unknown, SavedTimer> }): void {
    for (const [name, { timeleft, paused, initial_time }] of entriesOf(timers)) {
      this.StopTimer(name);
      this.StartTimer(name, timeleft, paused, initial_time);
    }
  }

  override GetDebugString(): string {
    return [...this.timers.keys()].map((name) => `${name} ${this.GetTimeLeft(name)?.toFixed(2)}`).join(", ");
  }

  private run(name: unknown, countdown: Countdown): void {
    countdown.paused = undefined;
    countdown.end_time = this.now + countdown.timeleft;
    countdown.timer?.Cancel();
    countdown.timer = this.after(countdown.timeleft, (inst) => {
      this.StopTimer(name);
      inst.PushEvent("timerdone", { name });
    });
  }

  private get now(): number {
    return this.world.clock.time;
  }
}
