import { truthy } from "../../declarations/callbacks.js";
import type { ClassDeclaration } from "../../declarations/declare.js";
import { Entity } from "./entity.js";

const MAX_ITEMS = 31;

/** A 32-bit SDBM hash that ignores letter case. */
export function hash(text: string): number {
  let sum = 0;
  for (const byte of new TextEncoder().encode(text.toLowerCase())) sum = (Math.imul(sum, 65599) + byte) >>> 0;
  return sum;
}

function numeric(value: unknown): number {
  if (typeof value !== "number") throw new TypeError(`this net variable holds numbers, not ${typeof value}`);
  return value;
}

const unsigned =
  (bits: number) =>
  (value: unknown = 0) =>
    (numeric(value) << (32 - bits)) >>> (32 - bits);
const signed =
  (bits: number) =>
  (value: unknown = 0) =>
    (numeric(value) << (32 - bits)) >> (32 - bits);

const arrayOf =
  (bits: number) =>
  (value: unknown = []) => {
    if (typeof value !== "object" || value === null) throw new TypeError("this net variable holds an array");
    const items = Object.values(value);
    if (items.length > MAX_ITEMS)
      throw new RangeError(`a net array holds ${MAX_ITEMS} items, not ${items.length}`);
    return items.map(unsigned(bits));
  };

/** For each type, what is stored of a value. Given nothing, each gives its initial value. */
export const NET_TYPES = {
  net_bool: (value?: unknown) => truthy(value),
  net_tinybyte: unsigned(3),
  net_smallbyte: unsigned(6),
  net_byte: unsigned(8),
  net_ushortint: unsigned(16),
  net_uint: unsigned(32),
  net_shortint: signed(16),
  net_int: signed(32),
  net_float: (value: unknown = 0) => Math.fround(numeric(value)),
  net_string: (value: unknown = "") => String(value),
  net_hash: (value: unknown = 0) => (typeof value === "string" ? hash(value) : numeric(value) >>> 0),
  net_entity: (value?: unknown) => {
    if (value === undefined || value instanceof Entity) return value;
    throw new TypeError("this net variable holds an entity or nil");
  },
  net_bytearray: arrayOf(8),
  net_smallbytearray: arrayOf(6),
  net_ushortarray: arrayOf(16),
} as const;

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** A net variable, from `net_bool`, `net_byte` and the like. A server would share it with its clients. */
export class NetVar<T = unknown> {
  declare static readonly api: ClassDeclaration;

  private stored: T;
  private isDirty = false;

  constructor(
    /** @hidden */
    readonly inst: Entity,
    private readonly convert: (value?: unknown) => T,
    /** @hidden */
    readonly event?: string,
  ) {
    this.stored = convert();
  }

  value(): T | undefined {
    const { stored } = this;
    if (stored instanceof Entity && !stored.IsValid()) return undefined;
    return Array.isArray(stored) ? ([...stored] as T) : stored;
  }

  /** Raises the dirty event at once, if the value changed. */
  set(value?: unknown): void {
    const next = this.convert(value);
    if (!this.isDirty && isSame(next, this.stored)) return;
    this.stored = next;
    this.isDirty = false;
    if (this.event !== undefined) this.inst.PushEvent(this.event);
  }

  /** Silent; the next `set` counts as a change. */
  set_local(value?: unknown): void {
    this.stored = this.convert(value);
    this.isDirty = true;
  }
}

/** An event that a server would raise on its clients too, from `net_event`. */
export class NetEvent {
  declare static readonly api: ClassDeclaration;

  constructor(
    /** @hidden */
    readonly inst: Entity,
    readonly event: string,
  ) {}

  push(): void {
    this.inst.PushEvent(this.event);
  }
}
