import { hostSideOf } from "../../bridge/backings.js";
import { ArrayBacking } from "../../bridge/collection-backings.js";
import type { ListEdit } from "../../bridge/list-edits.js";
import { Layer, type Slots } from "../../bridge/slots.js";
import type { DeclaredMethod, NativeObserver } from "../../bridge/supervision.js";
import { LuaFunction } from "../../vm/functions.js";
import { METATABLE, type Place, type TableObserver } from "../../vm/heap.js";
import { runningOwner } from "../../vm/stack.js";
import { Table } from "../../vm/table.js";
import type { Key, Owner, Value } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import type { Profiler } from "../inspection/profiler.js";
import { asMod, type Mod } from "../model/mod.js";
import type { BuildTracker } from "./builds.js";
import type { Journal } from "./journal.js";

/** Turns mods' writes to shared tables into layers, which can be undone. */
export class WriteRecorder implements TableObserver, NativeObserver {
  watchesCalls = false;

  constructor(
    private readonly vm: Vm,
    private readonly slots: Slots,
    private readonly journal: Journal,
    private readonly builds: BuildTracker,
    private readonly profiler: Profiler,
    private readonly game: { readonly guardsHost: boolean; changesObject(method: DeclaredMethod): boolean },
  ) {}

  /** While `work` runs, a native method that changes an entity counts as a write that cannot be undone. */
  watchingCalls(work: () => void): void {
    this.watchesCalls = true;
    try {
      work();
    } finally {
      this.watchesCalls = false;
    }
  }

  calling(object: object, method: DeclaredMethod): void {
    if (this.game.changesObject(method)) this.builds.noteChange(object, false);
  }

  assigning(table: Table, name: string, value: Value): void {
    this.profiler.noteWrite(table, name, value);
    const { build, fence } = this.journal.activity;
    const isOwnEntity = build !== undefined && table.stamp >= fence;
    const mod = asMod(runningOwner(this.vm));
    if (mod && !isOwnEntity) this.record(table, name, value, mod, true);
  }

  read(table: Table, key: Key | undefined): void {
    this.journal.read(table, key);
  }

  caller(): Owner | undefined {
    const { owner } = this.vm.heap;
    return (this.journal.activity.mod === owner && owner) || runningOwner(this.vm);
  }

  write(table: Table, place: Place, value: Value): void {
    this.profiler.noteWrite(table, place, value);
    const { backing } = table;
    const isHostData = place !== METATABLE && hostSideOf(table)?.isHostData?.(place) === true;
    const writer = this.writerOf(table, value, isHostData);
    const isUndoable = this.noteWrite(table, value, writer);
    const edit =
      isUndoable && backing instanceof ArrayBacking && place !== METATABLE && backing.editFor(place, value);
    if (edit) this.slots.edit(table, writer as Mod, edit);
    else if (isUndoable) this.record(table, place, value, writer);
    else if (table.stamp < 0 && !isHostData && this.slots.find(table, place))
      this.record(table, place, value, writer?.isDiscarded ? undefined : writer);
    else table.storeAt(place, value);
  }

  editing(table: Table, edit: ListEdit, value: Value): void {
    const writer = table.stamp < this.vm.heap.writeFence ? this.writerOf(table, value, true) : undefined;
    if (writer && this.noteWrite(table, value, writer)) this.slots.edit(table, writer, edit);
    else edit.apply();
  }

  ignores(table: Table, key: Key): boolean {
    const owner = this.vm.frame.closure?.prototype.chunk.owner;
    return owner !== undefined && !asMod(owner) && !this.slots.find(table, key);
  }

  /** The mod that the write would go with. */
  private writerOf(table: Table, value: Value, isHostData: boolean): Mod | undefined {
    const { vm } = this;
    const { mod: settingUp, isDeferred } = this.journal.activity;
    if (settingUp !== undefined && vm.heap.owner === settingUp) return settingUp;
    // In play, what a mod does to a host's data is the game's state, like the damage that it deals.
    const isState = isHostData && this.game.guardsHost && !(value instanceof LuaFunction);
    const isShared = table.stamp < 0 || (isDeferred && value instanceof LuaFunction);
    return isShared && !isState ? asMod(runningOwner(vm)) : undefined;
  }

  /** Whether the write is to be undone with that mod. If so, entities that it bears on are told. */
  private noteWrite(table: Table, value: Value, writer: Mod | undefined): boolean {
    if (!writer || writer.isDiscarded || writer.id === table.owner?.id) return false;
    const { builds } = this;
    const { mod: settingUp, build } = this.journal.activity;
    const isSetUp = writer === settingUp && this.vm.heap.owner === writer;
    if (isSetUp && !build) builds.noteChange(objectOf(table), true);
    // A constructor, or a task that it starts, would wrap a function again for each rebuilding.
    const cause = isSetUp ? build : value instanceof LuaFunction ? (build ?? builds.cause) : undefined;
    cause?.group.writers.add(writer);
    return true;
  }

  private record(table: Table, place: Place, value: Value, owner: Owner | undefined, isStored = false): void {
    const slot = this.slots.open(table, place);
    const { phase } = this.journal.activity;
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
}

/** The native object behind a table; or, for a component written in Lua, what `noteChange` needs of it. */
function objectOf(table: Table): object {
  const inst = table.peek("inst");
  return table.backing?.target ?? { inst: inst instanceof Table ? inst.backing?.target : undefined };
}
