import { LuaFunction } from "../vm/functions.js";
import type { Key, Value } from "../vm/values.js";
import { HostBacking, keyOfProperty, propertyOfKey } from "./backings.js";
import { memberFunction, replacement } from "./functions.js";
import { isWritable, UNWRITABLE } from "./sites.js";

/** Keeps a table's entries in a plain object. */
export class ObjectBacking extends HostBacking<Record<string, unknown>> {
  get(key: Key): Value {
    const name = propertyOfKey(key);
    const value = name !== undefined && Object.hasOwn(this.target, name) ? this.target[name] : undefined;
    return typeof value === "function" ? memberFunction(this.bridge, this.table, value) : this.toLua(value);
  }

  set(key: Key, value: Value): boolean {
    const { target, bridge } = this;
    const name = propertyOfKey(key);
    if (name === undefined)
      return this.refuse("a key of the host's object is a whole number, or a string that is none");
    const isThere = Object.hasOwn(target, name);
    const old = isThere ? target[name] : undefined;
    const convert = () =>
      (this.isOurs ? undefined : replacement(bridge, name, old, value)) ?? this.toHost(value, old);
    // Assigning a new one would reach the prototype's setters, `__proto__` among them.
    const property = { writable: true, enumerable: true, configurable: true };
    const isWritten =
      value === undefined
        ? Reflect.deleteProperty(target, name)
        : isThere
          ? Reflect.set(target, name, convert())
          : Reflect.defineProperty(target, name, { ...property, value: convert() });
    // A hook stays in the table, where calls from Lua reach it. Its mod has been warned.
    if (isWritten || (typeof old === "function" && value instanceof LuaFunction && bridge.slots.isStoring))
      return isWritten;
    return this.refuse(`the host's object does not let '${key}' be changed`, true);
  }

  snapshot(key: Key): (() => void) | undefined {
    const { target } = this;
    const name = propertyOfKey(key);
    const property = name === undefined ? undefined : Object.getOwnPropertyDescriptor(target, name);
    return property?.configurable && "value" in property
      ? () => Reflect.defineProperty(target, name as string, property)
      : undefined;
  }

  whyUnreachable(key: Key): string | undefined {
    const name = propertyOfKey(key);
    const isFunction = name !== undefined && typeof this.target[name] === "function";
    const hasSetter = isFunction && Object.getOwnPropertyDescriptor(this.target, name)?.set !== undefined;
    return isFunction && !hasSetter && !isWritable(this.target, name) ? UNWRITABLE : undefined;
  }

  protected override moveToEnd(key: Key): void {
    const { target } = this;
    const name = propertyOfKey(key) as string;
    const property = Object.getOwnPropertyDescriptor(target, name);
    if (property && Object.isExtensible(target) && Reflect.deleteProperty(target, name))
      Reflect.defineProperty(target, name, property);
  }

  protected keys(): Key[] {
    return Object.keys(this.target).map(keyOfProperty);
  }
}
