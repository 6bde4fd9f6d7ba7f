// Each operation in a world of 100,000 entities against one of 10,000. Each world has a heap of its own.

import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { cpuMs, interleave, median, ratio } from "../measure.js";
import { duration, withSpread } from "../report.js";
import { startCrowd } from "./crowd.js";

const REMOVE = "local at = math.random(#near) near[at]:Remove() near[at] = near[#near] near[#near] = nil";
const query = (side) => `local x, y, z = RandomPoint(${side}) TheSim:FindEntities(x, y, z, 8, { "crate" })`;
const event = (list) => `${list}[math.random(#${list})]:PushEvent("poked")`;

/**
 * Both worlds do the same work, on the 10,000 entities that they have in common. `everywhere` spreads it over
 * the whole world instead, which also measures the processor's caches. `undo` is not timed.
 */
const CASES = {
  "A query": { count: 2000, step: query("NEAR_SIDE"), everywhere: query("SIDE") },
  "An event": { count: 10_000, step: event("near"), everywhere: event("all") },
  "An idle tick": { count: 2000, step: "drive.tick()" },
  "A spawn": { count: 1000, step: "SpawnNear()", undo: REMOVE },
  "A removal": { count: 1000, step: REMOVE, undo: "SpawnNear()" },
};

function serve(runtime) {
  const loops = new Map();
  const loopOf = (body) => {
    if (!loops.has(body))
      loops.set(body, runtime.run(`return function(count) for _ = 1, count do ${body} end end`));
    return loops.get(body);
  };
  parentPort.on("message", ({ count, step, undo }) => {
    const ms = cpuMs(() => runtime.call(loopOf(step), count));
    if (undo) runtime.call(loopOf(undo), count);
    runtime.tick();
    // Or the next sample might pay for collecting after `undo`. What survives twice leaves the young generation.
    globalThis.gc({ type: "minor" });
    globalThis.gc({ type: "minor" });
    parentPort.postMessage((ms / count) * 1e6);
  });
  parentPort.postMessage("ready");
}

if (!isMainThread) serve(startCrowd(workerData));

async function openWorld(count) {
  const worker = new Worker(new URL(import.meta.url), { workerData: count, execArgv: [] });
  await once(worker, "message");
  return worker;
}

export default async function* (isWanted) {
  const [small, large] = [await openWorld(10_000), await openWorld(100_000)];
  const measure = async (job) => {
    const askOf = (worker) => async () => {
      worker.postMessage(job);
      return (await once(worker, "message"))[0];
    };
    const samples = await interleave({ small: askOf(small), large: askOf(large) }, { rounds: 17, warmUp: 5 });
    const detail = `${duration(median(samples.large))} against ${duration(median(samples.small))}`;
    return { result: ratio(samples.large, samples.small), detail };
  };
  for (const [name, job] of Object.entries(CASES).filter(([name]) => isWanted(name))) {
    const { result, detail } = await measure(job);
    const spread = job.everywhere && (await measure({ ...job, step: job.everywhere }));
    const aside = spread ? `; ${withSpread(spread.result)} over the whole world` : "";
    yield { work: `${name} at 100,000 entities against 10,000`, result, atMost: 1.5, detail: detail + aside };
  }
  await Promise.all([small.terminate(), large.terminate()]);
}
