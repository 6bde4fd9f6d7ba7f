import type { Runtime } from "../mods/runtime.js";

export function interruption(): Promise<void> {
  return new Promise((done) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => done());
  });
}

/** Ticks in step with the wall clock, until `end` resolves. */
export async function tickUntil(runtime: Runtime, end: Promise<void>): Promise<void> {
  let last = performance.now();
  const timer = setInterval(
    () => {
      const now = performance.now();
      runtime.advance((now - last) / 1000);
      last = now;
    },
    (runtime.world.clock.tickSeconds * 1000) / 2,
  );
  await end;
  clearInterval(timer);
}
