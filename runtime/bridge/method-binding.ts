import { parseSignature, type Signature } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import { LuaFunction, native } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import type { Results, Value } from "../vm/values.js";
import type { ClassBinding } from "./class-binding.js";
import { checkedArguments, resultsToHost, resultsToLua } from "./conversions.js";
import { InstanceBacking } from "./instance-backing.js";

type Method = (this: object, ...args: unknown[]) => unknown;

/** One declared method of one class: how Lua calls it, and how native callers reach what replaced it. */
export class MethodBinding {
  /** Undefined for a method that is only there for scripts to supply. */
  readonly native: LuaFunction | undefined;
  private readonly original: Method | undefined;
  private parsed: Signature | undefined;
  private knownLabel: string | undefined;
  private dispatcher: Method | undefined;
  /** The object of the innermost native call that is in a hook, and what became of the method for it. */
  private hooked: object | undefined = undefined;
  private progress: "not run" | "running" | "done" = "not run";
  private result: unknown = undefined;

  constructor(
    private readonly binding: ClassBinding,
    readonly name: string,
    private readonly entry: string,
  ) {
    this.original = Reflect.get(binding.type.prototype, name);
    this.native = this.original && native((...args) => this.callNative(args));
  }

  get signature(): Signature {
    this.parsed ??= parseSignature(this.entry);
    return this.parsed;
  }

  get changes(): boolean | undefined {
    const declared = this.binding.declarations.findLast(({ changes }) => changes?.[this.name] !== undefined);
    return declared?.changes?.[this.name];
  }

  /** Sends the calls on `holder`, a prototype or an instance, through Lua, or straight to the method again. */
  route(holder: object, throughLua: boolean): void {
    if (!throughLua) {
      // Overwriting it would keep V8 from inlining the method ever again.
      Reflect.deleteProperty(holder, this.name);
      return;
    }
    const self = this;
    this.dispatcher ??= function (...args) {
      return self.dispatch(this, args);
    };
    Reflect.defineProperty(holder, this.name, { value: this.dispatcher, writable: true, configurable: true });
  }

  /** Lua is about to replace the method on one instance. */
  assignOn(table: Table, target: object, value: Value): void {
    const { slots, observer } = this.binding.bridge;
    if (!slots.isStoring) observer.assigning(table, this.name, value);
    this.route(target, value !== undefined);
  }

  private callNative(args: Value[]): Results {
    const { bridge } = this.binding;
    const self = this.objectOf(args[0]);
    const { signature } = this;
    const converted = checkedArguments(bridge, this.name, signature, args, 1);
    if (bridge.observer.watchesCalls) bridge.observer.calling(self, this);
    const isAwaited = self === this.hooked;
    if (isAwaited) this.progress = "running";
    const result = (this.original as Method).apply(self, converted);
    if (isAwaited) {
      this.progress = "done";
      this.result = result;
    }
    return resultsToLua(bridge, signature, result);
  }

  private objectOf(self: Value): object {
    const backing = self instanceof Table ? self.backing : undefined;
    if (backing instanceof InstanceBacking && backing.binding === this.binding) return backing.target;
    const { bridge, type, name } = this.binding;
    if (backing?.target instanceof type) return backing.target;
    // A copy of a lightweight object, made field by field, works as well as the object.
    if (self instanceof Table && type.api.lightweight) return bridge.toHost(self) as object;
    if (type.api.selfless?.includes(this.name)) return bridge.anySelf;
    throw bridge.vm.error(
      `calling '${this.name}' on bad self (${name} expected; a method is called with ':')`,
    );
  }

  private dispatch(self: object, args: unknown[]): unknown {
    const { bridge } = this.binding;
    const table = bridge.toLua(self) as Table;
    const callee = table.get(this.name) ?? table.metatable?.get(this.name);
    if (callee === this.native || !(callee instanceof LuaFunction)) return this.original?.apply(self, args);
    const values = bridge.toArguments(table, args);
    const { hooked, progress, result } = this;
    this.hooked = self;
    this.progress = "not run";
    try {
      return resultsToHost(bridge, this.signature, bridge.enter(callee, values, this.label));
    } catch (error) {
      return this.recover(error as LuaError, self, args);
    } finally {
      this.hooked = hooked;
      this.progress = progress;
      this.result = result;
    }
  }

  private get label(): string {
    this.knownLabel ??= `a hook on ${this.binding.name}:${this.name}`;
    return this.knownLabel;
  }

  /** The hook failed. The caller gets what the method gives, which runs now if it has not yet. */
  private recover(error: LuaError, self: object, args: unknown[]): unknown {
    const { faults, vm } = this.binding.bridge;
    const { progress, result } = this;
    if (vm.isFatal(error) || (progress === "running" && !faults.isModFault(error)))
      throw faults.toHost(error);
    faults.report(
      error,
      this.label,
      progress === "not run" && this.original ? "the native method ran instead" : undefined,
    );
    if (progress === "not run" && this.original) return this.original.apply(self, args);
    return progress === "done" ? result : resultsToHost(this.binding.bridge, this.signature, undefined);
  }
}
