import { resolveLimits } from "../../mods/assembly/options.js";
import { ModFiles } from "../../mods/files/source.js";
import { formatWarning, ModError, type ModWarning } from "../../mods/reports/mod-error.js";
import type { ModFolder } from "../../node/folders.js";
import { type LimitFlags, limitsOf, modsAt } from "../arguments.js";
import { EXIT, log, logWarning, UsageError, write } from "../terminal.js";
import { describeResult, summarise, toJunit, toTap } from "./reports.js";
import { type Result, runTests, testFiles, WHERE_TESTS_ARE } from "./runner.js";
import type { Subject } from "./stage.js";

export interface TestFlags extends LimitFlags {
  filter?: string;
  with?: string[];
  seed?: number;
  trust?: string[];
  bare?: boolean;
  tap?: boolean;
  junit?: boolean;
  watch?: boolean;
}

/** Reads the mod afresh, runs its tests once, reports, and sets the exit status. */
export function testOnce(path: string, flags: TestFlags, create: Subject["createRuntime"]): void {
  const subject = readSubject(path, flags, create);
  const warnings = new Set<string>();
  const onWarning = (warning: ModWarning) => {
    if (!warnings.has(formatWarning(warning))) logWarning(warning);
    warnings.add(formatWarning(warning));
  };
  const output = (bytes: Uint8Array) => write(flags.tap || flags.junit ? 2 : 1, bytes);
  const errorOutput = (bytes: Uint8Array) => write(2, bytes);
  const results: Result[] = [];
  const record = (result: Result) => {
    log(describeResult(result, results.at(-1)));
    results.push(result);
  };
  for (const result of runTests(subject, { filter: flags.filter, output, errorOutput, onWarning }))
    record(result);
  if (results.length === 0) record(nothingFound(subject, path, flags.filter));
  log(summarise(results));
  if (flags.tap) write(1, toTap(results));
  if (flags.junit) write(1, toJunit(results, subject.mod.id));
  process.exitCode = results.some(({ status }) => status === "failed") ? EXIT.failed : EXIT.ok;
}

export function readSubject(path: string, flags: TestFlags, create: Subject["createRuntime"]): Subject {
  const [mod, ...more] = everyModAt([path]);
  if (!mod || more.length > 0)
    throw new UsageError(`${path} holds ${more.length + 1} mods; name one of them`);
  const limits = resolveLimits(limitsOf(flags));
  return {
    mod,
    files: new ModFiles(mod, limits.fileSize),
    others: everyModAt(flags.with ?? []).filter(({ id }) => id !== mod.id),
    createRuntime: (options) =>
      create({ ...options, seed: options.seed ?? flags.seed, trust: flags.trust, limits }),
  };
}

function everyModAt(paths: string[]): ModFolder[] {
  const refuse = (error: ModError) => {
    throw error;
  };
  return modsAt(paths, refuse, { mayBeEmpty: false });
}

/** A run that tests nothing must not look like a success. */
function nothingFound(subject: Subject, path: string, filter: string | undefined): Result {
  const files = testFiles(subject).join(", ");
  const reason = !files
    ? `no tests found: looked for ${WHERE_TESTS_ARE} in ${path}`
    : `no tests found${filter ? ` with "${filter}" in their name` : ""}: looked in ${files}`;
  const errors = [new ModError({ code: "file", reason })];
  return { file: subject.mod.id, name: "there are tests", status: "failed", errors, ms: 0 };
}
