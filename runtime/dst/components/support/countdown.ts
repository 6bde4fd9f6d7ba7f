import type { Component } from "../../engine/component.js";
import type { Task } from "../../engine/entity.js";

/** A delay that can be paused, skipped ahead and saved. It ends with its component. */
export class Countdown {
  private task?: Task;
  private pausedAt?: number;

  constructor(
    private readonly owner: Component,
    private readonly done: () => void,
  ) {}

  /** Seconds to go, whether running or paused. */
  get left(): number | undefined {
    return this.pausedAt ?? this.task?.remaining;
  }

  get isRunning(): boolean {
    return this.task !== undefined;
  }

  get isPaused(): boolean {
    return this.pausedAt !== undefined;
  }

  start(seconds: number): void {
    this.stop();
    this.task = this.owner.inst.DoTaskInTime(seconds, () => this.finish());
    this.owner.effects ??= new Set();
    this.task.holdIn(this.owner.effects);
  }

  stop(): void {
    this.task?.Cancel();
    this.task = this.pausedAt = undefined;
  }

  pause(): void {
    const { left } = this;
    this.stop();
    this.pausedAt = left;
  }

  resume(): void {
    if (this.pausedAt !== undefined) this.start(this.pausedAt);
  }

  /** If `done` starts it again, the rest of the skip counts against the new delay. */
  skip(seconds: number): void {
    let rest = seconds;
    for (let left = this.task?.remaining; left !== undefined && rest !== 0; left = this.task?.remaining) {
      if (rest < left) {
        this.start(left - rest);
        return;
      }
      rest -= left;
      this.finish();
    }
  }

  private finish(): void {
    this.stop();
    this.done();
  }
}
