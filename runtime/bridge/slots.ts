// A slot is one place in one table, with the history of who wrote or hooked it. Any layer of that history
// can be taken out, for a while or for good, and the place then holds what the others make it.

import { LuaFunction } from "../vm/functions.js";
import { METATABLE, type Place } from "../vm/heap.js";
import { Table } from "../vm/table.js";
import type { Key, Owner, Value } from "../vm/values.js";
import type { Vm } from "../vm/vm.js";
import { hostSideOf } from "./backings.js";
import { HookChain } from "./hook-chain.js";
import type { ListEdit } from "./list-edits.js";
import type { FaultPolicy, Meter } from "./supervision.js";

function hasSameEntries(a: Value, b: Value, depth = 4): boolean {
  if (a === b || depth === 0 || !(a instanceof Table && b instanceof Table)) return Object.is(a, b);
  const entries = [...a.entries()];
  return (
    entries.length === [...b.entries()].length &&
    entries.every(([key, value]) => hasSameEntries(value, b.get(key), depth - 1))
  );
}

export class Layer {
  isActive = true;
  isRemoved = false;
  /** When in its owner's life it was made. The mod loader gives this its meaning. */
  phase = 0;
  /** For a write: the hooks on the value that it wrote. */
  chain: HookChain | undefined = undefined;

  constructor(
    readonly slot: Slot,
    readonly owner: Owner | undefined,
    readonly kind: "write" | "hook",
    public value: Value,
    readonly priority = 0,
  ) {}
}

export class Slot {
  /** Oldest first. The first stands for what was there before, and never goes. */
  layers: Layer[];
  private applied: Value;
  private readonly isHostData: boolean;
  /** Puts back the host's own value, which may be more than Lua can tell, such as a `null`. */
  private restore: (() => void) | undefined;
  private restoreOrder: (() => void) | undefined;
  private hasLostPlace = false;

  constructor(
    protected readonly slots: Slots,
    readonly table: Table,
    readonly place: Place,
  ) {
    this.applied = table.peekAt(place);
    this.layers = [new Layer(this, undefined, "write", this.applied)];
    this.isHostData = place !== METATABLE && hostSideOf(table)?.isHostData?.(place) === true;
    this.remember();
  }

  get base(): Layer {
    return this.layers[0] as Layer;
  }

  get top(): Layer {
    return this.layers.findLast((layer) => layer.isActive) as Layer;
  }

  /** What the place would hold without that layer and those above it. */
  valueUnder(layer: Layer): Value {
    const below = this.layers.slice(0, this.layers.indexOf(layer)).filter(({ isActive }) => isActive);
    const written = below.findLast(({ kind }) => kind === "write");
    return written === below.at(-1) ? written?.value : written?.chain?.entry;
  }

  /** Puts the layer above all that are active. */
  add(layer: Layer): void {
    this.layers.splice(this.layers.lastIndexOf(this.top) + 1, 0, layer);
    this.slots.observer.layerAdded(layer);
    if (layer.value instanceof LuaFunction && typeof this.place === "string")
      this.checkReach(layer, this.place);
  }

  remove(layers: readonly Layer[]): void {
    for (const layer of layers) {
      layer.isRemoved = true;
      layer.chain?.link(layer.value, []);
      this.slots.observer.layerRemoved(layer);
    }
    this.layers = this.layers.filter(({ isRemoved }) => !isRemoved);
  }

  /** Takes in a write that nobody observed. Call it before changing the layers. */
  catchUp(): void {
    const value = this.table.peekAt(this.place);
    if (Object.is(value, this.applied) || (this.isHostData && this.isCopyOfApplied(value))) return;
    this.applied = value;
    const { top } = this;
    if (this.isHostData && top.kind === "write") {
      // The host has had the last word, so no mod's write is left to undo.
      this.remove(this.layers.filter((layer) => layer.isActive && layer !== this.base));
      this.base.value = value;
      this.remember();
      return;
    }
    const wraps = value instanceof LuaFunction && top.owner !== undefined;
    if (top.kind === "hook" || wraps) this.add(new Layer(this, undefined, "write", value));
    else top.value = value;
  }

  /** Stores what the active layers give. With `isStored`, the caller is about to. */
  apply(isStored = false): void {
    let written = this.base;
    let hooks: Layer[] = [];
    for (const layer of this.layers) {
      if (layer === written || !layer.isActive) continue;
      if (layer.kind === "hook") {
        hooks.push(layer);
        continue;
      }
      // The write may have captured the chain, which must go on following its hooks.
      written.chain?.link(written.value, hooks);
      [written, hooks] = [layer, []];
    }
    if (hooks.length > 0) written.chain ??= new HookChain(this.slots, this);
    written.chain?.link(written.value, hooks);
    const value = hooks.length > 0 ? written.chain?.entry : written.value;
    if (!isStored && !Object.is(value, this.applied))
      this.slots.store(this, value, written === this.base && hooks.length === 0);
    this.applied = isStored ? value : this.table.peekAt(this.place);
    this.hasLostPlace ||= value === undefined;
  }

