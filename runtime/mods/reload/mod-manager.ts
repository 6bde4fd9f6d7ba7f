import type { Bridge } from "../../bridge/bridge.js";
import type { World } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import { type InlineMod, ModFiles, type ModSource, toSource } from "../files/source.js";
import type { Inspection, Inspector } from "../inspection/inspection.js";
import type { Configuration } from "../loading/configuration.js";
import type { Installed, InstalledMods, ModStatus } from "../loading/installed.js";
import type { ModRunner } from "../loading/mod-runner.js";
import { entryFor, type ModConfig, parseConfig } from "../loading/overrides.js";
import type { DormantHook, PostInits } from "../loading/post-inits.js";
import type { Prefabs } from "../loading/prefabs.js";
import { describeMod, type ModDescription } from "../loading/summary.js";
import type { ActiveMods } from "../model/active-mods.js";
import type { OptionValues } from "../model/data.js";
import type { ModLayout } from "../model/layout.js";
import { closest } from "../reports/closest.js";
import { ModError } from "../reports/mod-error.js";
import { formatModData, parseModData } from "../saves/format.js";
import type { ModStores } from "../saves/mod-stores.js";
import { setActive } from "./layers.js";
import type { Reloader } from "./reloader.js";

interface Parts {
  readonly bridge: Bridge;
  readonly world: World;
  readonly layout: ModLayout;
  readonly faults: Faults;
  readonly active: ActiveMods;
  readonly installed: InstalledMods;
  readonly configuration: Configuration;
  readonly postInits: PostInits;
  readonly prefabs: Prefabs;
  readonly inspector: Inspector;
  readonly stores: ModStores;
  readonly runner: ModRunner;
  readonly reloader: Reloader;
}

export interface ModSummary extends Partial<ModDescription> {
  readonly id: string;
  readonly status: ModStatus;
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

const UNCHANGED: ReloadResult = { ok: true, changedFiles: [], ran: [], rebuilt: 0, ms: 0 };

/** One that failed is tried again, unless no other mod can have been the reason. */
function isWanted({ status, error }: Installed): boolean {
  if (status === "failed") return error?.code !== "limit" && error?.code !== "syntax";
  return status === "waiting" || status === "running";
}

/** `runtime.mods`. Before the start these only say what will load; after it, each is one transaction. */
export class ModManager {
  readonly #parts: Parts;
  readonly #installed: InstalledMods;
  #config: ModConfig = {};
  #hasStarted = false;
  #isBusy = false;

  /** @internal */
  constructor(parts: Parts) {
    this.#parts = parts;
    this.#installed = parts.installed;
  }

