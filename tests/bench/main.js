// Measures the built package against its targets, and prints Markdown. `npm run bench -- grid reload` runs
// only those suites, and `programs:sorting` only the cases of a suite that have that word in their name.

import { fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { printTables } from "./report.js";

const SUITES = ["programs", "border", "unhooked", "grid", "scaling", "reload", "memory", "startup", "size"];

/** Each suite has a process of its own, so that none inherits another's heap or compiled code. */
async function runSuite(choice) {
  const script = fileURLToPath(new URL("suite.js", import.meta.url));
  const child = fork(script, choice.split(":"), { execArgv: ["--expose-gc"] });
  const rows = [];
  child.on("message", (row) => rows.push(row));
  const [status] = await once(child, "close");
  if (status !== 0) process.exitCode = 1;
  return rows;
}

const choices = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = choices.find((choice) => !SUITES.includes(choice.split(":")[0]));
if (unknown) {
  console.error(`there is no suite "${unknown}"; there are ${SUITES.join(", ")}`);
  process.exit(2);
}

const rows = [];
for (const choice of choices) {
  console.error(`measuring ${choice}`);
  rows.push(...(await runSuite(choice)));
}
const { stdout, stderr } = spawnSync("lua5.1", ["-v"], { encoding: "utf8" });
const lua = /Lua [\d.]+/.exec(`${stdout}${stderr}`)?.[0] ?? "no lua5.1";
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores; Node ${process.versions.node}; ${lua}.`);
printTables(rows);
