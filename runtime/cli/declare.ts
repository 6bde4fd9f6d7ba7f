import { existsSync, readFileSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Command } from "commander";
import { printable } from "../mods/reports/mod-error.js";
import { writeAtomically } from "../node/atomic.js";
import type { Problem } from "../node/declare/problems.js";
import { checkOutputFile } from "./arguments.js";
import { EXIT, log, paint, UsageError } from "./terminal.js";

/** By this line the command knows its own file. */
const MARK = "// Written by `moonhook declare`. Edit the classes, and run it again.";

export function defineDeclare(program: Command): void {
  program
    .command("declare")
    .summary("write declarations for a host's classes")
    .description(
      "Writes a module that declares the classes which those files export, from their TypeScript types and doc " +
        "comments. Import the classes from that module. Only a file from an earlier run is replaced.",
    )
    .argument("<files...>", "the files that export the classes")
    .requiredOption(
      "--out <file>",
      "the module to write: TypeScript, or JavaScript if it ends in .js or .mjs",
    )
    .action(declare);
}

function checkOut(out: string): void {
  checkOutputFile("--out", out);
  if (!/(?<!\.d)\.m?[jt]s$/.test(out))
    throw new UsageError(`--out ${out}: it must be a .ts, .mts, .js or .mjs module`);
  if (existsSync(out) && !readFileSync(out, "utf8").split(/\r?\n/).includes(MARK))
    throw new UsageError(`--out ${out}: moonhook declare did not write that file, so it stays`);
}

function checkSource(file: string): void {
  if (!existsSync(file)) throw new UsageError(`${file}: there is no such file`);
  if (statSync(file).isDirectory()) throw new UsageError(`${file}: it is a folder; name the files in it`);
}

function describe({ file, line, message, isWarning }: Problem): string {
  const place = [relative(".", file), ...(line ? [line] : [])].join(":");
  return `${isWarning ? paint("yellow", "warning") : paint("red", "error")}: ${printable(`${place}: ${message}`)}`;
}

async function declare(files: string[], { out }: { out: string }): Promise<void> {
  files.forEach(checkSource);
  checkOut(out);
  // From the second run on, a pattern such as src/*.ts matches the module too.
  const paths = files.map((file) => resolve(file)).filter((path) => path !== resolve(out));
  if (paths.length === 0)
    throw new UsageError(`${out} is the module to write; name the files of the classes`);
  // The compiler takes longer to load than any other command takes to run.
  const { readHostClasses } = await import("../node/declare/host-classes.js");
  const { hostModule } = await import("../node/declare/host-module.js");
  const { classes, problems, options } = readHostClasses(paths);
  for (const line of new Set(problems.map(describe))) log(line);
  if (problems.some(({ isWarning }) => !isWarning)) {
    log("nothing was written");
    process.exitCode = EXIT.failed;
    return;
  }
  writeAtomically(out, `${MARK}\n\n${hostModule(resolve(out), classes, options)}`);
  log(printable(`wrote ${out}: ${classes.map(({ name }) => name).join(", ")}`));
}
