// Runs seeded programs on our VM, interpreted and translated, and on `lua5.1`, and reports where their output differs.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

function scriptOf(programs: string[]): string {
  const runs = programs.map((program) => `run([======[${program}\n]======])`).join("\n");
  return `local run = loadstring([======[${PRELUDE}]======], "=prelude")()\n${runs}`;
}

function byProgram(output: string): string[] {
  return output.split("-- next program\n").slice(1);
}

/** Saves a failing batch in a new folder, since a difference that depends on timing may never be seen again. */
function keep(script: string, expected: string, actual: string): string {
  const folder = mkdtempSync(join(tmpdir(), "moonhook-compare-"));
  const files = { "batch.lua": script, "lua5.1.txt": expected, "moonhook.txt": actual };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, "latin1");
  return join(folder, "moonhook.txt");
}

function verdict(expected: string, first: string, second: string): string {
  if (second === first) return "the difference recurs";
  return second === expected ? "the difference does not recur" : "it differs in another way";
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
  const script = scriptOf(seeds.map(programFor));
  const reference = referenceLua(script);
  const expected = byProgram(reference);
  const runs = ourLua.map(({ path, printed }) => {
    const run = () => printed(script, { loadMs: 60_000 });
    const output = run();
    return { path, run, output, actual: byProgram(output) };
  });
  seeds.forEach((seed, at) => {
    const wrong = runs.find(({ actual }) => actual[at] !== expected[at]);
    if (wrong && ++differences <= REPORTED)
      report(seed, wrong.path, expected[at] ?? "", wrong.actual[at] ?? "");
  });
  for (const { path, run, output } of runs) {
    if (output === reference) continue;
    process.exitCode = 1;
    console.log(`The batch --seed ${seeds[0]} --count ${seeds.length} differs when ${path}.`);
    console.log(`  Its output is in ${keep(script, reference, output)}, beside lua5.1.txt and batch.lua.`);
    console.log(`  On a second run, ${verdict(reference, output, run())}.\n`);
  }
}
console.log(`${differences} of ${count} programs differ from lua5.1`);
