import { type Closure, LuaFunction } from "./functions.js";
import { SIZES } from "./heap.js";
import { isCalling } from "./names.js";
import { argA, argB, Op, opOf } from "./opcodes.js";
import type { Prototype } from "./prototype.js";
import { Table } from "./table.js";
import { type Frame, Thread } from "./thread.js";
import { NOTHING, type Owner, Userdata, type Value } from "./values.js";
import type { Vm } from "./vm.js";

/** Shorter strings are counted at each use. V8 hashes those beyond `UNHASHED` by their length alone. */
const SHARED = 40;
const UNHASHED = 16_000;
const SMALL_COLLECTION = 256;

/** One walk over all that is reachable, which adds up its size by owner. */
export class Census {
  bytes = 0;
  /** How many objects the host holds. */
  hostObjects = 0;
  private readonly seen = new Set<unknown>();
  private readonly longStrings = new Map<number, string[]>();
  private readonly byOwner = new Map<Owner | undefined, number>();
  /** Each object is followed by the owner of what led to it. */
  private readonly waiting: (object | undefined)[] = [];
  private readonly weak: { table: Table; mode: string }[] = [];
  private owner: Owner | undefined;
  /** While the host's own objects are walked: the Lua values in them. */
  private deferred: object[] | undefined;

  constructor(
    private readonly vm: Vm,
    private readonly counterpart: (object: object) => unknown,
  ) {}

  has(value: Value): boolean {
    return typeof value !== "object" || this.seen.has(value);
  }

  /** Walks the host's objects before any Lua value, to tell them from those that only Lua keeps alive. */
  reachFromHost(root: object): void {
    const deferred: object[] = [];
    this.deferred = deferred;
    this.reach(root);
    this.deferred = undefined;
    this.hostObjects = this.seen.size;
    for (const value of deferred) this.waiting.push(value, undefined);
    this.drain();
  }

  charge(owner: Owner, bytes: number): void {
    this.bytes += bytes;
    this.byOwner.set(owner, (this.byOwner.get(owner) ?? 0) + bytes);
  }

  reach(root: object): void {
    this.owner = undefined;
    this.add(root);
    this.drain();
  }

  private drain(): void {
    while (this.waiting.length > 0) {
      this.owner = this.waiting.pop() as Owner | undefined;
      const object = this.waiting.pop() as object;
      const before = this.bytes;
      this.visit(object);
      if (this.owner) this.byOwner.set(this.owner, (this.byOwner.get(this.owner) ?? 0) + this.bytes - before);
    }
  }

  largestOwner(): [Owner | undefined, number] {
    return [...this.byOwner].sort((a, b) => b[1] - a[1])[0] ?? [undefined, 0];
  }

  /** Drops the entries whose weak key, or value, was not reached. */
  clearWeak(part: "k" | "v"): void {
    for (const { table, mode } of this.weak) {
      if (!mode.includes(part)) continue;
      const { array, slots, shape } = table;
      for (let i = array.length; i > 0 && part === "v"; i--)
        if (!this.has(array[i - 1])) table.store(i, undefined);
      shape.keys.forEach((key, slot) => {
        if (this.has(part === "k" ? key : slots[slot])) return;
        slots[slot] = undefined;
        if (part === "k") shape.forget(slot);
      });
    }
  }

  private add(value: unknown): void {
    if (typeof value === "string") this.addString(value);
    else if (typeof value !== "object" && typeof value !== "function") return;
    else if (value !== null && !this.seen.has(value)) {
      this.seen.add(value);
      const isLua =
        value instanceof Table ||
        value instanceof LuaFunction ||
        value instanceof Thread ||
        value instanceof Userdata;
      if (isLua && this.deferred) this.deferred.push(value);
      else this.waiting.push(value, this.owner);
    }
  }

  private addString(text: string): void {
    // Comparing flattens a rope, which takes real memory: once over the limit, only count.
    if (text.length > SHARED && this.bytes < this.vm.limits.memory * 2) {
      if (text.length <= UNHASHED) {
        if (this.seen.has(text)) return;
        this.seen.add(text);
      } else {
        const recent = this.longStrings.get(text.length) ?? [];
        if (recent.includes(text)) return;
        this.longStrings.set(text.length, [text, ...recent.slice(0, 7)]);
      }
    }
    this.bytes += SIZES.string + text.length;
  }

