// What reports call slots, effects and post-inits.

import type { Bridge } from "../../bridge/bridge.js";
import { ListSlot, type Slot } from "../../bridge/slots.js";
import { METATABLE } from "../../vm/heap.js";
import { plainString } from "../../vm/library/base.js";
import { Table } from "../../vm/table.js";
import type { Value } from "../../vm/values.js";
import type { Effect } from "../../world/effect.js";
import { displayText } from "../files/decoding.js";

const MAX_NAMED_TABLES = 20_000;

export class SlotNames {
  /** For tables that are registries: what reports call an entry, such as "the prefab". `null` leaves it out. */
  readonly entryNames = new Map<Table, string | null>();

  constructor(
    private readonly bridge: Bridge,
    private readonly globalsName = "_G",
  ) {}

  /** Gives a function that names slots by the tables as they are now. */
  snapshot(): (slot: Slot) => string {
    const names = this.tableNames();
    return (slot) => {
      const { table, place } = slot;
      const ofClass = names.get(table.metatable);
      const holder = names.get(table) ?? (ofClass ? `(one ${ofClass})` : "(a table)");
      if (place === METATABLE) return displayText(`the metatable of ${holder || this.globalsName}`);
      if (slot instanceof ListSlot) return displayText(`the list ${holder}`);
      const key = plainString(this.bridge.vm, place);
      return displayText(
        typeof place !== "string" ? `${holder}[${key}]` : holder === "" ? key : `${holder}.${key}`,
      );
    };
  }

  /** The shortest path to each table, from the native classes, the globals and the modules. */
  private tableNames(): Map<Value, string> {
    const { vm } = this.bridge;
    const classes = this.bridge.classes.byTable;
    const names = new Map<Value, string>([[vm.globals, ""]]);
    for (const [table, { name }] of classes) names.set(table, name);
    for (const [key, module] of vm.loaded.entries()) {
      if (module instanceof Table && !names.has(module)) names.set(module, plainString(vm, key));
    }
    for (const [table, path] of names) {
      const { shape, slots } = table as Table;
      if (names.size > MAX_NAMED_TABLES) break;
      shape.keys.forEach((key, slot) => {
        const inner = slots[slot];
        const isNew =
          inner instanceof Table &&
          (!names.has(inner) || (path === "" && !classes.has(inner) && inner !== table));
        if (isNew && typeof key === "string") names.set(inner, path === "" ? key : `${path}.${key}`);
      });
    }
    return names;
  }
}

export function describeEffect({ kind, subject }: Effect): string {
  if (kind === "task" || kind === "thread") return `a ${kind}`;
  return `${/^[aeiou]/.test(kind) ? "an" : "a"} ${kind} for "${subject}"`;
}

export function describePostInit({ kind, key }: { kind: string; key: string }): string {
  return key === ""
    ? `a post-init of ${kind.includes(" ") ? "" : "the "}${kind}`
    : `a post-init of ${kind} "${displayText(key)}"`;
}
