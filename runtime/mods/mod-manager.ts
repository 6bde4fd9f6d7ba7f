import { toText } from "../vm/text.js";
import type { Core } from "./core.js";
import { ModError } from "./faults/mod-error.js";
import { closest } from "./faults/suggestions.js";
import { type InlineMod, ModFiles, type ModSource, toSource } from "./files/source.js";
import type { OptionValues } from "./loading/configuration.js";
import { MANIFEST } from "./loading/manifest.js";
import { entryFor, type ModConfig, parseConfig } from "./loading/overrides.js";
import { peekAt } from "./loading/phases.js";
import type { DormantHook } from "./loading/post-inits.js";
import type { Mod } from "./mod.js";
import { type Inspection, inspect } from "./ownership/inspection.js";
import { transact } from "./reload/transaction.js";
import { describeMod, type ModDescription } from "./summary.js";

export interface ModSummary extends Partial<ModDescription> {
  readonly id: string;
  /** "waiting" is for the start. One that "failed" to load is tried again when another mod changes. */
  readonly status: "waiting" | "running" | "disabled" | "failed" | "switched off";
  /** Why it does not run, or why its last reload was refused. */
  readonly error?: ModError | undefined;
}

export interface ReloadResult {
  /** If not, everything is as it was. */
  readonly ok: boolean;
  readonly error?: ModError | undefined;
  /** The mod's files that differ from the version that was running. */
  readonly changedFiles: readonly string[];
  /** The ids of the mods that ran: this one, and those that had built on it. */
  readonly ran: readonly string[];
  /** How many entities were rebuilt. */
  readonly rebuilt: number;
  readonly ms: number;
}

interface Installed {
  source: ModSource;
  /** The version that runs, or that last failed to. */
  files?: ModFiles | undefined;
  status: ModSummary["status"];
  error?: ModError | undefined;
  /** Those of the configuration, which the running version refused. Each reload tries them again. */
  owedOptions?: OptionValues | undefined;
  /** While it does not run: its manifest, read when first asked for. `null` if that fails. */
  idle?: Mod | null | undefined;
}

const UNCHANGED: ReloadResult = { ok: true, changedFiles: [], ran: [], rebuilt: 0, ms: 0 };

/** One that failed is tried again, unless no other mod can have been the reason. */
function isWanted({ status, error }: Installed): boolean {
  if (status === "failed") return error?.code !== "limit" && error?.code !== "syntax";
  return status === "waiting" || status === "running";
}

/** `runtime.mods`. Before the start these only say what will load; after it, each is one transaction. */
export class ModManager {
  readonly #core: Core;
  readonly #installed = new Map<string, Installed>();
  #config: ModConfig = {};
  #hasStarted = false;
  #isBusy = false;

