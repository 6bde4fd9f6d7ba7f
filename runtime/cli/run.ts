import type { Command } from "commander";
import type { Inspection } from "../mods/inspection/inspection.js";
import { printable } from "../mods/reports/mod-error.js";
import type { Runtime } from "../mods/runtime.js";
import { checkOverwritable, writeSave } from "../node/saves.js";
import { folderStore } from "../node/store.js";
import { type Reload, type Watch, watchMods } from "../node/watch.js";
import {
  checkFolder,
  checkOutputFile,
  collect,
  type LimitFlags,
  limitOptions,
  limitsOf,
  modsAt,
  readNamedFile,
  wholeNumber,
} from "./arguments.js";
import { logProfile } from "./profile.js";
import { interruption, tickUntil } from "./real-time.js";
import { runtimeMaker } from "./runtimes.js";
import { EXIT, log, logWarning, paint, reportFailure, write } from "./terminal.js";

interface RunFlags extends LimitFlags {
  script?: string;
  ticks: number;
  config?: string;
  seed?: number;
  settings?: string;
  trust?: string[];
  bare?: boolean;
  hooks?: boolean;
  profile?: boolean;
  load?: string;
  save?: string;
  watch?: boolean;
}

export function defineRun(program: Command): void {
  const command = program
    .command("run")
    .summary("run mods in a headless world")
    .description("Loads the mods, starts a flat world with one player, runs the script, and then the ticks.")
    .argument("[mods...]", "mod folders, or folders of mods")
    .option("--script <file>", "Lua to run in the global table, with `drive`")
    .option("--ticks <n>", "frames to run after the script, 30 to a second", wholeNumber(0), 0)
    .option("--config <file>", "a modoverrides.lua, with switches and option values")
    .option("--seed <n>", "for the random numbers", wholeNumber(Number.NEGATIVE_INFINITY))
    .option("--load <file>", "starts from that save")
    .option("--save <file>", "saves on exit")
    .option("--watch", "then runs in real time, and reloads mods as they change, until interrupted")
    .option("--settings <folder>", "keeps mods' saved settings and files there, not in memory")
    .option("--trust <id>", 'lets that mod require("js"), and so do anything (repeatable)', collect)
    .option("--bare", "no stock game, and no strict globals")
    .option("--hooks", "lists the hook chains, each mod's other effects, and conflicts")
    .option("--profile", "on exit, gives calls and time for each mod, hook, listener and task")
    .action(run);
  for (const option of limitOptions()) command.addOption(option);
}

async function run(paths: string[], flags: RunFlags): Promise<void> {
  const script = flags.script === undefined ? undefined : readNamedFile("--script", flags.script);
  const config = flags.config === undefined ? undefined : readNamedFile("--config", flags.config);
  const save = flags.load === undefined ? undefined : readNamedFile("--load", flags.load);
  if (flags.settings !== undefined) checkFolder(flags.settings);
  if (flags.save !== undefined) {
    checkOutputFile("--save", flags.save);
    checkOverwritable(flags.save);
  }
  const createRuntime = runtimeMaker(flags.bare);
  const runtime = createRuntime({
    seed: flags.seed,
    trust: flags.trust,
    limits: limitsOf(flags),
    store: flags.settings === undefined ? undefined : folderStore(flags.settings),
    output: (bytes) => write(1, bytes),
    errorOutput: (bytes) => write(2, bytes),
    onError: reportFailure,
    onWarning: logWarning,
  });
  const attempt = (action: () => void) => {
    try {
      action();
      return true;
    } catch (error) {
      reportFailure(error);
      return false;
    }
  };
  if (config) attempt(() => runtime.mods.setConfig(config, flags.config));
  // It starts first, so that an edit made while the mods load is not missed.
  const watch = flags.watch && (await startWatching(runtime, paths, flags.config));
  const profiling = flags.profile && runtime.profile();
  try {
    runtime.start({ mods: modsAt(paths, reportFailure), save, saveName: flags.load });
    const hasScriptFailed = script && !attempt(() => runtime.run(script, flags.script));
    runtime.tick(flags.ticks);
    if (flags.hooks) logInspection(runtime.mods.inspect());
    if (watch) {
      const end = interruption();
      log("watching for changes; Ctrl-C ends");
      await tickUntil(runtime, end);
      // An error that an edit has mended since is no failure of the run.
      if (runtime.mods.list().every(({ error }) => !error) && !hasScriptFailed) process.exitCode = EXIT.ok;
    }
    if (profiling) logProfile(profiling.stop());
    if (flags.save !== undefined) writeSave(flags.save, runtime.save());
  } finally {
    if (watch) await watch.close();
  }
}

async function startWatching(runtime: Runtime, paths: string[], config: string | undefined): Promise<Watch> {
  const onReload = ({ ok, summary }: Reload) => log(paint(ok ? "green" : "red", summary));
  const watch = watchMods(runtime, paths, { config, onReload, onError: reportFailure });
  await watch.ready;
  return watch;
}

function logInspection({ hooks, effects, conflicts }: Inspection): void {
  log(hooks.length > 0 ? "Hooks, from the outermost:" : "No hooks.");
  for (const { name, chain } of hooks) {
    const links = chain.map(
      ({ mod = "(no mod)", by, priority }) => `${mod} (${by}${priority ? `, priority ${priority}` : ""})`,
    );
    log(printable(`  ${name}: ${links.join(" > ")}`));
  }
  for (const [mod, owned] of Object.entries(effects)) {
    if (owned.length > 0)
      log([`Other effects of "${mod}":`, ...owned.map((effect) => `  ${effect}`)].map(printable).join("\n"));
  }
  for (const { message } of conflicts) log(`${paint("yellow", "conflict")}: ${printable(message)}`);
}
