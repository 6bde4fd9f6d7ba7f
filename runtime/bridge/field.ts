import { parseType, type Type } from "../declarations/signature.js";
import { LuaFunction } from "../vm/functions.js";
import { SIZES } from "../vm/heap.js";
import type { Table } from "../vm/table.js";
import { isTruthy, type Value } from "../vm/values.js";
import { holdToType } from "./backings.js";
import type { Bridge } from "./bridge.js";
import { type Checking, coerce, describeMismatch, MISMATCH, problemWith } from "./conversions.js";
import { memberFunction, replacement } from "./functions.js";

const SCALARS = ["number", "string", "boolean"];

/** One declared field of one class. */
export class Field {
  private parsed: Type | undefined;

  constructor(
    private readonly className: string,
    readonly name: string,
    private readonly entry: string,
    readonly checking: Checking,
  ) {}

  get type(): Type {
    this.parsed ??= parseType(this.entry);
    return this.parsed;
  }

  /** The value as the field holds it. */
  convert(bridge: Bridge, value: Value): unknown {
    const { type, checking } = this;
    if (typeof value === "number" && type.admits.number) return value;
    if (typeof value === "string") bridge.vm.heap.allowance -= SIZES.string;
    const refuse = (problem: string) =>
      bridge.vm.error(`bad value for ${this.className}.${this.name} (${problem})`);
    const problem = problemWith(bridge, value, type, checking);
    if (problem !== undefined) throw refuse(problem);
    const converted =
      value === undefined && checking !== "exact" ? undefined : coerce(bridge, value, type, checking);
    if (converted !== MISMATCH) return converted;
    // Native code would fail far from here on anything but an object, where it expects one.
    if (isTruthy(value) && typeof value !== "object" && !type.names.some((kind) => SCALARS.includes(kind)))
      throw refuse(describeMismatch(value, type));
    return bridge.toHost(value);
  }

  /** `value` is what the field of `holder` has, which is the host's own. */
  read(bridge: Bridge, holder: Table, value: unknown): Value {
    if (typeof value === "function") return memberFunction(bridge, holder, value);
    const converted = bridge.toLua(value, holder.stamp);
    if (this.checking === "exact") holdToType(converted, this.type);
    return converted;
  }

  write(bridge: Bridge, target: object, value: Value): void {
    const { name } = this;
    const isHook = value instanceof LuaFunction && this.checking !== "lenient";
    const hook = isHook ? replacement(bridge, name, Reflect.get(target, name), value) : undefined;
    if (!Reflect.set(target, name, hook ?? this.convert(bridge, value)))
      throw bridge.vm.error(`${this.className}.${name} is read-only`);
  }
}
