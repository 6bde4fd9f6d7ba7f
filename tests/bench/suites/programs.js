// Plain Lua. Each run is compiled afresh in a new state, so translating and warming up count too.

import { readdirSync, readFileSync } from "node:fs";
import { cpuMs, geometricMean, interleave, median, ratio, ratios, spread } from "../measure.js";
import { openFengari, openMoonhook, openWasmoon, runLua51 } from "../peers.js";
import { duration, figure, withSpread } from "../report.js";

const FOLDER = new URL("../programs/", import.meta.url);
const ROUNDS = 5;

async function measure(source) {
  const timeIn = (open) => async () => {
    const run = await open();
    globalThis.gc();
    return cpuMs(() => run(source));
  };
  const timed = `local began = os.clock(); (function() ${source}\nend)() print((os.clock() - began) * 1000)`;
  const contenders = {
    lua: () => runLua51(timed)[0],
    moonhook: timeIn(openMoonhook),
    wasmoon: timeIn(openWasmoon),
  };
  const samples = await interleave(contenders, { rounds: ROUNDS });
  // Stock Fengari takes too long for more than one round.
  return { ...samples, fengari: (await timeIn(openFengari)()) / median(samples.lua) };
}

export default async function* (isWanted) {
  const results = [];
  for (const file of readdirSync(FOLDER).filter(isWanted)) {
    const result = await measure(readFileSync(new URL(file, FOLDER), "utf8"));
    results.push(result);
    const cells = {
      Program: file.replace(".lua", ""),
      "lua5.1": duration(median(result.lua) * 1e6),
      moonhook: withSpread(ratio(result.moonhook, result.lua)),
      wasmoon: withSpread(ratio(result.wasmoon, result.lua)),
      "Stock Fengari": `${figure(result.fengari)}×`,
    };
    yield { table: "Plain Lua, against lua5.1", cells };
  }
  const overall = (name) => {
    const byProgram = results.map((result) => ratios(result[name], result.lua));
    return spread(
      Array.from({ length: ROUNDS }, (_, round) => geometricMean(byProgram.map((all) => all[round]))),
    );
  };
  const fengari = geometricMean(results.map((result) => result.fengari));
  yield {
    work: `Plain Lua against lua5.1, geometric mean of ${results.length} programs`,
    result: overall("moonhook"),
    atMost: 3,
    detail: `wasmoon ${figure(overall("wasmoon").value)}×, stock Fengari ${figure(fengari)}×`,
  };
}
