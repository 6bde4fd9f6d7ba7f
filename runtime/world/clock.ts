export const TICKS_PER_SECOND = 30;
export const FRAMES = 1 / TICKS_PER_SECOND;

/** A delay in whole ticks, at least one. The margin keeps rounding error from costing a tick. */
export function ticksFor(seconds: number, margin = 0.0001): number {
  return Math.max(1, Math.ceil(seconds * TICKS_PER_SECOND - margin)) || 1;
}

/** Simulation time, and the static time that also runs while the world is paused. */
export class Clock {
  /** Ticks that this world has run. Timers count these, so setting the time disturbs none. */
  steps = 0;
  staticTicks = 0;
  private offset = 0;

  get ticks(): number {
    return this.steps + this.offset;
  }

  set ticks(ticks: number) {
    this.offset = ticks - this.steps;
  }

  get time(): number {
    return this.ticks * FRAMES;
  }

  set time(seconds: number) {
    this.ticks = Math.round(seconds * TICKS_PER_SECOND);
  }

  get staticTime(): number {
    return this.staticTicks * FRAMES;
  }
}
