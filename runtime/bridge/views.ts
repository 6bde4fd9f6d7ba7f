// The host's live views of Lua tables: as an object, an array or a Map.

import { parseType, type Type } from "../declarations/signature.js";
import { ALL_ENTRIES } from "../declarations/tables.js";
import { isClosure, LuaFunction, native } from "../vm/functions.js";
import { assign, index } from "../vm/operations.js";
import { Table } from "../vm/table.js";
import { first, type Key, type Value } from "../vm/values.js";
import { keyOfProperty, propertyOfKey } from "./backings.js";
import type { Bridge } from "./bridge.js";
import type { ClassBinding } from "./class-binding.js";
import { coerceLeniently, resultsToHost } from "./conversions.js";
import { hasListKeys, plainCopy } from "./copy.js";
import { hostFunction } from "./functions.js";
import { LUA_VALUE } from "./links.js";
import { MapView } from "./map-view.js";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");
const LIST = parseType("any[]");

interface Subject {
  readonly bridge: Bridge;
  readonly value: Table;
  readonly element: Type | undefined;
}

type Target = { [LUA_VALUE]: Subject; [INSPECT]: () => object };

function inspect(this: object): object {
  return Array.isArray(this) ? [...this] : { ...this };
}

const entry = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

export class Views {
  /** A table's first view is its `twin`. These are the ones of other kinds. */
  private readonly others = { array: new WeakMap<Table, object>(), map: new WeakMap<Table, object>() };
  private readonly objects = new WeakMap<Table, object>();
  private readonly methods = new WeakMap<LuaFunction, object>();
  private readonly roles = new WeakMap<Table, ClassBinding>();
  private readonly handles = new WeakMap<object, object>();
  private readonly indexer = native((table, key) => index(this.bridge.vm, table, key));
  private readonly assigner = native((table, key, value) => void assign(this.bridge.vm, table, key, value));

  constructor(private readonly bridge: Bridge) {}

  of(table: Table, type?: Type): object {
    const { collection } = type ?? {};
    if (collection) {
      const views = this.others[collection.kind];
      if (!views.has(table)) views.set(table, this.make(table, collection.kind, collection.element));
      // Should it be empty, this is how the host knows it for a list wherever it finds it.
      if (this.bridge.guardsHost && collection.kind === "array") table.twin = views.get(table);
      return views.get(table) as object;
    }
    if (this.bridge.guardsHost && table.metatable === undefined) return this.byShape(table);
    if (table.twin === undefined) {
      const isList = table.metatable === undefined && table.array[0] !== undefined;
      table.twin = isList
        ? (this.others.array.get(table) ?? this.make(table, "array"))
        : this.make(table, "object");
    }
    // A table that was a list when first seen may since have become an instance.
    if (table.metatable === undefined || !Array.isArray(table.twin)) return table.twin;
    if (!this.objects.has(table)) this.objects.set(table, this.make(table, "object"));
    return this.objects.get(table) as object;
  }

  /** An array while its keys are 1 to n, and else an object. An empty one stays what it last was. */
  private byShape(table: Table): object {
    const isEmpty = table.array.length === 0 && table.slots.every((value) => value === undefined);
    if (isEmpty && table.twin) return table.twin;
    const isArray = hasListKeys(table);
    if (table.twin && Array.isArray(table.twin) === isArray) return table.twin;
    const views = isArray ? this.others.array : this.objects;
    table.twin = views.get(table) ?? this.make(table, isArray ? "array" : "object");
    views.set(table, table.twin);
    return table.twin;
  }

  /** `JSON.stringify` gets the table as it is now, whichever view it is given. */
  private toJson(table: Table): () => unknown {
    return () => plainCopy(this.bridge, this.of(table), true);
  }

  /** The table takes the place of a native object, so the host reads it by that class's declaration. */
  standIn(table: Table, binding: ClassBinding): void {
    this.roles.set(table, binding);
  }

  /** For a thread or userdata, which the host can only hand back. */
  handle(value: object & Value): object {
    if (!this.handles.has(value)) this.handles.set(value, { [LUA_VALUE]: { bridge: this.bridge, value } });
    return this.handles.get(value) as object;
  }

  private make(table: Table, kind: "object" | "array" | "map", element?: Type): object {
    const subject: Subject = { bridge: this.bridge, value: table, element };
    if (kind === "map") return new MapView(subject);
    if (kind === "object") return new Proxy({ [LUA_VALUE]: subject, [INSPECT]: inspect }, this.objectTraps);
    return new Proxy(Object.assign([], { [LUA_VALUE]: subject, [INSPECT]: inspect }), this.arrayTraps);
  }

  /** What the table inherits. The global table's guard is for mods, not for the host. */
  private inherited(table: Table, key: Key): Value {
    const handler = table === this.bridge.vm.globals ? undefined : table.metatable?.peek("__index");
    if (handler === undefined) return undefined;
    if (handler instanceof Table && handler.metatable?.peek("__index") === undefined) return handler.get(key);
    return first(this.bridge.call(this.indexer, [table, key], "an __index"));
  }

