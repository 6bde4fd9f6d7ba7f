// What being open to hooks costs a native caller, against the same class outside any runtime.

import assert from "node:assert/strict";
import { createRuntime } from "moonhook/embed";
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
    const main = `local Gauge = Gauge or GLOBAL.Gauge
      local Add = Gauge.Add function Gauge:Add(...) return Add(self, ...) end`;
    runtime.mods.load({ id: "hooking", files: { "modmain.lua": main } });
    return () => runtime.mods.unload("hooking");
  },
};

/** V8 learns about each call site, so every contender imports a copy of its own. */
const importCopy = (name) => import(`./gauge.js?${encodeURIComponent(name)}`);

function contender({ fill }, gauges) {
  return perRepetition((count) => assert.ok(fill(gauges, count) > 0));
}

/** Each gives the runtime that has the class, and makes its objects. */
const ROUTES = [
  {
    subject: "A native method",
    atMost: 1.1,
    open({ Gauge }) {
      const runtime = startGame([], (starting) => starting.expose({ Gauge }));
      return { runtime, make: () => runtime.world.create(Gauge) };
    },
  },
  {
    subject: "A method opened by `runtime.declare`",
    atMost: 1.2,
    open({ Gauge }) {
      const runtime = createRuntime({ onError: "throw" });
      runtime.declare(Gauge);
      runtime.expose({ Gauge });
      return { runtime: runtime.start(), make: () => new Gauge() };
    },
  },
];

export default async function* (isWanted) {
  const plain = await importCopy("plain");
  const makeAll = (make) => Array.from({ length: plain.GAUGES }, make);
  const cases = ROUTES.flatMap((route) =>
    Object.entries(CASES).map(([name, hook]) => ({ ...route, name: `${route.subject} that ${name}`, hook })),
  );
  for (const { name, hook, open, atMost } of cases.filter(({ name }) => isWanted(name))) {
    const copy = await importCopy(name);
    const { runtime, make } = open(copy);
    const gauges = makeAll(make);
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
      work: `${name}, against a plain method`,
      result: ratio(samples.declared, samples.plain),
      atMost,
      detail: `${duration(median(samples.declared))} against ${duration(median(samples.plain))}`,
    };
  }
}
