import type { Layer } from "../../bridge/slots.js";

/** Takes layers out of force, or puts them back. */
export function setActive(layers: Iterable<Layer>, isActive: boolean): void {
  const changing = [...layers].filter((layer) => layer.isActive !== isActive);
  const slots = new Set(changing.map(({ slot }) => slot));
  for (const slot of slots) slot.catchUp();
  for (const layer of changing) layer.isActive = isActive;
  for (const slot of slots) slot.apply();
}
