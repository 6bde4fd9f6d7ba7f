import type { Bridge } from "../bridge/bridge.js";
import type { LuaError } from "../vm/errors.js";
import { Table } from "../vm/table.js";
import type { Thread } from "../vm/thread.js";
import type { Owner, Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import { LUA_RIDX_GLOBALS, LUA_RIDX_MAINTHREAD } from "./constants.js";
import { State } from "./state.js";
import type { lua_CFunction } from "./types.js";
import { LightUserdata } from "./userdata.js";

/** Above every fence, and still a small integer to V8. */
const NEVER_OBSERVED = 2 ** 30 - 1;

/** What the bindings of one runtime share. */
export class Bindings {
  /** The host's, so no reload undoes a write to it. Lua cannot reach it, also not by `debug.getregistry`. */
  readonly registry: Table;
  readonly main: State;
  /** The stacks of the bindings that are running, for the collector. */
  readonly stacks: Value[][] = [];
  /** Absent where only the `js` module is in use, which needs none. */
  bridge: Bridge | undefined = undefined;
  /** Turns what JS threw into a Lua value. */
  onNativeError: lua_CFunction | null = null;
  private readonly states = new WeakMap<Thread, State>();
  private readonly pointersToObjects = new WeakMap<object, LightUserdata>();
  private readonly pointersToPrimitives = new Map<unknown, LightUserdata>();
  private readonly unwatched: Table[] = [];

  constructor(readonly vm: Vm) {
    this.main = this.stateOf(vm.mainThread);
    const library = vm.globals.peek("package");
    const preload = library instanceof Table ? library.peek("preload") : undefined;
    this.registry = vm.table({ _LOADED: vm.loaded, _PRELOAD: preload });
    this.registry.stamp = NEVER_OBSERVED;
    this.registry.owner = undefined;
    this.registry.store(LUA_RIDX_MAINTHREAD, vm.mainThread);
    this.registry.store(LUA_RIDX_GLOBALS, vm.globals);
    vm.collector.roots.push(this);
  }

  stateOf(thread: Thread): State {
    let state = this.states.get(thread);
    if (!state) {
      state = new State(this, thread);
      this.states.set(thread, state);
    }
    return state;
  }

  pointerTo(target: unknown): LightUserdata {
    const pointers = Object(target) === target ? this.pointersToObjects : this.pointersToPrimitives;
    const pointer = pointers.get(target as object) ?? new LightUserdata(target);
    pointers.set(target as object, pointer);
    return pointer;
  }

  /**
   * A table that the registry has by name serves every mod, whichever one's call made it. So it is watched only
   * once the binding has filled it and returned.
   */
  noteWrite(table: Value, key: Value, value: Value): void {
    if (table !== this.registry || typeof key === "number" || !(value instanceof Table)) return;
    value.owner = undefined;
    this.unwatched.push(value);
    this.watchShared();
  }

  watchShared(): void {
    while (this.stacks.length === 0 && this.unwatched.length > 0) this.unwatched.pop()?.watch();
  }

  /** Whether calls of that owner's functions do nothing. The `js` module alone never refuses one. */
  isSilenced(owner: Owner | undefined): boolean {
    return this.bridge !== undefined && (this.vm.isClosed || owner?.isSilenced === true);
  }

  /** After a call from the host, which may never tick. */
  settle(): void {
    if (this.bridge?.guardsHost) this.bridge.faults.settle();
  }

  /** What to throw: the host's kind of error, if no Lua code waits to be told. */
  failure(error: LuaError): unknown {
    return this.vm.budget.isIdle && this.bridge ? this.bridge.faults.toHost(error) : error;
  }

  /** For work that may run Lua or raise. Where the host asks for it outside any call, it needs an entry. */
  protect<T>(work: () => T): T {
    return this.vm.budget.isIdle && this.bridge ? this.bridge.protect(undefined, work) : work();
  }
}

const BY_VM = new WeakMap<Vm, Bindings>();

export function bindingsOf(vm: Vm, bridge?: Bridge): Bindings {
  const bindings = BY_VM.get(vm) ?? new Bindings(vm);
  BY_VM.set(vm, bindings);
  bindings.bridge ??= bridge;
  return bindings;
}
