import { native } from "../../vm/functions.js";
import type { Table } from "../../vm/table.js";
import { NOTHING, type Owner } from "../../vm/values.js";
import { isGone, ownerOf } from "../owners.js";
import { use } from "../state.js";
import type { lua_State } from "../types.js";

export const LUA_NOREF = -2;
export const LUA_REFNIL = -1;

/** The references of one table. No number is used twice, since a host may keep one that a reload has undone. */
class References {
  private last = 0;
  private readonly functions = new Map<Owner, Set<number>>();

  constructor(private readonly table: Table) {}

  add(owner: Owner | undefined): number {
    this.releaseGone();
    do this.last++;
    while (this.table.peek(this.last) !== undefined);
    if (owner) this.functions.set(owner, (this.functions.get(owner) ?? new Set()).add(this.last));
    return this.last;
  }

  remove(reference: number): void {
    for (const references of this.functions.values()) references.delete(reference);
  }

  /** A function of a mod that is gone does nothing, and must not keep all of that mod alive. */
  private releaseGone(): void {
    for (const [owner, references] of this.functions) {
      if (!isGone(owner)) continue;
      this.functions.delete(owner);
      const idle = native(() => NOTHING);
      for (const reference of references)
        if (ownerOf(this.table.peek(reference)) === owner) this.table.store(reference, idle);
    }
  }
}

const BY_TABLE = new WeakMap<Table, References>();

export function luaL_ref(L: lua_State, index: number): number {
  const state = use(L);
  const table = state.tableAt(index);
  const value = state.pop();
  if (value === undefined) return LUA_REFNIL;
  const references = BY_TABLE.get(table) ?? new References(table);
  BY_TABLE.set(table, references);
  const reference = references.add(ownerOf(value));
  table.set(reference, value);
  return reference;
}

export function luaL_unref(L: lua_State, index: number, reference: number): void {
  const table = use(L).tableAt(index);
  if (!(reference > 0)) return;
  BY_TABLE.get(table)?.remove(reference);
  table.set(reference, undefined);
}
