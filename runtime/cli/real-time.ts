import type { Runtime } from "../mods/runtime.js";
import { FRAMES } from "../world/clock.js";

/** After a stall, the world goes on from where it is rather than racing to catch up. */
const MAX_CATCH_UP = 5;

export function interruption(): Promise<void> {
  return new Promise((done) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => done());
  });
}

/** Ticks in step with the wall clock, until `end` resolves. */
export async function tickUntil(runtime: Runtime, end: Promise<void>): Promise<void> {
  let last = performance.now();
  let owed = 0;
  const timer = setInterval(
    () => {
      const now = performance.now();
      owed = Math.min(owed + ((now - last) / 1000 / FRAMES) * runtime.world.sim.GetTimeScale(), MAX_CATCH_UP);
      last = now;
      for (; owed >= 1; owed--) runtime.tick();
    },
    (FRAMES * 1000) / 2,
  );
  await end;
  clearInterval(timer);
}
