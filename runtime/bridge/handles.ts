// Host values that are no tables in Lua: objects of undeclared classes, promises, dates and large bigints.

import { type Invoke, native } from "../vm/functions.js";
import { defineAll } from "../vm/library/arguments.js";
import type { Table } from "../vm/table.js";
import { fromText } from "../vm/text.js";
import { Userdata, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";

const DATE_PARTS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
const DATE_METHODS = [
  "getTime",
  "toISOString",
  "getTimezoneOffset",
  ...DATE_PARTS.flatMap((part) => [`get${part}`, `getUTC${part}`]),
];
const MAX_BIGINT = 1n << 1024n;

export class Handle extends Userdata {
  /** For a promise: Lua has waited for it or passed it on, and so its rejection is somebody's business. */
  isTaken = false;
}

/** A whole number that Lua holds exactly, as a bigint. */
export function toBigInt(value: Value): bigint | undefined {
  if (value instanceof Handle && typeof value.data === "bigint") return value.data;
  return Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
}

export class Handles {
  private readonly byObject = new WeakMap<object, Handle>();
  private readonly byPrimitive = new Map<bigint | symbol, WeakRef<Handle>>();
  private dates: Table | undefined;
  private bigints: Table | undefined;
  private opaque: Table | undefined;

  constructor(
    private readonly vm: Vm,
    /** Whether dates can be read, and other objects say why they cannot. */
    private readonly hasMetatables: boolean,
  ) {}

  find(object: object): Handle | undefined {
    return this.byObject.get(object);
  }

  ofObject(object: object): Handle {
    let handle = this.byObject.get(object);
    if (!handle) {
      handle = new Handle(object);
      if (this.hasMetatables && object instanceof Date)
        handle.metatable = this.dates ??= this.dateMetatable();
      else if (this.hasMetatables) handle.metatable = this.opaque ??= this.opaqueMetatable();
      this.byObject.set(object, handle);
    }
    return handle;
  }

  /** A bigint is a number where that is exact. */
  ofPrimitive(value: bigint | symbol): Value {
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
    const { byPrimitive } = this;
    const known = byPrimitive.get(value)?.deref();
    if (known) return known;
    const handle = new Handle(value);
    this.vm.allocate(256);
    if (typeof value === "bigint") handle.metatable = this.bigints ??= this.bigintMetatable();
    if (byPrimitive.set(value, new WeakRef(handle)).size % 4096 === 0)
      for (const [key, reference] of byPrimitive) if (!reference.deref()) byPrimitive.delete(key);
    return handle;
  }

  private opaqueMetatable(): Table {
    const refuse: Invoke = (self, key) => {
      const object = self instanceof Handle ? self.data : undefined;
      const name = fromText(Object.getPrototypeOf(object ?? {})?.constructor?.name || "object");
      const reason =
        object instanceof Promise ? "Await gives its value" : "the host has not declared that class";
      throw this.vm.error(
        `attempt to index a ${name}${typeof key === "string" ? ` with '${key}'` : ""}: ${reason}`,
      );
    };
    return defineAll(this.vm, { __index: refuse, __newindex: refuse });
  }

  private dateMetatable(): Table {
    const { vm } = this;
    const dateOf = (value: Value): Date => {
      if (value instanceof Handle && value.data instanceof Date) return value.data;
      throw vm.error("a Date is expected; a method is called with ':'");
    };
    const call =
      (name: string): Invoke =>
      (self) =>
        Reflect.get(Date.prototype, name).call(dateOf(self));
    const metatable = defineAll(vm, {
      __tostring: call("toISOString"),
      __eq: (a, b) => +dateOf(a) === +dateOf(b),
      __lt: (a, b) => dateOf(a) < dateOf(b),
    });
    metatable.store(
      "__index",
      vm.table(Object.fromEntries(DATE_METHODS.map((name) => [name, native(call(name))]))),
    );
    return metatable;
  }

  private bigintMetatable(): Table {
    const { vm } = this;
    const exact = (value: Value): bigint => {
      const whole = toBigInt(value);
      if (whole === undefined) throw vm.error("a large integer only combines with whole numbers");
      return whole;
    };
    const arithmetic =
      (compute: (a: bigint, b: bigint) => bigint): Invoke =>
      (a, b) => {
        const result = compute(exact(a), exact(b));
        if (result > MAX_BIGINT || result < -MAX_BIGINT) throw vm.error("the integer is too large");
        return this.ofPrimitive(result);
      };
    const text = (value: Value) => (typeof value === "string" ? value : fromText(String(exact(value))));
    return defineAll(vm, {
      __add: arithmetic((a, b) => a + b),
      __sub: arithmetic((a, b) => a - b),
      __mul: arithmetic((a, b) => a * b),
      __mod: arithmetic((a, b) => ((a % b) + b) % b),
      __unm: arithmetic((a) => -a),
      __lt: (a, b) => exact(a) < exact(b),
      __tostring: text,
      __concat(a, b) {
        vm.allocateString(text(a).length + text(b).length);
        return text(a) + text(b);
      },
    });
  }
}
