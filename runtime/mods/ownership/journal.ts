import type { Layer, LayerObserver } from "../../bridge/slots.js";
import type { Place } from "../../vm/heap.js";
import type { Table } from "../../vm/table.js";
import type { Key } from "../../vm/values.js";
import type { Vm } from "../../vm/vm.js";
import { asMod, LoadPhase, type Mod, RECORD_BYTES } from "../model/mod.js";
import type { Reads } from "../model/reads.js";
import type { Build } from "./build.js";

/** Work that a reload may have to do again. */
export interface Activity {
  /** The mod that is setting up. Its writes to older tables are journaled. */
  readonly mod?: Mod | undefined;
  readonly phase: LoadPhase;
  readonly reads?: Reads | undefined;
  /** Tables with a lower stamp were there before the work began. */
  readonly fence: number;
  /** The tables that the host's libraries make count as older than any mod. */
  readonly isLibrary?: boolean;
  /** A set-up put it off with a task. The functions that it writes to older tables are journaled. */
  readonly isDeferred?: boolean;
  /** The entity that is being built. */
  readonly build?: Build | undefined;
}

const PLAY: Activity = { phase: LoadPhase.Play, fence: 0 };

/** Knows what work is under way, notes what that reads, and lists each layer with its owner. */
export class Journal implements LayerObserver {
  activity = PLAY;
  /** Counts fences, and so tells which of two pieces of work began first. */
  clock = 0;
  /** What the host and scripts wrote over a mod's layers. */
  readonly foreignLayers = new Set<Layer>();

  constructor(private readonly vm: Vm) {}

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
  setUp<T>(mod: Mod, phase: LoadPhase, work: () => T): T {
    return this.within({ mod, phase, reads: mod.reads[phase], fence: this.newFence() }, work);
  }

  /** Says that the mod changed a place, without a layer. */
  mark(mod: Mod, table: Table, place: Place): void {
    this.vm.heap.allowance -= RECORD_BYTES;
    mod.marks.push({ table, place, phase: this.activity.phase });
  }

  read(table: Table, key: Key | undefined): void {
    const { reads, mod } = this.activity;
    if (mod === undefined || table.owner !== mod || this.activity.build) reads?.add(table, key);
  }

  layerAdded(layer: Layer): void {
    const mod = asMod(layer.owner);
    layer.phase = this.activity.phase;
    this.vm.heap.allowance -= RECORD_BYTES;
    if (layer.phase !== LoadPhase.Play || layer.slot.table.stamp < 0) {
      this.listOf(layer).add(layer);
    } else if (mod) {
      const count = mod.passingLayers.push(new WeakRef(layer));
      if (count % 4096 === 0) mod.passingLayers = mod.passingLayers.filter((reference) => reference.deref());
    }
  }

  layerRemoved(layer: Layer): void {
    this.listOf(layer).delete(layer);
  }

  private listOf(layer: Layer): Set<Layer> {
    return asMod(layer.owner)?.layers ?? this.foreignLayers;
  }

  private begin(activity: Activity): void {
    const { heap } = this.vm;
    this.activity = activity;
    heap.stamp = activity.isLibrary ? 0 : this.clock;
    heap.readFence = activity.reads ? activity.fence : -1;
    heap.writeFence = activity.mod || activity.isDeferred ? activity.fence : 0;
  }
}
