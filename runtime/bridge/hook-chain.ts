import type { LuaError } from "../vm/errors.js";
import { LuaFunction, native } from "../vm/functions.js";
import { callValue, callWith, getField } from "../vm/operations.js";
import { Site } from "../vm/shape.js";
import { Table } from "../vm/table.js";
import { NOTHING, type Owner, type Results, type Value, YIELDED } from "../vm/values.js";
import { hostSideOf } from "./backings.js";
import { isSameResults } from "./conversions.js";
import type { Layer, Slot, Slots } from "./slots.js";

/** Whether a hook has let `failure` through, or has caught the host's error and raised its message. */
export function isRaisedAgain(error: LuaError, failure: LuaError | undefined): boolean {
  if (error === failure) return true;
  const message = failure?.cause === undefined ? undefined : failure.value;
  return (
    typeof message === "string" &&
    message !== "" &&
    typeof error.value === "string" &&
    error.value.endsWith(message)
  );
}

/** `callee(first, ...args)`, without the cost of spreading where they are few. */
function callAfter(callee: LuaFunction, first: Value, args: readonly Value[]): Results {
  if (args.length === 1) return callee.invoke(first, args[0]);
  if (args.length === 2) return callee.invoke(first, args[0], args[1]);
  return args.length === 3 ? callee.invoke(first, args[0], args[1], args[2]) : callee.invoke(first, ...args);
}

const ASSIGNED = new WeakMap<LuaFunction, LuaFunction>();

/** For a chain's entry, the function that its hooks go around. Any other function is its own. */
export const assignedUnder = (callee: LuaFunction): LuaFunction => ASSIGNED.get(callee) ?? callee;

/** The hooks around one function. `entry` stays the same while they come and go. */
export class HookChain {
  readonly entry: LuaFunction;
  /** The outermost link, in a list that `entry` holds for the collector. */
  private readonly held: Value[];

  constructor(
    private readonly slots: Slots,
    private readonly slot: Slot,
  ) {
    this.entry = native(() => NOTHING, undefined);
    this.held = this.entry.upvalues[0]?.cells ?? [];
  }

  /** `hooks` are oldest first. Higher priority is further out; of equals, the later. */
  link(original: Value, hooks: readonly Layer[]): void {
    const site = new Site(this.slot.place as string);
    const innermost =
      original instanceof LuaFunction ? original : native((...args) => this.callOther(original, site, args));
    ASSIGNED.set(this.entry, innermost);
    const inOrder = hooks.toSorted((a, b) => a.priority - b.priority);
    const outermost = inOrder.reduce((inner, hook) => this.around(inner, hook), innermost);
    this.held[0] = outermost;
    // A closure's `invoke` needs its `this`, and may change. That of a link does neither.
    this.entry.invoke = hooks.length > 0 ? outermost.invoke : (...args) => outermost.invoke(...args);
  }

  /** An instance inherits the function, and so follows later hooks on its class. */
  private callOther(original: Value, site: Site, args: Value[]): Results {
    const { vm } = this.slots;
    const { metatable } = this.slot.table;
    const indexSlot = metatable?.shape.indexSlot ?? -1;
    const parent = indexSlot < 0 ? undefined : metatable?.slots[indexSlot];
    const callee =
      original ?? (parent instanceof Table ? getField(vm, parent, site) : metatable?.get(site.key));
    return callee === undefined ? NOTHING : callValue(vm, callee, args);
  }

  private around(inner: LuaFunction, { owner, value }: Layer): LuaFunction {
    const { vm, faults, meter } = this.slots;
    const hook = value as LuaFunction;
    const label = `a hook on ${String(this.slot.place)}`;
    const { table, place } = this.slot;
    const method = hostSideOf(table)?.methodAt?.(place as string);
    const checked = method?.checking === "lenient" ? undefined : method;
    // Of the innermost call under way.
    let caller: Owner | undefined;
    let given: readonly Value[] = NOTHING;
    let hasRun = false;
    let results: Results;
    let failure: LuaError | undefined;
    const next = native((...args) => {
      const hookOwner = vm.heap.owner;
      vm.heap.owner = caller;
      try {
        results = callWith(vm, inner, args, 0, args.length);
        hasRun = true;
        return results;
      } catch (thrown) {
        const error = vm.caught(thrown);
        // If the method refuses what the hook made up, it has not run, and the fault is the hook's.
        const isMadeUp = args.length < given.length || args.some((value, at) => value !== given[at]);
        if (error.refusedBy !== this.slot.place || !isMadeUp) failure = error;
        throw error;
      } finally {
        vm.heap.owner = hookOwner;
      }
    }, inner);
    const run = (...args: Value[]): Results => {
      if (owner?.isSilenced) return inner.invoke(...args);
      const outerCaller = caller;
      const outerHasRun = hasRun;
      const outerResults = results;
      const outerFailure = failure;
      const outerGiven = given;
      given = args;
      caller = vm.heap.owner;
      hasRun = false;
      failure = undefined;
      try {
        const call = () => callAfter(hook, next, args);
        const own = vm.enter(owner, "callbackMs", meter.isOn ? () => meter.time(hook, label, call) : call);
        const isChecked = checked && own !== YIELDED && !(hasRun && isSameResults(own, results));
        const refusal = isChecked && checked.refuse(own, hook);
        if (refusal) throw refusal;
        return own;
      } catch (thrown) {
        const error = thrown as LuaError;
        if (vm.isFatal(error)) throw error;
        if (isRaisedAgain(error, failure)) throw failure;
        error.refusedBy = undefined;
        faults.report(error, label, "the call went on without it");
        if (failure) throw failure;
        return hasRun ? results : inner.invoke(...args);
      } finally {
        given = outerGiven;
        caller = outerCaller;
        hasRun = outerHasRun;
        results = outerResults;
        failure = outerFailure;
      }
    };
    return native(run, hook, next);
  }
}
