// What being open to hooks costs a native caller, against the same class outside any runtime.

import assert from "node:assert/strict";
import { interleave, median, perRepetition, ratio } from "../measure.js";
import { startGame } from "../peers.js";
import { duration } from "../report.js";

/** Hooks, and what removes them. */
const CASES = {
  "nobody hooked": () => () => {},
  "was hooked by `AddHook`": (runtime) => {
    runtime.run(`hook = AddHook(Gauge, "Add", function(next, ...) return next(...) end)`);
    return () => runtime.run("hook:Remove()");
  },
  "an unloaded mod had replaced": (runtime) => {
    const main = "local Add = GLOBAL.Gauge.Add function GLOBAL.Gauge:Add(...) return Add(self, ...) end";
    runtime.mods.load({ id: "hooking", files: { "modmain.lua": main } });
    return () => runtime.mods.unload("hooking");
  },
};

/** V8 learns about each call site, so every contender imports a copy of its own. */
const importCopy = (name) => import(`./gauge.js?${encodeURIComponent(name)}`);

function contender({ fill }, gauges) {
  return perRepetition((count) => assert.ok(fill(gauges, count) > 0));
}

export default async function* (isWanted) {
  const plain = await importCopy("plain");
  const makeAll = (make) => Array.from({ length: plain.GAUGES }, make);
  for (const [name, hook] of Object.entries(CASES).filter(([name]) => isWanted(name))) {
    const copy = await importCopy(name);
    const runtime = startGame([], (starting) => starting.expose({ Gauge: copy.Gauge }));
    const gauges = makeAll(() => runtime.world.create(copy.Gauge));
    runtime.expose({ gauges });
    runtime.run("for _, gauge in ipairs(gauges) do gauge:Add(1) end");
    const unhook = hook(runtime);
    copy.fill(gauges, 1000);
    unhook();
    const contenders = {
      plain: contender(
        plain,
        makeAll(() => new plain.Gauge()),
      ),
      declared: contender(copy, gauges),
    };
    const samples = await interleave(contenders, { rounds: 21, warmUp: 4 });
    yield {
      work: `A native method that ${name}, against a plain method`,
      result: ratio(samples.declared, samples.plain),
      atMost: 1.1,
      detail: `${duration(median(samples.declared))} against ${duration(median(samples.plain))}`,
    };
  }
}
