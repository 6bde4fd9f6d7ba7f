import { LuaFunction, native } from "../vm/functions.js";
import { Table } from "../vm/table.js";
import { type Key, NOTHING, type Value } from "../vm/values.js";
import { onDemand } from "./backings.js";
import type { Field } from "./field.js";
import type { InstanceBacking } from "./instance-backing.js";

/** The accessor that watches the field, in the object's class or a base. */
export function watcherOf(object: object, name: string): PropertyDescriptor | undefined {
  for (let holder = Object.getPrototypeOf(object); holder; holder = Object.getPrototypeOf(holder)) {
    const property = Object.getOwnPropertyDescriptor(holder, name);
    if (property) return property.set && property;
  }
  return undefined;
}

/**
 * A native object's `_`, as `Class` keeps it: for each property, a pair of its value and its setter.
 * A script's setter hears native writes too. It runs after a watched field's own effect, which it cannot stop.
 */
export class Properties {
  /** The pairs in force. */
  private readonly pairs = new Map<Key, Table>();
  /** Watched fields whose pair has been made, or taken away. */
  private readonly settled = new Set<Key>();
  /** Stands for a watched field's effect, which has already happened when a setter passes the call on. */
  private readonly nativeSetter = native(() => NOTHING);

  constructor(
    private readonly instance: InstanceBacking,
    private readonly self: Table,
    readonly table: Table,
  ) {
    for (const [key, pair] of [...table.entries()]) this.assign(key, pair);
    table.backing = onDemand({
      get: (key) => this.supply(key),
      set: (key, pair) => this.assign(key, pair),
      fill: () => {
        for (const key of instance.binding.fields.keys()) this.supply(key);
      },
    });
  }

  /** The value of a property that is no native field. */
  get(key: Key): Value {
    return this.pairs.get(key)?.get(1);
  }

  /** False if `key` is no property. */
  set(key: Key, value: Value): boolean {
    const pair = this.pairs.get(key);
    if (!pair) return false;
    const old = pair.get(1);
    pair.set(1, value);
    this.notify(pair, old);
    return true;
  }

  /** Tells the setters of native fields their first values, as a constructor's assignments would. */
  announce(): void {
    for (const [key, pair] of this.pairs) {
      if (this.instance.binding.fields.has(key) && pair.get(1) !== undefined) this.notify(pair, undefined);
    }
  }

  private notify(pair: Table, old: Value): void {
    const { bridge } = this.instance.binding;
    const setter = pair.get(2);
    if (setter instanceof LuaFunction && setter !== this.nativeSetter)
      bridge.call(setter, [this.self, pair.get(1), old], "a setter");
  }

  private supply(key: Key): Value {
    const { binding, target } = this.instance;
    const field = binding.fields.get(key);
    if (!field || this.settled.has(key) || !watcherOf(target, field.name)) return undefined;
    const pair = binding.bridge.vm.list([undefined, this.nativeSetter]);
    this.table.store(key, pair);
    return pair;
  }

  private assign(key: Key, pair: Value): false {
    const { binding, target } = this.instance;
    const field = binding.fields.get(key);
    const value = this.self.peek(key);
    const had = this.pairs.delete(key);
    this.settled.add(key);
    if (field === undefined) {
      if (pair instanceof Table) this.self.store(key, undefined);
      else if (had) this.self.store(key, value);
    } else {
      if (had) this.release(target, field);
      if (pair instanceof Table) this.intercept(target, field, pair);
    }
    if (pair instanceof Table) this.pairs.set(key, pair);
    return false;
  }

  private intercept(target: Record<string, unknown>, field: Field, pair: Table): void {
    const { name } = field;
    const { bridge } = this.instance.binding;
    const watcher = watcherOf(target, name);
    let held = watcher ? undefined : target[name];
    const get = () => (watcher ? watcher.get?.call(target) : held);
    const store = (value: unknown) => {
      if (watcher) watcher.set?.call(target, value);
      else held = value;
    };
    const set = (value: unknown) => {
      const old = pair.peek(1);
      store(value);
      this.notify(pair, old);
    };
    Reflect.defineProperty(target, name, { get, set, enumerable: !watcher, configurable: true });
    pair.backing = undefined;
    pair.store(1, undefined);
    pair.backing = onDemand({
      get: (key) => (key === 1 ? bridge.toLua(get()) : undefined),
      set: (key, value) => {
        if (key === 1) store(field.convert(bridge, value));
        return key === 1;
      },
    });
  }

  private release(target: Record<string, unknown>, { name }: Field): void {
    const value = target[name];
    Reflect.deleteProperty(target, name);
    if (!watcherOf(target, name)) target[name] = value;
  }
}
