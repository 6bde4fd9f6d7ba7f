// Crossing between Lua and the host, on one small class that every contender gets.

import assert from "node:assert/strict";
import { declareClass } from "moonhook";
import { interleave, median, perRepetition, ratio } from "../measure.js";
import { openFengari, openMoonhook, openWasmoon } from "../peers.js";
import { duration } from "../report.js";

class Counter {
  static api = declareClass({
    name: "Counter",
    fields: { total: "number", step: "number" },
    methods: { Add: "(amount: number): number" },
  });

  total = 0;
  step = 1;

  Add(amount) {
    this.total += amount;
    return this.total;
  }
}

const ASSIGNMENT = `local original = counter.Add
  counter.Add = function(self, amount) return original(self, amount) end`;
const ADD_HOOK = `AddHook(counter, "Add", function(next, self, amount) return next(self, amount) end)`;
/** wasmoon binds a method to its object, and passes no `this` to Lua. */
const WITHOUT_SELF =
  "local original = counter.Add counter.Add = function(amount) return original(amount) end";

/** Each of these adds `count` to the counter. */
const callFromLua = (run, _, count) =>
  run(`local counter = counter for _ = 1, ${count} do counter:Add(1) end`);
const readFromLua = (run, _, count) =>
  run(`local counter, sum = counter, 0 for _ = 1, ${count} do sum = sum + counter.step end counter:Add(sum)`);
const callFromHost = (_, counter, count) => {
  for (let done = 0; done < count; done++) counter.Add(1);
};

const CASES = [
  { work: "A Lua call to a native method", atLeast: 15, repeat: callFromLua },
  { work: "A read of a native field", atLeast: 10, repeat: readFromLua },
  { work: "A native call through an assigned hook", atLeast: 8, repeat: callFromHost, hook: ASSIGNMENT },
  { work: "A native call through `AddHook`", atLeast: 8, repeat: callFromHost, hook: ADD_HOOK },
];

/** Each sample compiles its loop anew, which takes V8 some 20 ms. */
const SAMPLE_MS = 300;

async function contender(open, repeat, hook) {
  const counter = new Counter();
  const run = await open({ counter });
  if (hook) {
    run(hook);
    assert.notEqual(counter.Add, Counter.prototype.Add);
  }
  return perRepetition((count) => {
    counter.total = 0;
    repeat(run, counter, count);
    assert.equal(counter.total, count);
  }, SAMPLE_MS);
}

export default async function* (isWanted) {
  for (const { work, atLeast, repeat, hook } of CASES.filter(({ work }) => isWanted(work))) {
    const contenders = {
      moonhook: await contender(openMoonhook, repeat, hook),
      "fengari-interop": await contender(openFengari, repeat, hook && ASSIGNMENT),
      wasmoon: await contender(openWasmoon, repeat, hook && WITHOUT_SELF),
    };
    const samples = await interleave(contenders, { rounds: 11, warmUp: 3 });
    for (const [peer, target] of Object.entries({ "fengari-interop": atLeast, wasmoon: 1 })) {
      yield {
        work: `${work}: faster than ${peer}`,
        result: ratio(samples[peer], samples.moonhook),
        atLeast: target,
        detail: `${duration(median(samples.moonhook))} against ${duration(median(samples[peer]))}`,
      };
    }
  }
}
