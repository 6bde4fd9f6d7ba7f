import { toText } from "../vm/text.js";
import type { Core } from "./core.js";
import { ModError } from "./faults/mod-error.js";
import { closest } from "./faults/suggestions.js";
import { type InlineMod, ModFiles, type ModSource, toSource } from "./files/source.js";
import type { OptionValues } from "./loading/configuration.js";
import { entryFor, type ModConfig, parseConfig } from "./loading/overrides.js";
import type { DormantHook } from "./loading/post-inits.js";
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
  description?: ModDescription;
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
  }

  /** Adds a mod, or replaces the one with its id. */
  load(mod: ModSource | InlineMod): ReloadResult {
    const source = toSource(mod);
    const { id } = source;
    const entry = entryFor(this.#config, id);
    const known = this.#installed.get(id);
    if (known) known.source = source;
    else this.#installed.set(id, { source, status: entry?.enabled === false ? "disabled" : "waiting" });
    if (!known && entry?.configuration_options)
      this.#core.configuration.overrides.set(id, entry.configuration_options);
    return this.reload(id);
  }

  /** Reads its files again. If the new version fails, the old one runs on. */
  reload(id: string): ReloadResult {
    return this.#apply(this.#find(id).status === "disabled" ? undefined : id, true);
  }

  /** Undoes it, and forgets it. */
  unload(id: string): ReloadResult {
    this.#find(id);
    this.#installed.delete(id);
    this.#core.configuration.overrides.delete(id);
    return this.#apply();
  }

  enable(id: string): ReloadResult {
    const mod = this.#find(id);
    if (mod.status === "running") return this.#apply();
    mod.status = "waiting";
    return this.reload(id);
  }

  disable(id: string): ReloadResult {
    Object.assign(this.#find(id), { status: "disabled", error: undefined });
    return this.#apply();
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
    for (const [id, { status }] of this.#installed) {
      const [was, now] = [entryFor(earlier, id), entryFor(this.#config, id)];
      if (now?.enabled === false && status !== "disabled") results.set(id, this.disable(id));
      const options = now?.configuration_options ?? {};
      const differ = JSON.stringify(options) !== JSON.stringify(was?.configuration_options ?? {});
      if (differ) results.set(id, this.#reconfigure(id, options));
      const isWanted = now?.enabled === true || (now?.enabled === undefined && was?.enabled === false);
      if (isWanted && status === "disabled") results.set(id, this.enable(id));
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
      this.#describe(id, installed);
      return { id, ...installed.description, status: installed.status, error: installed.error };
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
      try {
        if (mod.status === "waiting") mod.files = this.#read(mod);
      } catch (error) {
        this.#noteFailure(id, error as ModError);
      }
    }
    this.#apply(undefined, false, true);
  }

  /** @internal Switches off the mods that have failed too often, if no Lua is running. */
  settle(): void {
    const { faults, vm } = this.#core;
    if (faults.condemned.size === 0 || !vm.budget.isIdle || this.#isBusy) return;
    for (const [{ id }, error] of faults.condemned) {
      const mod = this.#installed.get(id);
      if (mod?.status === "running") Object.assign(mod, { status: "switched off", error });
    }
    this.#apply();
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

  #describe(id: string, installed: Installed): void {
    const running = this.#core.lineup.find(id);
    if (running) installed.description = describeMod(this.#core, running);
  }

  #read({ source }: Installed): ModFiles {
    try {
      return new ModFiles(source, this.#core.vm.limits.fileSize);
    } catch (cause) {
      const reason = `its files cannot be read: ${cause instanceof Error ? cause.message : cause}`;
      throw new ModError({ code: "file", mod: source.id, reason, cause });
    }
  }

  #reconfigure(id: string, options: OptionValues): ReloadResult {
    const { status } = this.#find(id);
    const { overrides } = this.#core.configuration;
    const earlier = overrides.get(id) ?? {};
    overrides.set(id, options);
    let result: ReloadResult | undefined;
    try {
      result = this.#apply(status === "disabled" ? undefined : id, status !== "running");
      return result;
    } finally {
      if (status === "running" && !result?.ok) overrides.set(id, earlier);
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

  #apply(onTrial?: string, rereads = false, isForced = false): ReloadResult {
    const core = this.#core;
    const began = performance.now();
    const nothing = { ok: true, changedFiles: [], ran: [], rebuilt: 0, ms: 0 };
    const isStray = ({ id }: { id: string }) => this.#installed.get(id)?.status !== "running";
    if (!this.#hasStarted || !(isForced || onTrial !== undefined || core.lineup.mods.some(isStray)))
      return nothing;
    if (this.#isBusy || !core.vm.budget.isIdle)
      throw new Error("mods cannot be changed while Lua is running; do it between ticks");
    this.#isBusy = true;
    const wanted = new Map<string, ModFiles>();
    for (const [id, mod] of this.#installed) {
      if (isStray({ id })) this.#describe(id, mod);
      const isHopeless =
        mod.status === "failed" && (mod.error?.code === "limit" || mod.error?.code === "syntax");
      if (mod.files && !isHopeless && mod.status !== "disabled" && mod.status !== "switched off")
        wanted.set(id, mod.files);
    }
    try {
      const tried = onTrial === undefined ? undefined : this.#find(onTrial);
      const running = core.lineup.find(onTrial ?? "")?.files;
      const files = tried && this.#tryReading(tried, rereads);
      if (onTrial !== undefined && files instanceof ModFiles) wanted.set(onTrial, files);
      const outcome = files instanceof ModError ? undefined : transact(core, wanted, onTrial);
      const error = files instanceof ModError ? files : outcome?.error;
      const changedFiles = running && files instanceof ModFiles ? files.changesSince(running) : [];
      if (tried && files instanceof ModFiles && (!error || !running)) tried.files = files;
      if (tried) tried.error = undefined;
      for (const id of outcome?.started ?? [])
        Object.assign(this.#find(id), { status: "running", error: undefined });
      if (onTrial !== undefined && error) this.#noteFailure(onTrial, error);
      for (const [id, failure] of outcome?.failures ?? []) this.#noteFailure(id, failure);
      if (!error && core.world.root) core.world.events.emit("reloaded");
      const ms = performance.now() - began;
      return {
        ok: !error,
        error,
        changedFiles,
        ran: outcome?.started ?? [],
        rebuilt: outcome?.rebuilt ?? 0,
        ms,
      };
    } finally {
      this.#isBusy = false;
    }
  }

  #tryReading(mod: Installed, rereads: boolean): ModFiles | ModError {
    try {
      return rereads || !mod.files ? this.#read(mod) : mod.files;
    } catch (error) {
      return error as ModError;
    }
  }
}
