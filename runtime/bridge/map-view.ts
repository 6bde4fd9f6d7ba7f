import type { Type } from "../declarations/signature.js";
import type { Table } from "../vm/table.js";
import type { Bridge } from "./bridge.js";
import { LUA_VALUE } from "./links.js";

interface Subject {
  readonly bridge: Bridge;
  readonly value: Table;
  readonly element: Type | undefined;
}

/** A Lua table as a live `Map`. */
export class MapView extends Map<unknown, unknown> {
  readonly #subject: Subject;

  constructor(subject: Subject) {
    super();
    this.#subject = subject;
  }

  get [LUA_VALUE](): Subject {
    return this.#subject;
  }

  override get size(): number {
    return [...this.#subject.value.entries()].length;
  }

  override get(key: unknown): unknown {
    const { bridge, value, element } = this.#subject;
    return bridge.toHost(value.get(bridge.toLua(key)), element);
  }

  override has(key: unknown): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: unknown, entry: unknown): this {
    const { bridge, value } = this.#subject;
    const converted = bridge.toLua(key);
    if (converted === undefined || Number.isNaN(converted))
      throw new TypeError(`${key} cannot be a key in Lua`);
    value.set(converted, bridge.toLua(entry));
    return this;
  }

  override delete(key: unknown): boolean {
    const had = this.has(key);
    if (had) this.set(key, undefined);
    return had;
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  override entries(): MapIterator<[unknown, unknown]> {
    const { bridge, value, element } = this.#subject;
    const convert = ([key, entry]: Parameters<Table["set"]>): [unknown, unknown] => [
      bridge.toHost(key),
      bridge.toHost(entry, element),
    ];
    return Array.from(value.entries(), convert).values();
  }

  override keys(): MapIterator<unknown> {
    return Array.from(this.entries(), ([key]) => key).values();
  }

  override values(): MapIterator<unknown> {
    return Array.from(this.entries(), ([, entry]) => entry).values();
  }

  override forEach(visit: (entry: unknown, key: unknown, map: this) => void): void {
    for (const [key, entry] of this.entries()) visit(entry, key, this);
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries();
  }
}