  /** Writes the place. With `isBase`, the value is what was there before any layer. */
  write(value: Value, isBase: boolean): void {
    if (isBase && this.restore) this.restore();
    else this.table.storeAt(this.place, value);
    if (isBase && this.hasLostPlace) this.restoreOrder?.();
  }

  /** A getter may give a new copy each time, which is no write of the host's. */
  private isCopyOfApplied(value: Value): boolean {
    return value !== this.table.peekAt(this.place) && hasSameEntries(value, this.applied);
  }

  private remember(): void {
    const host = this.isHostData ? hostSideOf(this.table) : undefined;
    this.restore = host?.snapshot?.(this.place as Key);
    this.restoreOrder = host?.orderKeeper?.(this.place as Key);
  }

  private checkReach({ owner }: Layer, name: string): void {
    const reason = hostSideOf(this.table)?.whyUnreachable?.(name);
    if (reason) this.slots.faults.warnUnreachable(owner, name, reason);
  }
}

/** All the edits of one list of the host's, each a layer. They undo themselves, so its place is only a name. */
export class ListSlot extends Slot {
  static readonly PLACE = 0;
  readonly edits = new Map<Layer, ListEdit>();

  override catchUp(): void {}

  override apply(): void {
    const edits = [...this.edits];
    for (const [layer, edit] of edits.toReversed()) {
      if (edit.isApplied && (layer.isRemoved || !layer.isActive)) edit.undo();
      if (layer.isRemoved) this.edits.delete(layer);
    }
    for (const [layer, edit] of edits)
      if (!edit.isApplied && layer.isActive && !layer.isRemoved) edit.apply();
  }
}

export interface LayerObserver {
  layerAdded(layer: Layer): void;
  layerRemoved(layer: Layer): void;
}

export class Slots {
  /** True while a slot stores what its layers give, which is no new write. */
  isStoring = false;
  /** Likewise, while that is what was there before any layer. */
  isRestoring = false;
  private readonly byTable = new WeakMap<Table, Map<Place, Slot>>();

  constructor(
    readonly vm: Vm,
    readonly faults: FaultPolicy,
    readonly meter: Meter,
    readonly observer: LayerObserver,
  ) {}

  find(table: Table, place: Place): Slot | undefined {
    return this.byTable.get(table)?.get(place);
  }

  /** The slot, up to date with its table. */
  open(table: Table, place: Place, kind = Slot): Slot {
    const places = this.byTable.get(table) ?? new Map<Place, Slot>();
    if (!places.has(place)) table.heap.epoch++;
    const slot = places.get(place) ?? new kind(this, table, place);
    this.byTable.set(table, places.set(place, slot));
    slot.catchUp();
    return slot;
  }

  hook(table: Table, place: Place, owner: Owner | undefined, hook: LuaFunction, priority: number): Layer {
    const slot = this.open(table, place);
    const layer = new Layer(slot, owner, "hook", hook, priority);
    this.vm.spend(slot.layers.length * 8);
    slot.add(layer);
    slot.apply();
    return layer;
  }

  edit(table: Table, owner: Owner, edit: ListEdit): void {
    const slot = this.open(table, ListSlot.PLACE, ListSlot) as ListSlot;
    const layer = new Layer(slot, owner, "write", undefined);
    slot.add(layer);
    slot.edits.set(layer, edit);
    edit.apply();
  }

  /** Takes layers out for good. Safe to call twice. */
  discard(layers: readonly Layer[]): void {
    const bySlot = new Map<Slot, Layer[]>();
    for (const layer of layers) {
      if (layer.isRemoved || layer === layer.slot.base) continue;
      if (!bySlot.get(layer.slot)?.push(layer)) bySlot.set(layer.slot, [layer]);
    }
    for (const [slot, going] of bySlot) {
      slot.catchUp();
      slot.remove(going);
      slot.apply();
      if (slot.layers.length === 1) this.byTable.get(slot.table)?.delete(slot.place);
    }
  }

  store(slot: Slot, value: Value, isBase: boolean): void {
    const { isStoring, isRestoring } = this;
    this.isStoring = true;
    this.isRestoring = isBase;
    try {
      slot.write(value, isBase);
    } finally {
      this.isStoring = isStoring;
      this.isRestoring = isRestoring;
    }
  }
}
