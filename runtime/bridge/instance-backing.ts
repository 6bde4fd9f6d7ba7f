import { SIZES } from "../vm/heap.js";
import type { Table } from "../vm/table.js";
import { isTruthy, type Key, type Value } from "../vm/values.js";
import { HostBacking } from "./backings.js";
import type { ClassBinding } from "./class-binding.js";
import { coerce, describeMismatch, MISMATCH } from "./conversions.js";

const SCALARS = ["number", "string", "boolean"];

/** Keeps a table's declared fields in a native object. What mods add stays in the table. */
export class InstanceBacking extends HostBacking<Record<string, unknown>> {
  constructor(
    readonly binding: ClassBinding,
    table: Table,
    target: object,
  ) {
    super(binding.bridge, table, target as Record<string, unknown>);
  }

  get(key: Key): Value {
    const field = this.binding.fields.get(key);
    if (field === undefined) return undefined;
    const value = this.target[field.name];
    return typeof value === "number" ? value : this.toLua(value);
  }

  set(key: Key, value: Value): boolean {
    const { binding, bridge, target } = this;
    const field = binding.fields.get(key);
    if (field === undefined) {
      binding.methods.get(key)?.assignOn(this.table, target, value);
      return false;
    }
    const { name, type } = field;
    let converted = value === undefined ? undefined : coerce(bridge, value, type);
    if (converted === MISMATCH) {
      // Native code would fail far from here on anything but an object, where it expects one.
      if (
        isTruthy(value) &&
        typeof value !== "object" &&
        !type.names.some((kind) => SCALARS.includes(kind))
      ) {
        throw bridge.vm.error(`bad value for ${binding.name}.${name} (${describeMismatch(value, type)})`);
      }
      converted = bridge.toHost(value);
    }
    if (typeof value === "string") bridge.vm.heap.allowance -= SIZES.string;
    if (!Reflect.set(target, name, converted)) throw bridge.vm.error(`${binding.name}.${name} is read-only`);
    return true;
  }

  override length(): undefined {
    return undefined;
  }

  protected keys(): Key[] {
    return [...this.binding.fields.keys()];
  }
}
