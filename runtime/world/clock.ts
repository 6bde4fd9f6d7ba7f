/** Simulation time, and the static time that also runs while the world is paused. */
export class Clock {
  /** Ticks that this world has run. Timers count these, so setting the time disturbs none. */
  steps = 0;
  staticTicks = 0;
  readonly tickSeconds: number;
  private offset = 0;

  constructor(readonly tickRate = 30) {
    if (!(Number.isFinite(tickRate) && tickRate > 0))
      throw new RangeError(
        `tickRate must be a number of ticks in a second, above 0, not ${typeof tickRate === "string" ? "a string" : tickRate}`,
      );
    this.tickSeconds = 1 / tickRate;
  }

  get ticks(): number {
    return this.steps + this.offset;
  }

  set ticks(ticks: number) {
    this.offset = ticks - this.steps;
  }

  get time(): number {
    return this.ticks * this.tickSeconds;
  }

  set time(seconds: number) {
    this.ticks = Math.round(seconds * this.tickRate);
  }

  get staticTime(): number {
    return this.staticTicks * this.tickSeconds;
  }

  /** A delay in whole ticks, at least one. The margin keeps rounding error from costing a tick. */
  ticksFor(seconds: number, margin = 0.0001): number {
    return Math.max(1, Math.ceil(seconds * this.tickRate - margin)) || 1;
  }
}