  private read(table: Table, name: string): unknown {
    const key = keyOfProperty(name);
    const own = table.get(key) ?? (typeof key === "number" ? table.get(name) : undefined);
    const value = own ?? this.inherited(table, key);
    const declared = value === undefined ? undefined : this.asDeclared(table, name, value);
    if (declared !== undefined) return declared;
    if (!(value instanceof LuaFunction)) return this.bridge.toHost(value);
    const isMethod =
      (table.metatable !== undefined && table.metatable.peek(key) instanceof LuaFunction) ||
      own === undefined ||
      (isClosure(value) && value.prototype.parameters > 0 && value.prototype.locals[0]?.name === "self");
    if (!isMethod) return this.bridge.toHost(value);
    if (!this.methods.has(value)) this.methods.set(value, hostFunction(this.bridge, value, name));
    return this.methods.get(value);
  }

  /** Undefined unless the table is a stand-in, and its declaration has that member. */
  private asDeclared(table: Table, name: string, value: Value): unknown {
    const { bridge } = this;
    const binding = this.roles.get(table);
    const field = binding?.fields.get(name);
    if (field) return coerceLeniently(bridge, value, field.type);
    const method = binding?.methods.get(name);
    if (!method || !(value instanceof LuaFunction)) return undefined;
    return (...args: unknown[]) => {
      const results = bridge.call(value, [table, ...args.map((argument) => bridge.toLua(argument))], name);
      return resultsToHost(bridge, method.signature, results);
    };
  }

  private write(table: Table, key: Key, value: unknown): boolean {
    const converted = this.bridge.toLua(value);
    const isRaw = table === this.bridge.vm.globals || table.metatable?.peek("__newindex") === undefined;
    if (isRaw) table.set(key, converted);
    else this.bridge.call(this.assigner, [table, key, converted], "a __newindex");
    return true;
  }

  private readonly objectTraps: ProxyHandler<Target> = {
    get: (target, name) => {
      if (name === ALL_ENTRIES) return [...new MapView(target[LUA_VALUE])];
      // A list that was empty when first seen is an object, but native code may still loop over it.
      if (name === Symbol.iterator)
        return () => (this.of(target[LUA_VALUE].value, LIST) as unknown[]).values();
      if (typeof name === "symbol") return Reflect.get(target, name);
      if (name === "toJSON" && !target[LUA_VALUE].value.peek(name))
        return this.toJson(target[LUA_VALUE].value);
      // `String(view)` must work, and a mod must not be able to make it throw.
      if (name === "toString") return () => `table: ${this.bridge.vm.addressOf(target[LUA_VALUE].value)}`;
      return this.read(target[LUA_VALUE].value, name);
    },
    set: (target, name, value) =>
      typeof name === "string" && this.write(target[LUA_VALUE].value, keyOfProperty(name), value),
    defineProperty: (target, name, { value }) => this.objectTraps.set?.(target, name, value, target) ?? false,
    deleteProperty: (target, name) => this.objectTraps.set?.(target, name, undefined, target) ?? false,
    has: (target, name) => typeof name === "string" && this.read(target[LUA_VALUE].value, name) !== undefined,
    ownKeys: (target) => {
      const names = Array.from(target[LUA_VALUE].value.entries(), ([key]) => {
        return propertyOfKey(key) ?? (typeof key === "string" ? key : undefined);
      });
      return [...new Set(names.filter((name) => name !== undefined))];
    },
    getOwnPropertyDescriptor: (target, name) => {
      const table = target[LUA_VALUE].value;
      const value =
        typeof name === "string" ? (table.get(keyOfProperty(name)) ?? table.get(name)) : undefined;
      return value === undefined ? undefined : entry(this.bridge.toHost(value));
    },
  };

  private readonly arrayTraps: ProxyHandler<Target> = {
    get: (target, name) => {
      const { value: table, element } = target[LUA_VALUE];
      if (name === "length") return listLength(table);
      if (name === "toJSON") return this.toJson(table);
      if (name === ALL_ENTRIES) return [...new MapView(target[LUA_VALUE])];
      if (name in target || typeof name === "symbol") return Reflect.get(target, name);
      const key = keyOfProperty(name);
      return typeof key === "number"
        ? this.bridge.toHost(table.get(key + 1), element)
        : this.read(table, name);
    },
    set: (target, name, value) => {
      const table = target[LUA_VALUE].value;
      if (typeof name === "symbol") return false;
      const key = keyOfProperty(name);
      if (key !== "length") return this.write(table, typeof key === "number" ? key + 1 : key, value);
      for (let last = listLength(table); last > value; last--) table.set(last, undefined);
      return true;
    },
    defineProperty: (target, name, { value }) => this.arrayTraps.set?.(target, name, value, target) ?? false,
    deleteProperty: (target, name) => this.arrayTraps.set?.(target, name, undefined, target) ?? false,
    has: (target, name) => this.arrayTraps.get?.(target, name, target) !== undefined,
    ownKeys: (target) => {
      const table = target[LUA_VALUE].value;
      const keys = Array.from(table.entries(), ([key]) => (typeof key === "number" ? key - 1 : key));
      return [...new Set([...keys.map(propertyOfKey).filter((name) => name !== undefined), "length"])];
    },
    getOwnPropertyDescriptor: (target, name) => {
      if (name === "length") return { value: listLength(target[LUA_VALUE].value), writable: true };
      const value = name in target ? undefined : this.arrayTraps.get?.(target, name, target);
      return value === undefined ? undefined : entry(value);
    },
  };
}

/** `#`, but never beyond what is stored: a few well-placed keys would give a border in the billions. */
function listLength(table: Table): number {
  return Math.min(table.length(), table.array.length + table.slots.length);
}
