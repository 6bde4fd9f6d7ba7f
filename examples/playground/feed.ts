// Where the mods come from: the page itself, or the server of `moonhook dev`.

import { byId } from "./dom.js";

/** Its files are in base 64. */
export interface PackedMod {
  readonly id: string;
  readonly files: Record<string, string>;
}

export interface Delivery {
  /** Every mod that there is. */
  readonly ids: readonly string[];
  readonly changed: readonly PackedMod[];
}

function showLink(state: "static" | "live" | "lost", text: string): void {
  Object.assign(byId("link"), { className: state, textContent: text });
}

export function followMods(deliver: (delivery: Delivery) => void): void {
  const packed = byId("packed-mods").textContent;
  if (packed) {
    const mods: PackedMod[] = JSON.parse(packed);
    showLink("static", "No server");
    deliver({ ids: mods.map(({ id }) => id), changed: mods });
    return;
  }
  // It reconnects by itself, and then gets every mod again.
  const events = new EventSource("events");
  events.onopen = () => showLink("live", "Watching files");
  events.onerror = () => showLink("lost", "Waiting for the server");
  events.onmessage = ({ data }) => deliver(JSON.parse(data));
}