  private visit(object: object): void {
    if (object instanceof Table) this.visitTable(object);
    else if (object instanceof LuaFunction) this.visitFunction(object);
    else if (object instanceof Thread) this.visitThread(object);
    else if (object instanceof Userdata) {
      this.bytes += SIZES.table;
      this.add(object.metatable);
      this.add(object.environment);
      this.add(object.held);
    } else this.visitHostObject(object);
  }

  private visitTable(table: Table): void {
    const { array, slots, shape, metatable, backing } = table;
    this.owner = table.owner ?? this.owner;
    if (!backing) this.bytes += SIZES.table;
    this.bytes +=
      SIZES.value * (array.length + slots.length) + (shape.shared ? 0 : SIZES.ownKey * shape.keys.length);
    const modeValue = metatable?.peek("__mode");
    const mode = typeof modeValue === "string" ? modeValue : "";
    const weakKeys = mode.includes("k");
    const weakValues = mode.includes("v");
    if (weakKeys || weakValues) this.weak.push({ table, mode });
    for (const value of array) if (!weakValues || typeof value === "string") this.add(value);
    for (let slot = 0; slot < shape.keys.length; slot++) {
      const key = shape.keys[slot];
      const value = slots[slot];
      if (!shape.shared && (typeof key === "string" || (!weakKeys && value !== undefined))) this.add(key);
      if (!weakValues || typeof value === "string") this.add(value);
    }
    this.add(metatable);
    this.add(backing?.target);
  }

  private visitFunction({ prototype, environment, upvalues }: LuaFunction): void {
    this.owner = prototype?.chunk.owner ?? this.owner;
    this.bytes += SIZES.closure + SIZES.upvalue * upvalues.length;
    this.add(environment);
    for (const { cells, index } of upvalues) this.add(cells[index]);
    if (prototype) this.visitPrototype(prototype);
  }

  private visitPrototype(prototype: Prototype): void {
    if (this.seen.has(prototype)) return;
    this.seen.add(prototype);
    this.bytes += SIZES.table + SIZES.instruction * prototype.code.length + prototype.translatedBytes;
    this.add(prototype.chunk.text);
    for (const constant of prototype.constants) this.add(constant);
    for (const child of prototype.children) this.visitPrototype(child);
  }

  private visitThread(thread: Thread): void {
    const top = thread === this.vm.thread ? this.vm.frame : thread.top;
    top.next = undefined;
    this.bytes += SIZES.frame * (top.depth + 2);
    for (const held of [thread.body, thread.globals, thread.resumer]) this.add(held);
    for (let frame = top; frame.depth > 0; frame = frame.previous) {
      if (!frame.closure) continue;
      this.owner ??= frame.closure.prototype.chunk.owner;
      const varargs = frame.closure.prototype.isVararg ? frame.varargs : NOTHING;
      this.bytes += 8 * (frame.registers.length + varargs.length);
      this.add(frame.closure);
      for (const value of varargs) this.add(value);
      for (let i = liveRegisters(frame) - 1; i >= 0; i--) this.add(frame.registers[i]);
    }
  }

  /** What the host holds is free, but for the entries that Lua can add to it. What only Lua holds is not. */
  private visitHostObject(object: object): void {
    const counterpart = this.counterpart(object);
    this.add(counterpart);
    const isView = counterpart instanceof Table && counterpart.backing?.target !== object;
    if (isView || typeof object === "function" || object === this.vm || ArrayBuffer.isView(object)) return;
    const values =
      object instanceof Map
        ? [...object.keys(), ...object.values()]
        : object instanceof Set
          ? [...object]
          : Array.isArray(object)
            ? object
            : Object.values(object);
    const isLarge = values.length > SMALL_COLLECTION;
    for (const value of values)
      if (typeof value !== "string" || isLarge || value.length > SHARED) this.add(value);
    if (!this.deferred) this.bytes += (counterpart ? SIZES.table * 2 : SIZES.ownKey) + 8 * values.length;
    else if (counterpart && isLarge) this.bytes += SIZES.value * values.length;
  }
}

/** Above a call's arguments, registers hold only leftovers. */
function liveRegisters(frame: Frame): number {
  const { code, registers } = (frame.closure as Closure).prototype;
  const call = code[frame.pc] as number;
  if (!isCalling(frame)) return registers;
  return argA(call) + (opOf(call) === Op.IteratorCall ? 3 : Math.max(1, argB(call)));
}
