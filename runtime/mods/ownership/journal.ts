import { Layer, type Slots } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import type { Place, TableObserver } from "../../vm/heap.js";
import { runningOwner } from "../../vm/stack.js";
import type { Table } from "../../vm/table.js";
import type { Key, Owner, Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { asMod, type Mod, Phase, RECORD_BYTES } from "../mod.js";
import type { Origin } from "./origins.js";
import type { Reads } from "./reads.js";

/** Work that a reload may have to do again. */
export interface Activity {
  /** The mod that is setting up. Its writes to older tables are journaled. */
  readonly mod?: Mod | undefined;
  readonly phase: Phase;
  readonly reads?: Reads | undefined;
  /** Tables with a lower stamp were there before the work began. */
  readonly fence: number;
  /** The tables that the stock game's files make count as older than any mod. */
  readonly isStock?: boolean;
  /** A set-up put it off with a task. The functions that it writes to older tables are journaled. */
  readonly isDeferred?: boolean;
  /** The entity that is being built. */
  readonly origin?: Origin | undefined;
}

export const PLAY: Activity = { phase: Phase.Play, fence: 0 };

/** Turns mods' writes to shared tables into layers, which can be undone, and notes what set-up work reads. */
export class Journal implements TableObserver {
  activity = PLAY;
  /** Counts fences, and so tells which of two pieces of work began first. */
  clock = 0;
  /** What the host, scripts and the stock game wrote over a mod's layers. */
  readonly foreignLayers = new Set<Layer>();
  /** Told before a write to a shared table, or to a method of a native object. */
  onWrite: ((table: Table, place: Place, value: Value) => void) | undefined;
  /** Told of each table that a mod's own set-up writes to. */
  onSetUpWrite: (table: Table) => void = () => {};

  constructor(
    private readonly vm: Vm,
    private readonly slots: Slots,
    /** The entity from which the running task stems. */
    private readonly cause: () => Origin | undefined,
  ) {
    vm.heap.observer = this;
    slots.onLayer = (layer, isAdded) => (isAdded ? this.enlist(layer) : this.listOf(layer).delete(layer));
    slots.onInstanceMethod = (table, name, value) => {
      this.onWrite?.(table, name, value);
      const isOwnEntity = this.activity.origin !== undefined && table.stamp >= this.activity.fence;
      const mod = asMod(runningOwner(vm));
      if (mod && !isOwnEntity) this.record(table, name, value, mod, true);
    };
  }

  /** A fence that every table made so far is below. */
  newFence(): number {
    return ++this.clock;
  }

  within<T>(activity: Activity, work: () => T): T {
    const outer = this.activity;
    this.begin(activity);
    try {
      return work();
    } finally {
      this.begin(outer);
    }
  }

  /** Runs a step of a mod's set-up. */
  setUp<T>(mod: Mod, phase: Phase, work: () => T): T {
    return this.within({ mod, phase, reads: mod.reads[phase], fence: this.newFence() }, work);
  }

  /** Says that the mod changed a place, without a layer. */
  mark(mod: Mod, table: Table, place: Place): void {
    this.vm.heap.allowance -= RECORD_BYTES;
    mod.marks.push({ table, place, phase: this.activity.phase });
  }

  read(table: Table, key: Key | undefined): void {
    const { reads, mod } = this.activity;
    if (mod === undefined || table.owner !== mod || this.activity.origin) reads?.add(table, key);
  }

  write(table: Table, place: Place, value: Value): void {
    this.onWrite?.(table, place, value);
    const { vm } = this;
    const { mod: settingUp, origin, isDeferred } = this.activity;
    const isSetUp = settingUp !== undefined && vm.heap.owner === settingUp;
    const isShared = table.stamp < 0 || (isDeferred && value instanceof LuaFunction);
    const writer = isSetUp ? settingUp : isShared ? asMod(runningOwner(vm)) : undefined;
    if (writer && !writer.isDiscarded && writer.id !== table.owner?.id) {
      if (isSetUp && !origin) this.onSetUpWrite(table);
      // A constructor, or a task that it starts, would wrap a function again for each rebuilding.
      const cause = isSetUp ? origin : value instanceof LuaFunction ? (origin ?? this.cause()) : undefined;
      cause?.group.writers.add(writer);
      this.record(table, place, value, writer);
    } else if (table.stamp < 0 && this.slots.find(table, place)) {
      this.record(table, place, value, writer?.isDiscarded ? undefined : writer);
    } else {
      table.storeAt(place, value);
    }
  }

  ignores(table: Table, key: Key): boolean {
    const owner = this.vm.frame.closure?.prototype.chunk.owner;
    return owner !== undefined && !asMod(owner) && !this.slots.find(table, key);
  }

  private record(table: Table, place: Place, value: Value, owner: Owner | undefined, isStored = false): void {
    const slot = this.slots.open(table, place);
    const { phase } = this.activity;
    const { top } = slot;
    const isReplaceable = (layer: Layer) =>
      layer.owner === owner &&
      layer.kind === "write" &&
      layer.phase === phase &&
      layer.isActive &&
      !layer.chain;
    if (top !== slot.base && isReplaceable(top)) {
      top.value = value;
    } else {
      // Two mods that take turns at a counter must not make an ever longer history.
      const earlier = slot.layers.findLast(
        (layer) => isReplaceable(layer) && !(layer.value instanceof LuaFunction),
      );
      if (earlier) slot.remove([earlier]);
      slot.add(new Layer(slot, owner, "write", value));
    }
    try {
      slot.apply(isStored);
    } catch (refusal) {
      this.slots.discard([slot.top]);
      throw refusal;
    }
  }

  private listOf(layer: Layer): Set<Layer> {
    return asMod(layer.owner)?.layers ?? this.foreignLayers;
  }

  private enlist(layer: Layer): void {
    const mod = asMod(layer.owner);
    layer.phase = this.activity.phase;
    this.vm.heap.allowance -= RECORD_BYTES;
    if (layer.phase !== Phase.Play || layer.slot.table.stamp < 0) {
      this.listOf(layer).add(layer);
    } else if (mod) {
      const count = mod.passingLayers.push(new WeakRef(layer));
      if (count % 4096 === 0) mod.passingLayers = mod.passingLayers.filter((reference) => reference.deref());
    }
  }

  private begin(activity: Activity): void {
    const { heap } = this.vm;
    this.activity = activity;
    heap.stamp = activity.isStock ? 0 : this.clock;
    heap.readFence = activity.reads ? activity.fence : -1;
    heap.writeFence = activity.mod || activity.isDeferred ? activity.fence : 0;
  }
}
