import type { Layer } from "../../bridge/slots.js";
import type { Core } from "../core.js";
import type { Mod } from "../mod.js";

/** Takes layers out of force, or puts them back. */
export function setActive(layers: Iterable<Layer>, isActive: boolean): void {
  const changing = [...layers].filter((layer) => layer.isActive !== isActive);
  const slots = new Set(changing.map(({ slot }) => slot));
  for (const slot of slots) slot.catchUp();
  for (const layer of changing) layer.isActive = isActive;
  for (const slot of slots) slot.apply();
}

/** Undoes, for good, all that a mod owns but its entities. */
export function discard({ bridge, origins, faults }: Core, mod: Mod): void {
  mod.isDiscarded = true;
  for (const effect of mod.effects) effect.end();
  const layers = mod.allLayers();
  bridge.slots.discard(layers);
  for (const { writers, contributors } of origins.groups.values()) {
    writers.delete(mod);
    contributors.delete(mod);
  }
  origins.disown(mod);
  faults.condemned.delete(mod);
  // Its old functions may live on in the world's state, and they hold on to it.
  mod.postInits.clear();
  mod.marks.length = mod.reads.length = mod.passingLayers.length = 0;
}