  /** Adds a mod, or replaces the one with its id. */
  load(mod: ModSource | InlineMod): ReloadResult {
    const source = toSource(mod);
    const { id } = source;
    const entry = entryFor(this.#parts.layout, this.#config, id);
    const known = this.#installed.byId.get(id);
    if (known) Object.assign(known, { source, idle: undefined });
    else this.#installed.byId.set(id, { source, status: entry?.enabled === false ? "disabled" : "waiting" });
    if (!known && entry?.configuration_options)
      this.#parts.configuration.overrides.set(id, entry.configuration_options);
    return this.reload(id);
  }

  /** Reads its files again. If the new version fails, the old one runs on. */
  reload(id: string): ReloadResult {
    const { owedOptions } = this.#installed.get(id);
    return owedOptions ? this.#reconfigure(id, owedOptions, true) : this.#runAgain(id, true);
  }

  /** Undoes it, and forgets it. */
  unload(id: string): ReloadResult {
    this.#installed.get(id);
    this.#installed.byId.delete(id);
    this.#parts.configuration.overrides.delete(id);
    return this.#dropStrays();
  }

  enable(id: string): ReloadResult {
    const mod = this.#installed.get(id);
    if (mod.status === "running") return this.#dropStrays();
    mod.status = "waiting";
    return this.reload(id);
  }

  disable(id: string): ReloadResult {
    Object.assign(this.#installed.get(id), { status: "disabled", error: undefined });
    return this.#dropStrays();
  }

  /** Sets options, over those set before, and runs the mod again. `undefined` takes a value back. */
  configure(id: string, options: OptionValues): ReloadResult {
    return this.#reconfigure(id, { ...this.#parts.configuration.overrides.get(id), ...options });
  }

  /**
   * Sets switches and options for many mods, in place of the last such call: from an object, or from the
   * content of a Lua file that returns one, for which it throws a `ModError` if that is broken. Gives results by mod.
   */
  setConfig(
    config: ModConfig | string | Uint8Array,
    file: string = this.#parts.layout.configFile,
  ): Map<string, ReloadResult> {
    const isFile = typeof config === "string" || config instanceof Uint8Array;
    const earlier = this.#config;
    this.#config = isFile ? parseConfig(this.#parts.bridge, this.#parts.layout, config, file) : config;
    const results = new Map<string, ReloadResult>();
    for (const [id, mod] of this.#installed.byId) {
      const { status } = mod;
      const [was, now] = [
        entryFor(this.#parts.layout, earlier, id),
        entryFor(this.#parts.layout, this.#config, id),
      ];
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
    const { active } = this.#parts;
    const ids = new Set([...active.all.map(({ id }) => id), ...this.#installed.byId.keys()]);
    return Array.from(ids, (id) => {
      const installed = this.#installed.get(id);
      const mod = active.find(id) ?? this.#installed.idle(id);
      return {
        id,
        ...(mod && describeMod(this.#parts.bridge.vm, this.#parts.configuration, mod)),
        status: installed.status,
        error: installed.error,
      };
    });
  }

  /** Each mod's hooks in chain order and its other effects, and the conflicts between mods. */
  inspect(): Inspection {
    return this.#parts.inspector.inspect();
  }

  /** The mod's hooks that can never run, because this runtime lacks their targets. */
  dormant(id: string): DormantHook[] {
    const mod = this.#parts.active.find(id);
    return mod ? this.#parts.postInits.dormant(mod) : [];
  }

  /** The names of the prefabs that the mod has registered. */
  prefabs(id: string): string[] {
    const mod = this.#parts.active.find(id);
    return mod ? this.#parts.prefabs.registeredBy(mod) : [];
  }

  /** Every mod's `GetModSaveData` as text, for a host that has a save file of its own. */
  saveData(): string {
    return formatModData(this.#parts.stores.save());
  }

  /**
   * Takes what `saveData` gave, in place of all that the mods have stored, and runs them again with it.
   * Throws a `ModError`, having changed nothing, if the text is damaged.
   */
  loadData(text: string | Uint8Array): ReloadResult {
    const { stores, active, runner } = this.#parts;
    if (typeof text !== "string" && !ArrayBuffer.isView(text))
      throw new TypeError("loadData takes the text that saveData gave");
    const saved = parseModData(text);
    if (!this.#hasStarted) {
      stores.load(saved);
      return UNCHANGED;
    }
    return this.#change(() => {
      const before = active.all;
      for (const mod of before.toReversed()) {
        runner.unload(mod);
        mod.hasUnloaded = true;
      }
      stores.load(saved);
      const result = this.#transact();
      const error = before.map(({ id }) => this.#installed.get(id).error).find((error) => error);
      return { ...result, ok: !error, error };
    });
  }

  /** @internal Undoes every mod, and rebuilds nothing. */
  dispose(): void {
    const { active, runner } = this.#parts;
    this.#change(() => {
      const mods = active.all.toReversed();
      for (const mod of mods) runner.unload(mod);
      setActive(
        mods.flatMap((mod) => mod.allLayers()),
        false,
      );
      for (const mod of mods) runner.discard(mod);
      active.all = active.joined = [];
      this.#installed.byId.clear();
      return { ...UNCHANGED, ok: false };
    });
  }

  /** @internal */
  start(): void {
    this.#hasStarted = true;
    this.#checkConfig();
    for (const [id, mod] of this.#installed.byId) {
      const files = mod.status === "waiting" ? this.#installed.read(mod) : undefined;
      if (files instanceof ModError) this.#noteFailure(id, files);
      else mod.files = files;
    }
    this.#change(() => this.#transact());
  }

  /** @internal Switches off the mods that have failed too often, if no Lua is running. */
  settle(): void {
    const { faults, bridge } = this.#parts;
    if (faults.pendingSwitchOff.size === 0 || !bridge.vm.budget.isIdle || this.#isBusy) return;
    for (const [{ id }, error] of faults.pendingSwitchOff) {
      const mod = this.#installed.byId.get(id);
      if (mod?.status === "running") Object.assign(mod, { status: "switched off", error });
    }
    this.#dropStrays();
    for (const mod of faults.pendingSwitchOff.keys())
      if (this.#parts.active.find(mod.id) !== mod) faults.pendingSwitchOff.delete(mod);
  }

  #checkConfig(file?: string): void {
    const known = [...this.#installed.byId.keys()];
    for (const id of Object.keys(this.#config)) {
      if (known.some((other) => other === id || this.#parts.layout.configAlias?.(other) === id)) continue;
      const similar = closest(id, known);
      const message = `the configuration names "${id}", which is no mod here${similar ? `; did you mean "${similar}"?` : ""}`;
      this.#parts.faults.warn(message, undefined, { file });
    }
  }

  /** Runs it with these options. If a running mod is refused, it keeps those that it had. */
  #reconfigure(id: string, options: OptionValues, rereads = false): ReloadResult {
    const mod = this.#installed.get(id);
    const wasRunning = mod.status === "running";
    const { overrides } = this.#parts.configuration;
    const earlier = overrides.get(id) ?? {};
    overrides.set(id, options);
    const takeBack = () => wasRunning && overrides.set(id, earlier);
    let result: ReloadResult | undefined;
    try {
      result = this.#runAgain(id, rereads || !wasRunning, takeBack);
      if (result.ok) mod.owedOptions = undefined;
      return result;
    } finally {
      if (!result?.ok) takeBack();
    }
  }

  #noteFailure(id: string, error: ModError): void {
    const mod = this.#installed.get(id);
    const isNews = mod.error?.message !== error.message;
    const isRunning = this.#parts.active.find(id) !== undefined;
    Object.assign(mod, { error, status: isRunning ? "running" : "failed" });
    error.outcome = isRunning ? "the old version runs on" : "the mod is not loaded";
    if (isNews) this.#parts.faults.announce(error);
  }

  /** Undoes the mods that should no longer run. */
  #dropStrays(): ReloadResult {
    const isStray = ({ id }: { id: string }) => this.#installed.byId.get(id)?.status !== "running";
    return this.#parts.active.all.some(isStray) ? this.#change(() => this.#transact()) : UNCHANGED;
  }

  /** Puts the mod on trial: if it fails, nothing changes. */
  #runAgain(id: string, rereads: boolean, onRefusal?: () => void): ReloadResult {
    const mod = this.#installed.get(id);
    mod.idle = undefined;
    if (!this.#hasStarted || mod.status === "disabled") return this.#dropStrays();
    return this.#change(() => {
      const running = this.#parts.active.find(id)?.files;
      const files = rereads || !mod.files ? this.#installed.read(mod) : mod.files;
      const isRead = files instanceof ModFiles;
      const result = isRead ? this.#transact({ id, files }) : { ...UNCHANGED, ok: false, error: files };
      if (isRead && (result.ok || !running)) mod.files = files;
      if (!result.ok) onRefusal?.();
      // An old version whose unload handlers have run cannot simply go on, and so runs again.
      if (this.#parts.active.all.some(({ hasUnloaded }) => hasUnloaded)) this.#transact();
      // The author hears of each refusal, even for the same reason.
      mod.error = undefined;
      if (result.error) this.#noteFailure(id, result.error);
      return { ...result, changedFiles: isRead && running ? files.changesSince(running) : [] };
    });
  }

  #transact(trial?: { id: string; files: ModFiles }): ReloadResult {
    const wanted = new Map<string, ModFiles>();
    for (const [id, mod] of this.#installed.byId) {
      if (mod.files && isWanted(mod)) wanted.set(id, mod.files);
    }
    if (trial) wanted.set(trial.id, trial.files);
    const { error, failures, started, rebuilt } = this.#parts.reloader.transact(wanted, trial?.id);
    for (const id of started) Object.assign(this.#installed.get(id), { status: "running", error: undefined });
    for (const [id, failure] of failures) this.#noteFailure(id, failure);
    return { ...UNCHANGED, ok: !error, error, ran: started, rebuilt };
  }

  /** Makes one change at a time, between ticks, and times it. */
  #change(work: () => ReloadResult): ReloadResult {
    const { bridge, world } = this.#parts;
    if (bridge.vm.isClosed) throw new Error("the runtime has been disposed of");
    if (this.#isBusy || !bridge.vm.budget.isIdle)
      throw new Error("mods cannot be changed while Lua is running; do it between ticks");
    const began = performance.now();
    this.#isBusy = true;
    try {
      const result = bridge.vm.within(work);
      if (result.ok && world.root) world.events.emit("reloaded");
      return { ...result, ms: performance.now() - began };
    } finally {
      this.#isBusy = false;
    }
  }
}
