import { Table } from "../vm/table.js";
import type { Thread } from "../vm/thread.js";
import { NOTHING, type Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import type { Bindings } from "./bindings.js";
import { LUA_OK, LUA_REGISTRYINDEX } from "./constants.js";
import type { lua_State } from "./types.js";
import { typeOf } from "./userdata.js";

/** As in Fengari. */
export const MAX_STACK = 1_000_000;

/** What is behind a `lua_State`: a stack of values, which the VM itself does without. */
export class State {
  readonly vm: Vm;
  /** That of the running binding, or else the thread's own. Indexes count from 1, or back from -1. */
  stack: Value[] = [];
  upvalues = NOTHING as Value[];
  /** That of the error that ended the thread in `lua_resume`. */
  status = LUA_OK;

  constructor(
    readonly bindings: Bindings,
    readonly thread: Thread,
  ) {
    this.vm = bindings.vm;
  }

  get handle(): lua_State {
    return this as unknown as lua_State;
  }

  has(index: number): boolean {
    if (index < LUA_REGISTRYINDEX) return LUA_REGISTRYINDEX - index <= this.upvalues.length;
    return index === LUA_REGISTRYINDEX || (index !== 0 && Math.abs(index) <= this.stack.length);
  }

  at(index: number): Value {
    if (index > 0) return this.stack[index - 1];
    if (index > LUA_REGISTRYINDEX) return this.stack[this.offsetOf(index)];
    return index === LUA_REGISTRYINDEX
      ? this.bindings.registry
      : this.upvalues[LUA_REGISTRYINDEX - index - 1];
  }

  put(index: number, value: Value): void {
    if (index < LUA_REGISTRYINDEX && this.has(index)) this.upvalues[LUA_REGISTRYINDEX - index - 1] = value;
    else this.stack[this.offsetOf(index)] = value;
  }

  /** From 0, for an index that must be on the stack. */
  offsetOf(index: number): number {
    const offset = index > 0 ? index - 1 : this.stack.length + index;
    if (offset >= 0 && offset < this.stack.length) return offset;
    throw new RangeError(`index ${index} is not on the stack, which has ${this.stack.length} values`);
  }

  tableAt(index: number): Table {
    const table = this.at(index);
    if (table instanceof Table) return table;
    throw new TypeError(`table expected at index ${index}`);
  }

  push(value: Value): void {
    if (this.stack.length >= MAX_STACK) throw this.failure("stack overflow");
    this.stack.push(value);
  }

  /** Pushes the value, and gives the number of its type. */
  give(value: Value): number {
    this.push(value);
    return typeOf(value);
  }

  pushString(text: string): void {
    this.bindings.protect(() => this.vm.allocateString(text.length));
    this.push(text);
  }

  /** Removes the top `count` values. */
  take(count: number): Value[] {
    if (!(count >= 0 && count <= this.stack.length))
      throw new RangeError(`cannot take ${count} values from a stack of ${this.stack.length}`);
    return this.stack.splice(this.stack.length - count);
  }

  pop(): Value {
    return this.stack.length > 0 ? this.stack.pop() : this.take(1)[0];
  }

  /** A Lua error at the position of the binding's caller. */
  failure(message: string): unknown {
    return this.bindings.failure(this.vm.error(message));
  }
}

/** Every function of the API begins with this, so a binding's loop spends the budget. */
export function use(L: lua_State): State {
  if (!(L instanceof State)) {
    throw new TypeError(
      `expected a Lua state, got ${L === null ? "null" : typeof L}. Wrap a function (L) => n in cfunction() from ` +
        '"moonhook/fengari" before you expose it, and a luaopen function in cmodule()',
    );
  }
  if (!L.vm.budget.isIdle) L.vm.spend(1);
  return L;
}
