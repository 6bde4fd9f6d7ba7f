import type { World } from "../world.js";

interface Stepper {
  step(dt: number): void;
}

/** The engine parts that have work to do each tick: moving bodies, followers and light watchers. */
export class Motion {
  /** The radius of the largest body so far. */
  reach = 0;
  private readonly busy = new Set<Stepper>();

  constructor(private readonly world: World) {}

  widenReach(radius: number): void {
    if (radius > this.reach) this.reach = radius;
  }

  track(part: Stepper, isBusy: boolean): void {
    if (isBusy) this.busy.add(part);
    else this.busy.delete(part);
  }

  step(dt: number): void {
    if (this.busy.size === 0) return;
    for (const part of [...this.busy]) {
      try {
        if (this.busy.has(part)) part.step(dt);
      } catch (error) {
        this.world.delegate.fault(error, "a physics step");
      }
    }
  }
}
