// Each operation in a world of 100,000 entities against one of 10,000. Each world has a heap of its own.

import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { cpuMs, interleave, median, ratio } from "../measure.js";
import { duration } from "../report.js";
import { startCrowd } from "./crowd.js";

const REMOVE = `local at = math.random(#crates) crates[at]:Remove() crates[at] = crates[#crates] crates[#crates] = nil`;

/** Places and entities are chosen at random from the whole world. `undo` is not timed. */
const CASES = {
  "A spawn": { count: 1000, step: "Spawn(1)", undo: REMOVE },
  "A query": {
    count: 3000,
    step: `local x, y, z = RandomPoint() TheSim:FindEntities(x, y, z, 8, { "crate" })`,
  },
  "An event": { count: 20_000, step: `crates[math.random(#crates)]:PushEvent("poked")` },
  "An idle tick": { count: 1, step: "drive.tick(2000)", per: 2000 },
  "A removal": { count: 1000, step: REMOVE, undo: "Spawn(1)" },
};

function serve(runtime) {
  parentPort.on("message", (name) => {
    const { count, step, undo, per = count } = CASES[name];
    const repeat = (body) => runtime.run(`for _ = 1, ${count} do ${body} end`);
    const ms = cpuMs(() => repeat(step));
    if (undo) repeat(undo);
    runtime.tick();
    parentPort.postMessage((ms / per) * 1e6);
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
  for (const name of Object.keys(CASES).filter(isWanted)) {
    const askOf = (worker) => async () => {
      worker.postMessage(name);
      return (await once(worker, "message"))[0];
    };
    const samples = await interleave({ small: askOf(small), large: askOf(large) }, { rounds: 21, warmUp: 5 });
    yield {
      work: `${name} at 100,000 entities against 10,000`,
      result: ratio(samples.large, samples.small),
      atMost: 1.5,
      detail: `${duration(median(samples.large))} against ${duration(median(samples.small))}`,
    };
  }
  await Promise.all([small.terminate(), large.terminate()]);
}
