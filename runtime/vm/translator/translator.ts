import type { Closure, Invoke } from "../functions.js";
import { SIZES } from "../heap.js";
import type { LoopEntry, Prototype } from "../prototype.js";
import type { Frame } from "../thread.js";
import { MAX_SPREAD } from "../values.js";
import type { Vm } from "../vm.js";
import { support } from "./support.js";
import { translate } from "./translate.js";

/** Entering a translated loop brings the function around it this much nearer to translation. */
const HEAT_OF_A_LOOP = 10;
const NEVER = Number.NEGATIVE_INFINITY;

function allowsNewCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** Decides what is translated to JavaScript, and when. */
export class Translator {
  /** How often a function is called, or a loop goes round, in the interpreter. `Infinity` turns translation off. */
  threshold = 100;
  private isAllowed: boolean | undefined = undefined;

  constructor(private readonly vm: Vm) {}

  /** Counts a call, and says whether the closure's `invoke` is now a translation that may run. */
  takesCall(closure: Closure, argumentCount: number): boolean {
    const { prototype } = closure;
    const { vm } = this;
    if (argumentCount > MAX_SPREAD || !vm.hasRoom(vm.frame.depth + 1, prototype.registers)) return false;
    if (prototype.translation === undefined) {
      if (prototype.heat++ < this.threshold) return false;
      prototype.translation = this.compile<Invoke>(prototype);
      if (prototype.translation === undefined) {
        prototype.heat = NEVER;
        return false;
      }
    }
    closure.invoke = prototype.translation;
    return true;
  }

  /** Counts a round of the loop that begins at the frame's `pc`, and gives its translation if that may run. */
  takesLoop(frame: Frame): LoopEntry | undefined {
    const { prototype } = frame.closure as Closure;
    if (!this.vm.hasRoom(frame.depth, prototype.registers)) return undefined;
    const { pc } = frame;
    const known = prototype.loops[pc] ?? 0;
    frame.stale = false;
    if (typeof known !== "number") {
      prototype.heat += HEAT_OF_A_LOOP;
      return known;
    }
    const entry = known < this.threshold ? undefined : this.compile<LoopEntry>(prototype, pc);
    prototype.loops[pc] = entry ?? (known < this.threshold ? known + 1 : NEVER);
    return entry;
  }

  private compile<T>(prototype: Prototype, head?: number): T | undefined {
    const { vm } = this;
    this.isAllowed ??= allowsNewCode();
    if (!this.isAllowed) return undefined;
    // The limits are checked as soon as there is a frame to blame.
    vm.fuel = 0;
    const translation = translate(prototype, head);
    if (!translation) return undefined;
    const { source, bound } = translation;
    const bytes = SIZES.translatedCharacter * source.length;
    prototype.translatedBytes += bytes;
    vm.heap.allowance -= bytes;
    const shared = support(vm);
    // V8 shares what it learns about equal texts, and then cannot treat the bound values as constants.
    const body = `"use strict";return(${source})//${Math.random()}`;
    try {
      const factory = new Function(...Object.keys(shared), ...bound.values(), body);
      return factory(...Object.values(shared), ...bound.keys());
    } catch (error) {
      // Otherwise the engine's parser ran out of stack, on blocks nested hundreds deep.
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
