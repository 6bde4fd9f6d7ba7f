import type { Layer } from "../../bridge/slots.js";
import { METATABLE, type Place } from "../../vm/heap.js";
import type { Table } from "../../vm/table.js";

/** A place that something wrote, and in which phase. */
export interface Change {
  readonly table: Table;
  readonly place: Place;
  readonly phase: number;
}

export function changeOf({ slot: { table, place }, phase }: Layer): Change {
  return { table, place, phase };
}

const WHOLE_TABLE = Symbol("whole table");
/** Keys that are no strings count as one: they are often entities or GUIDs, of which there is no end. */
const OTHER_KEYS = Symbol("other keys");

/** The places that some work looked at. If one of them changes, the work is out of date. */
export class Reads {
  private readonly byTable = new WeakMap<Table, Set<string | symbol>>();

  /** Without a place, the whole table. */
  add(table: Table, place: Place | undefined): void {
    const key = typeof place === "string" ? place : place === undefined ? WHOLE_TABLE : OTHER_KEYS;
    const keys = this.byTable.get(table);
    if (keys) keys.add(key);
    else this.byTable.set(table, new Set([key]));
  }

  covers({ table, place }: Change): boolean {
    const keys = this.byTable.get(table);
    if (!keys) return false;
    return (
      place === METATABLE || keys.has(WHOLE_TABLE) || keys.has(typeof place === "string" ? place : OTHER_KEYS)
    );
  }
}