  /** @internal */
  constructor(core: Core) {
    this.#core = core;
    core.lineup.idleInfo = (id) => {
      const mod = this.#installed.get(id);
      return mod && (this.#idle(id, mod)?.manifest.info ?? core.vm.table({ failed: true }));
    };
  }

  /** Adds a mod, or replaces the one with its id. */
  load(mod: ModSource | InlineMod): ReloadResult {
    const source = toSource(mod);
    const { id } = source;
    const entry = entryFor(this.#config, id);
    const known = this.#installed.get(id);
    if (known) Object.assign(known, { source, idle: undefined });
    else this.#installed.set(id, { source, status: entry?.enabled === false ? "disabled" : "waiting" });
    if (!known && entry?.configuration_options)
      this.#core.configuration.overrides.set(id, entry.configuration_options);
    return this.reload(id);
  }

  /** Reads its files again. If the new version fails, the old one runs on. */
  reload(id: string): ReloadResult {
    const { owedOptions } = this.#find(id);
    return owedOptions ? this.#reconfigure(id, owedOptions, true) : this.#runAgain(id, true);
  }

  /** Undoes it, and forgets it. */
  unload(id: string): ReloadResult {
    this.#find(id);
    this.#installed.delete(id);
    this.#core.configuration.overrides.delete(id);
    return this.#dropStrays();
  }

  enable(id: string): ReloadResult {
    const mod = this.#find(id);
    if (mod.status === "running") return this.#dropStrays();
    mod.status = "waiting";
    return this.reload(id);
  }

  disable(id: string): ReloadResult {
    Object.assign(this.#find(id), { status: "disabled", error: undefined });
    return this.#dropStrays();
  }

  /** Sets options, over those set before, and runs the mod again. `undefined` takes a value back. */
  configure(id: string, options: OptionValues): ReloadResult {
    return this.#reconfigure(id, { ...this.#core.configuration.overrides.get(id), ...options });
  }

  /**
   * Sets switches and options for many mods, in place of the last such call: from an object, or from the
   * content of a `modoverrides.lua`, for which it throws a `ModError` if that is broken. Gives results by mod.
   */
  setConfig(config: ModConfig | string | Uint8Array, file = "modoverrides.lua"): Map<string, ReloadResult> {
    const isFile = typeof config === "string" || config instanceof Uint8Array;
    const earlier = this.#config;
    this.#config = isFile ? parseConfig(this.#core, config, file) : config;
    const results = new Map<string, ReloadResult>();
    for (const [id, mod] of this.#installed) {
      const { status } = mod;
      const [was, now] = [entryFor(earlier, id), entryFor(this.#config, id)];
      if (now?.enabled === false && status !== "disabled") results.set(id, this.disable(id));
      const options = now?.configuration_options ?? {};
      const differ = JSON.stringify(options) !== JSON.stringify(was?.configuration_options ?? {});
      if (differ) {
        mod.owedOptions = options;
        const result = this.#reconfigure(id, options);
        // If it has just been disabled, that is the change to tell of.
        if (!results.has(id)) results.set(id, result);
      }
      const isOn = now?.enabled === true || (now?.enabled === undefined && was?.enabled === false);
      if (isOn && status === "disabled") results.set(id, this.enable(id));
    }
    if (this.#hasStarted) this.#checkConfig(file);
    return results;
  }

  /** The running mods in load order, and then the others. */
  list(): ModSummary[] {
    const { lineup } = this.#core;
    const ids = new Set([...lineup.mods.map(({ id }) => id), ...this.#installed.keys()]);
    return Array.from(ids, (id) => {
      const installed = this.#find(id);
      const mod = lineup.find(id) ?? this.#idle(id, installed);
      return {
        id,
        ...(mod && describeMod(this.#core, mod)),
        status: installed.status,
        error: installed.error,
      };
    });
  }

  /** Each mod's hooks in chain order and its other effects, and the conflicts between mods. */
  inspect(): Inspection {
    return inspect(this.#core);
  }

  /** The mod's hooks that can never run, because this runtime lacks their targets. */
  dormant(id: string): DormantHook[] {
    const mod = this.#core.lineup.find(id);
    return mod ? this.#core.postInits.dormant(mod) : [];
  }

  /** The names of the prefabs that the mod has registered. */
  prefabs(id: string): string[] {
    const { lineup, prefabs } = this.#core;
    const layers = lineup.find(id)?.allLayers() ?? [];
    const own = layers.filter(
      ({ slot }) => slot.table === prefabs.table && prefabs.canSpawn(String(slot.place)),
    );
    return [...new Set(own.map(({ slot }) => toText(String(slot.place))))];
  }

  /** @internal */
  start(): void {
    this.#hasStarted = true;
    this.#checkConfig();
    for (const [id, mod] of this.#installed) {
      const files = mod.status === "waiting" ? this.#read(mod) : undefined;
      if (files instanceof ModError) this.#noteFailure(id, files);
      else mod.files = files;
    }
    this.#change(() => this.#transact());
  }

  /** @internal Switches off the mods that have failed too often, if no Lua is running. */
  settle(): void {
    const { faults, vm } = this.#core;
    if (faults.condemned.size === 0 || !vm.budget.isIdle || this.#isBusy) return;
    for (const [{ id }, error] of faults.condemned) {
      const mod = this.#installed.get(id);
      if (mod?.status === "running") Object.assign(mod, { status: "switched off", error });
    }
    this.#dropStrays();
    for (const mod of faults.condemned.keys())
      if (this.#core.lineup.find(mod.id) !== mod) faults.condemned.delete(mod);
  }

  #find(id: string): Installed {
    const mod = this.#installed.get(id);
    if (mod) return mod;
    const similar = closest(id, this.#installed.keys());
    throw new RangeError(`there is no mod "${id}"${similar ? `; did you mean "${similar}"?` : ""}`);
  }

  #checkConfig(file?: string): void {
    const known = [...this.#installed.keys()];
    for (const id of Object.keys(this.#config)) {
      if (known.includes(id) || known.includes(`workshop-${id}`)) continue;
      const similar = closest(id, known);
      const message = `the configuration names "${id}", which is no mod here${similar ? `; did you mean "${similar}"?` : ""}`;
      this.#core.faults.warn(message, undefined, { file });
    }
  }

  #idle(id: string, mod: Installed): Mod | undefined {
    if (mod.idle === undefined) {
      const files =
        mod.error?.file === MANIFEST && mod.error.code !== "dependency" ? undefined : this.#read(mod);
      mod.idle = (files instanceof ModFiles && peekAt(this.#core, id, files)) || null;
    }
    return mod.idle ?? undefined;
  }

  #read({ source }: Installed): ModFiles | ModError {
    try {
      return new ModFiles(source, this.#core.vm.limits.fileSize);
    } catch (cause) {
      const reason = `its files cannot be read: ${cause instanceof Error ? cause.message : cause}`;
      return new ModError({ code: "file", mod: source.id, reason, cause });
    }
  }

  /** Runs it with these options. If a running mod is refused, it keeps those that it had. */
  #reconfigure(id: string, options: OptionValues, rereads = false): ReloadResult {
    const mod = this.#find(id);
    const wasRunning = mod.status === "running";
    const { overrides } = this.#core.configuration;
    const earlier = overrides.get(id) ?? {};
    overrides.set(id, options);
    let result: ReloadResult | undefined;
    try {
      result = this.#runAgain(id, rereads || !wasRunning);
      if (result.ok) mod.owedOptions = undefined;
      return result;
    } finally {
      if (wasRunning && !result?.ok) overrides.set(id, earlier);
    }
  }

  #noteFailure(id: string, error: ModError): void {
    const mod = this.#find(id);
    const isNews = mod.error?.message !== error.message;
    const isRunning = this.#core.lineup.find(id) !== undefined;
    Object.assign(mod, { error, status: isRunning ? "running" : "failed" });
    error.outcome = isRunning ? "the old version runs on" : "the mod is not loaded";
    if (isNews) this.#core.faults.announce(error);
  }

  /** Undoes the mods that should no longer run. */
  #dropStrays(): ReloadResult {
    const isStray = ({ id }: { id: string }) => this.#installed.get(id)?.status !== "running";
    return this.#core.lineup.mods.some(isStray) ? this.#change(() => this.#transact()) : UNCHANGED;
  }

  /** Puts the mod on trial: if it fails, nothing changes. */
  #runAgain(id: string, rereads: boolean): ReloadResult {
    const mod = this.#find(id);
    mod.idle = undefined;
    if (!this.#hasStarted || mod.status === "disabled") return this.#dropStrays();
    return this.#change(() => {
      const running = this.#core.lineup.find(id)?.files;
      const files = rereads || !mod.files ? this.#read(mod) : mod.files;
      const isRead = files instanceof ModFiles;
      const result = isRead ? this.#transact({ id, files }) : { ...UNCHANGED, ok: false, error: files };
      if (isRead && (result.ok || !running)) mod.files = files;
      // The author hears of each refusal, even for the same reason.
      mod.error = undefined;
      if (result.error) this.#noteFailure(id, result.error);
      return { ...result, changedFiles: isRead && running ? files.changesSince(running) : [] };
    });
  }

  #transact(trial?: { id: string; files: ModFiles }): ReloadResult {
    const wanted = new Map<string, ModFiles>();
    for (const [id, mod] of this.#installed) {
      if (mod.files && isWanted(mod)) wanted.set(id, mod.files);
    }
    if (trial) wanted.set(trial.id, trial.files);
    const { error, failures, started, rebuilt } = transact(this.#core, wanted, trial?.id);
    for (const id of started) Object.assign(this.#find(id), { status: "running", error: undefined });
    for (const [id, failure] of failures) this.#noteFailure(id, failure);
    return { ...UNCHANGED, ok: !error, error, ran: started, rebuilt };
  }

  /** Makes one change at a time, between ticks, and times it. */
  #change(work: () => ReloadResult): ReloadResult {
    const { vm, world } = this.#core;
    if (this.#isBusy || !vm.budget.isIdle)
      throw new Error("mods cannot be changed while Lua is running; do it between ticks");
    const began = performance.now();
    this.#isBusy = true;
    try {
      const result = work();
      if (result.ok && world.root) world.events.emit("reloaded");
      return { ...result, ms: performance.now() - began };
    } finally {
      this.#isBusy = false;
    }
  }
}
