// A call of the host's that goes through Lua on its way to a function of the host's. Whatever Lua passes on
// unchanged is replaced by the host's own value again, so that nothing is lost in the two conversions.

import { ANY_CALL, type Signature } from "../declarations/signature.js";
import { LuaError } from "../vm/errors.js";
import type { LuaFunction } from "../vm/functions.js";
import { runningOwner } from "../vm/stack.js";
import { all, first, type Owner, type Results, type Value } from "../vm/values.js";
import { Vm } from "../vm/vm.js";
import { holdToType } from "./backings.js";
import type { Bridge } from "./bridge.js";
import {
  type Checking,
  checkedArgument,
  isSameResults,
  resultProblem,
  resultsToHost,
  resultsToLua,
} from "./conversions.js";
import { assignedUnder, isRaisedAgain } from "./hook-chain.js";

/** A function of the host's that Lua can replace. */
export interface Hookable {
  readonly name: string;
  /** What reports call a hook on it. */
  readonly label: string;
  readonly signature: Signature;
  readonly checking: Checking;
  /** Without any hook. Undefined if it is only there for scripts to supply. */
  readonly original: ((this: unknown, ...args: unknown[]) => unknown) | undefined;
}

/** The error for results that the declaration does not allow, at the function that gave them. */
export function refuseResults(
  target: Hookable,
  bridge: Bridge,
  results: Results,
  giver: LuaFunction,
): LuaError | undefined {
  const problem = resultProblem(bridge, target.signature, target.checking, results);
  if (problem === undefined) return undefined;
  const error = new LuaError(`bad result of '${target.name}' (${problem})`);
  // A chain checks its own hooks, so what it lets through is from the function that was assigned under them.
  const { prototype } = assignedUnder(giver);
  error.stack = prototype
    ? [{ chunk: prototype.chunk, line: prototype.firstLine, name: undefined, closure: giver }]
    : [];
  return error;
}

export class HookedCall {
  private progress: "not run" | "running" | "done" = "not run";
  /** What the function gave or threw, and the same as Lua got it. */
  private outcome: unknown = undefined;
  private results: Results = undefined;
  private failure: LuaError | undefined = undefined;
  private isAltered = false;
  private readonly values: Value[];
  private readonly running = Vm.running;
  private readonly wasIdle: boolean;
  private readonly caller: Owner | undefined;

  constructor(
    private readonly bridge: Bridge,
    readonly target: Hookable,
    private readonly self: unknown,
    /** What Lua gets as `self`, if it gets one. */
    readonly luaSelf: Value,
    private readonly args: unknown[],
  ) {
    this.values = bridge.toArguments(luaSelf, args);
    this.wasIdle = bridge.vm.budget.isIdle;
    this.caller = this.wasIdle ? undefined : runningOwner(bridge.vm);
  }

  /** Calls the Lua that has taken the function's place, and gives the host its result. */
  run(callee: LuaFunction): unknown {
    const { bridge, target } = this;
    const outer = bridge.hookedCall;
    bridge.hookedCall = this;
    try {
      return this.toHost(bridge.enter(callee, this.values, target.label), callee);
    } catch (error) {
      bridge.hookedCall = outer;
      return this.recover(error as LuaError);
    } finally {
      bridge.hookedCall = outer;
    }
  }

  /** Lua calls the function itself. */
  passOn(values: Value[]): Results {
    const { bridge, target } = this;
    const args = this.restore(values);
    const isFirst = this.progress === "not run";
    this.progress = "running";
    bridge.hookedCall = undefined;
    try {
      this.outcome =
        target.checking === "lenient"
          ? target.original?.apply(this.self, args)
          : this.runAsCaller(args, isFirst);
    } catch (thrown) {
      if (target.checking === "lenient") this.outcome = thrown;
      this.failure = bridge.vm.caught(thrown);
      throw this.failure;
    } finally {
      bridge.hookedCall = this;
    }
    this.progress = "done";
    this.failure = undefined;
    this.results = resultsToLua(bridge, target.signature, this.outcome);
    const [type] = target.signature.results;
    if (type?.collection && target.checking === "exact") holdToType(first(this.results), type);
    return this.results;
  }

  /** What the function does is not the hook's doing: neither what it asks of the runtime, nor, once, its time. */
  private runAsCaller(args: unknown[], isFirst: boolean): unknown {
    const { vm } = this.bridge;
    const run = () => {
      Vm.running = this.running;
      try {
        return this.target.original?.apply(this.self, args);
      } catch (thrown) {
        this.outcome = thrown;
        throw thrown;
      }
    };
    return this.wasIdle && isFirst ? vm.budget.untimed(run) : vm.enter(this.caller, "callbackMs", run);
  }

  /** The host's own arguments, but for those that Lua has changed. One that the signature leaves out stays. */
  private restore(values: Value[]): unknown[] {
    const { bridge, target, args } = this;
    const { parameters, rest } = target.signature;
    const skip = this.luaSelf === undefined ? 0 : 1;
    const given = values.length - skip;
    let restored = args;
    for (let at = 0; at < given || at < args.length; at++) {
      const value = at < given ? values[at + skip] : undefined;
      const type = (parameters[at] ?? rest)?.type;
      const isKept = at >= given && (!type || (at >= parameters.length && target.signature === ANY_CALL));
      if (isKept || Object.is(value, this.values[at + skip]) || (!type && at >= args.length)) continue;
      if (restored === args) restored = [...args];
      if (at >= given && at >= parameters.length) restored.length = Math.min(restored.length, at);
      else restored[at] = checkedArgument(bridge, target.name, at, value, type, target.checking);
    }
    this.isAltered = restored !== args;
    return restored;
  }

  private toHost(results: Results, callee: LuaFunction): unknown {
    const { bridge, target, outcome } = this;
    const { signature, checking } = target;
    const isDone = this.progress === "done";
    if (isDone && isSameResults(results, this.results)) return outcome;
    if (signature.results.length === 0 && (checking === "exact" || first(results) === undefined))
      return isDone ? outcome : undefined;
    const refusal = refuseResults(target, bridge, results, callee);
    if (refusal) throw refusal;
    const converted = resultsToHost(bridge, signature, results);
    if (!isDone || signature.results.length < 2 || !Array.isArray(outcome)) return converted;
    const before = all(this.results);
    return (converted as unknown[]).map((value, at) =>
      Object.is(all(results)[at], before[at]) ? outcome[at] : value,
    );
  }

  /** The hook failed. The caller gets what the function gives, which runs now if it has not yet. */
  private recover(error: LuaError): unknown {
    const { bridge, target, progress, failure } = this;
    const { faults, vm } = bridge;
    if (vm.isFatal(error)) throw faults.toHost(error);
    // One of our own methods that fails on what a mod made up is that mod's fault.
    const isHostsError =
      failure !== undefined && !(target.checking === "lenient" && this.isAltered && faults.isModFault(error));
    const runsNow = progress === "not run" && target.original !== undefined;
    if (!isRaisedAgain(error, failure) || !isHostsError)
      faults.report(error, target.label, runsNow ? "the native method ran instead" : undefined);
    if (isHostsError) throw this.outcome;
    if (runsNow) return target.original?.apply(this.self, this.args);
    return progress === "done" ? this.outcome : resultsToHost(bridge, target.signature, undefined);
  }
}
