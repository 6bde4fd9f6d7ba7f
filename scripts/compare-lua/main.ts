// Runs seeded programs on our VM, interpreted and translated, and on `lua5.1`, and reports where their output differs.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { esbuildVirtualModules } from "../virtual-modules.js";
import { calls } from "./calls.js";
import { controlFlow, syntax } from "./control.js";
import { Dice } from "./dice.js";
import { tables } from "./tables.js";
import { arithmetic, formats, patterns } from "./values.js";

const GENERATORS = [arithmetic, formats, patterns, tables, controlFlow, syntax, calls];
const BATCH = 250;
const REPORTED = 5;
const PRELUDE = readFileSync(new URL("prelude.lua", import.meta.url), "latin1");

/** The VM needs the private Fengari build, so it is bundled as it would ship. */
async function loadOurLua(): Promise<{ path: string; printed(text: string, limits: object): string }[]> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("../../tests/vm/helpers.ts", import.meta.url))],
    bundle: true,
    format: "esm",
    write: false,
    plugins: [esbuildVirtualModules()],
  });
  const bundle = Buffer.from(outputFiles[0]?.contents ?? []).toString("base64");
  return (await import(`data:text/javascript;base64,${bundle}`)).PATHS;
}

function referenceLua(input: string): string {
  return execFileSync("lua5.1", ["-"], { input, encoding: "latin1", maxBuffer: 2 ** 30, timeout: 30_000 });
}

function programFor(seed: number): string {
  const dice = new Dice(seed);
  return dice.pick(GENERATORS)(dice);
}

/** What each program prints. */
function outputs(lua: (text: string) => string, programs: string[]): string[] {
  const runs = programs.map((program) => `run([======[${program}\n]======])`).join("\n");
  const script = `local run = loadstring([======[${PRELUDE}]======], "=prelude")()\n${runs}`;
  return lua(script).split("-- next program\n").slice(1);
}

function report(seed: number, path: string, expected: string, actual: string): void {
  const [theirs, ours] = [expected.split("\n"), actual.split("\n")];
  const line = theirs.findIndex((text, at) => text !== ours[at]);
  console.log(`--seed ${seed} --count 1 differs at line ${line + 1} of its output, when ${path}`);
  console.log(`  lua5.1:   ${theirs[line]}\n  moonhook: ${ours[line]}\n${programFor(seed)}\n`);
}

const { values } = parseArgs({
  options: { count: { type: "string", default: "2000" }, seed: { type: "string", default: "1" } },
});
const [count, firstSeed] = [Number(values.count), Number(values.seed)];
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(firstSeed)) {
  console.error("usage: npm run compare -- [--count N] [--seed S]");
  process.exit(2);
}

const ourLua = await loadOurLua();
let differences = 0;
for (let done = 0; done < count; done += BATCH) {
  const seeds = Array.from({ length: Math.min(BATCH, count - done) }, (_, at) => firstSeed + done + at);
  const programs = seeds.map(programFor);
  const expected = outputs(referenceLua, programs);
  const runs = ourLua.map(({ path, printed }) => ({
    path,
    actual: outputs((text) => printed(text, { loadMs: 60_000 }), programs),
  }));
  seeds.forEach((seed, at) => {
    const wrong = runs.find(({ actual }) => actual[at] !== expected[at]);
    if (wrong && ++differences <= REPORTED)
      report(seed, wrong.path, expected[at] ?? "", wrong.actual[at] ?? "");
  });
}
console.log(`${differences} of ${count} programs differ from lua5.1`);
process.exitCode = differences === 0 ? 0 : 1;
