import type { Component } from "../../world/component.js";
import type { Task } from "../../world/tasks.js";

/** A delay that can be paused, skipped ahead and saved. It ends with its component. */
export class Countdown {
  private task?: Task;
  private pausedAt?: number;

  /** `done` learns by how many seconds a skip overshot the end. */
  constructor(
    private readonly owner: Component,
    private readonly done: (overshoot: number) => void,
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
    this.task = this.owner.inst.DoTaskInTime(seconds, () => this.finish(0));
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

  skip(seconds: number): void {
    const left = this.task?.remaining;
    if (left === undefined) return;
    if (seconds < left) this.start(left - seconds);
    else this.finish(seconds - left);
  }

  private finish(overshoot: number): void {
    this.stop();
    this.done(overshoot);
  }
}
