import type { Layer, Slots } from "../../bridge/slots.js";
import { LuaFunction } from "../../vm/functions.js";
import type { Value } from "../../vm/values.js";
import type { Mod } from "../model/mod.js";

/** What scripts and the host wrote over mods' layers. Unlike a mod, they cannot be run again on the new ones. */
export class HostWrites {
  /** Each function among them, with the one that it replaced. */
  private readonly wrapped = new Map<Layer, Value>();

  constructor(
    private readonly slots: Slots,
    private readonly layers: ReadonlySet<Layer>,
  ) {
    for (const layer of layers) {
      if (layer.kind === "write" && layer.value instanceof LuaFunction)
        this.wrapped.set(layer, layer.slot.valueUnder(layer));
    }
  }

  /** A wrapper goes around what is now under it. A plain value gives way to one that a new run has written. */
  refit(started: readonly Mod[]): void {
    for (const [layer, old] of this.wrapped) {
      const inner = layer.isRemoved ? undefined : layer.slot.valueUnder(layer);
      if (!(old instanceof LuaFunction && inner && layer.value instanceof LuaFunction)) continue;
      for (const { cells, index } of layer.value.upvalues) if (cells[index] === old) cells[index] = inner;
    }
    const isOutdated = ({ kind, value, slot }: Layer) =>
      kind === "write" &&
      typeof value !== "object" &&
      slot.layers.some(({ owner }) => started.includes(owner as Mod));
    this.slots.discard([...this.layers].filter(isOutdated));
  }
}
