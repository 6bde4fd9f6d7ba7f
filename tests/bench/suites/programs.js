// Plain Lua. Each run is compiled afresh in a new state, so translating and warming up count too.

import { readdirSync, readFileSync } from "node:fs";
import { cpuMs, geometricMean, interleave, median, ratio, ratios, spread } from "../measure.js";
import { openFengari, openMoonhook, openWasmoon, runLua51 } from "../peers.js";
import { duration, figure, withSpread } from "../report.js";

const FOLDER = new URL("../programs/", import.meta.url);
const ROUNDS = 3;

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
  };
  const samples = await interleave(contenders, { rounds: ROUNDS });
  // The peers take too long for more than one round.
  const ratioOf = async (open) => (await timeIn(open)()) / median(samples.lua);
  return { ...samples, wasmoon: await ratioOf(openWasmoon), fengari: await ratioOf(openFengari) };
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
      wasmoon: `${figure(result.wasmoon)}×`,
      "Stock Fengari": `${figure(result.fengari)}×`,
    };
    yield { table: "Plain Lua, against lua5.1", cells };
  }
  const byProgram = results.map(({ moonhook, lua }) => ratios(moonhook, lua));
  const byRound = Array.from({ length: ROUNDS }, (_, round) =>
    geometricMean(byProgram.map((all) => all[round])),
  );
  const meanOf = (peer) => figure(geometricMean(results.map((result) => result[peer])));
  yield {
    work: `Plain Lua against lua5.1, geometric mean of ${results.length} programs`,
    result: spread(byRound),
    atMost: 3,
    detail: `wasmoon ${meanOf("wasmoon")}×, stock Fengari ${meanOf("fengari")}×`,
  };
}
