import type { FaultPolicy } from "../../bridge/supervision.js";
import type { LuaError } from "../../vm/errors.js";
import { captureStack } from "../../vm/stack.js";
import type { Owner } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { displayText } from "../files/decoding.js";
import type { ActiveMods } from "../model/active-mods.js";
import { asMod, locate, type Mod } from "../model/mod.js";
import type { Progress } from "../model/progress.js";
import { formatWarning, type Location, type ModError, type ModWarning } from "../reports/mod-error.js";
import type { Output } from "../reports/output.js";
import { culpritOf } from "./culprit.js";

export interface FaultOptions {
  /** Gets each error that the runtime contains. `console.error` by default; "throw" contains none. */
  onError?: ((error: ModError) => void) | "throw";
  onWarning?(warning: ModWarning): void;
}

/** A mod is switched off at this many failures. Stalling the world counts twice, and using up the memory is enough. */
const MAX_FAILURES = 5;
const WEIGHTS: Record<string, number> = { loadMs: 2, callbackMs: 2, memory: MAX_FAILURES };
const MAX_WARNINGS = 200;

/** Where errors and warnings go, and who has failed too often. */
export class Faults implements FaultPolicy {
  /** Mods to switch off as soon as no Lua is running, each with its last error. */
  readonly pendingSwitchOff = new Map<Mod, ModError>();
  /** How many errors have been contained. */
  reported = 0;
  private readonly thrown = new WeakSet<object>();
  private readonly warnings = new Set<string>();
  private readonly repeats = new Map<string, number>();

  constructor(
    private readonly vm: Vm,
    private readonly active: ActiveMods,
    private readonly progress: Progress,
    private readonly output: Output,
    private readonly options: FaultOptions,
    private readonly explain: (error: LuaError) => ModError,
    /** Switches off the mods in `pendingSwitchOff`, if that is safe now. */
    private readonly switchOff: () => void,
  ) {}

  /** Whether an error of the host's own code goes straight to the host. */
  get throwsAll(): boolean {
    return this.options.onError === "throw" && !this.progress.reload.current;
  }

  toHost(error: LuaError): ModError {
    return this.explain(error);
  }

  isModFault(error: LuaError): boolean {
    return culpritOf(error) !== undefined;
  }

  report(error: LuaError, during: string, outcome?: string): void {
    const { vm, options } = this;
    const culprit = culpritOf(error);
    if (vm.isFatal(error) || this.thrown.has(error)) throw this.toHost(error);
    this.reported++;
    if (culprit && (culprit.isDiscarded || this.pendingSwitchOff.has(culprit))) return;
    const explained = Object.assign(this.toHost(error), { during, outcome });
    if (this.progress.reload.current?.takesError(explained, culprit)) return;
    if (options.onError === "throw") this.thrown.add(error);
    else if (culprit) this.count(culprit, explained);
    else if (this.isRepeat(explained)) return;
    this.announce(explained);
  }

  /** Hands the error to the host. */
  announce(error: ModError): void {
    const { onError = (logged: ModError) => console.error(logged.format()) } = this.options;
    if (onError === "throw") throw error;
    this.output.afterTrial(() => onError(error));
  }

  /** Each warning is given once. Without a place, it is that of the mod's running code. */
  warn(message: string, mod?: Mod, location = this.runningLocation(mod)): void {
    const warning: ModWarning = { ...location, message };
    const given = (mod ?? this.active.find(location.mod ?? ""))?.warnings ?? this.warnings;
    if (mod?.isDiscarded || given.has(message) || given.size >= MAX_WARNINGS) return;
    given.add(message);
    const { onWarning = (logged: ModWarning) => console.warn(formatWarning(logged)) } = this.options;
    this.output.afterTrial(() => onWarning(warning));
  }

  warnHost(message: string): void {
    this.warn(message, undefined, {});
  }

  warnUnreachable(owner: Owner | undefined, name: string, reason: string): void {
    const mod = asMod(owner);
    const location = this.runningLocation(mod);
    mod?.noteDormant("function", name, location);
    this.warn(`the host's calls will not reach the hook on '${displayText(name)}': ${reason}`, mod, location);
  }

  settle(): void {
    if (this.pendingSwitchOff.size > 0) this.switchOff();
  }

  runningLocation(mod?: Mod): Location {
    const entry = captureStack(this.vm).find(({ chunk }) => (mod ? chunk.owner === mod : chunk.owner));
    return entry ? locate(entry) : { mod: (mod ?? asMod(this.vm.heap.owner))?.id };
  }

  scheduleSwitchOff(mod: Mod, error: ModError): void {
    this.pendingSwitchOff.set(mod, error);
    mod.isSilenced = true;
    error.outcome = "the mod is switched off until it is reloaded";
  }

  private count(mod: Mod, error: ModError): void {
    const { limit } = error;
    if (limit === "entities" || limit === "tasks") {
      // A full world is the fault of the mod that filled it, not of the next one to ask.
      const share = (other: Mod) =>
        (limit === "tasks" ? other.effects : other.entities).size / this.vm.limits[limit];
      const holder = this.active.all.find((other) => share(other) > 0.5);
      if (holder) {
        this.pendingSwitchOff.set(holder, error);
        error.outcome = `"${holder.id}" holds most of them, and is switched off until it is reloaded`;
        return;
      }
    }
    mod.failures += WEIGHTS[error.limit ?? ""] ?? 1;
    if (mod.failures >= MAX_FAILURES) this.scheduleSwitchOff(mod, error);
  }

  /** What is no mod's cannot be switched off, but need not flood the log. */
  private isRepeat({ file, line, during }: ModError): boolean {
    const place = `${file}:${line}:${file ? "" : during}`;
    const count = (this.repeats.get(place) ?? 0) + 1;
    this.repeats.set(place, count);
    return count > MAX_FAILURES;
  }
}
