import { Table } from "../vm/table.js";
import type { Key, Value } from "../vm/values.js";
import { HostBacking } from "./backings.js";
import type { ClassBinding } from "./class-binding.js";
import type { MethodBinding } from "./method-binding.js";
import { Properties, watcherOf } from "./properties.js";

/** Keeps a table's declared fields in a native object. What mods add stays in the table. */
export class InstanceBacking extends HostBacking<Record<string, unknown>> {
  // No parameter property: the build would leave an unused field under its long name in every object.
  readonly binding: ClassBinding;
  private properties: Properties | undefined = undefined;

  constructor(binding: ClassBinding, table: Table, target: object, isOurs: boolean) {
    super(binding.bridge, table, target as Record<string, unknown>, isOurs);
    this.binding = binding;
  }

  get(key: Key): Value {
    const field = this.binding.fields.get(key);
    if (field === undefined) return key === "_" ? this.watchedFields() : this.properties?.get(key);
    const value = this.target[field.name];
    if (typeof value === "number") return value;
    return field.checking === "lenient" ? this.toLua(value) : field.read(this.bridge, this.table, value);
  }

  set(key: Key, value: Value): boolean {
    const { binding, bridge, target } = this;
    const field = binding.fields.get(key);
    if (field === undefined) {
      if (this.properties?.set(key, value)) return true;
      binding.methods.get(key)?.assignOn(this.table, target, value);
      if (!binding.isBuiltIn && value !== undefined) this.warnIfHidden(key);
      return false;
    }
    field.write(bridge, target, value);
    return true;
  }

  override isHostData(key: Key): boolean {
    return (this.binding.fields.get(key)?.checking ?? "lenient") !== "lenient";
  }

  snapshot(key: Key): (() => void) | undefined {
    const { target } = this;
    const name = this.binding.fields.get(key)?.name;
    const value = name === undefined ? undefined : target[name];
    return name === undefined ? undefined : () => Reflect.set(target, name, value);
  }

  methodAt(key: Key): MethodBinding | undefined {
    return this.binding.methods.get(key);
  }

  whyUnreachable(key: Key): string | undefined {
    return this.methodAt(key)?.whyUnreachable(this.target);
  }

  /** Gives the object a `_` if it has none. `given` is one that a subclass's properties have made. */
  openProperties(given?: Table): Properties {
    if (!this.properties) {
      const table = given ?? new Table(this.bridge.vm.heap);
      if (!given) table.stamp = this.table.stamp;
      this.properties = new Properties(this, this.table, table);
      this.table.store("_", table);
    }
    return this.properties;
  }

  override length(): undefined {
    return undefined;
  }

  protected keys(): Key[] {
    return [...this.binding.fields.keys()];
  }

  private warnIfHidden(key: Key): void {
    const { faults, observer } = this.bridge;
    const reason = this.binding.whyHidden(key, this.target);
    if (reason && observer.caller())
      faults.warn(`the host will not see the write to '${key as string}': ${reason}`);
  }

  /** Only a component with watched fields has a `_` from the start. */
  private watchedFields(): Table | undefined {
    const { declarations, fields } = this.binding;
    const hasSome =
      declarations.at(-1)?.module && [...fields.values()].some(({ name }) => watcherOf(this.target, name));
    return hasSome ? this.openProperties().table : undefined;
  }
}
