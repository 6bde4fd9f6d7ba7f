import type { ModError } from "moonhook";
import { h } from "../dom.js";
import type { Place, Workbench } from "../workbench.js";

/** A place in the code. It opens in the editor, if it is a mod's. */
export function placeLink(bench: Workbench, place: Place): HTMLElement {
  const { mod, file, line } = place;
  const text = [mod, file].filter(Boolean).join("/") + (line ? `:${line}` : "");
  const isOpenable = mod !== undefined && file !== undefined;
  const name = isOpenable ? h("button", { onclick: () => bench.revealed.send(place) }, text) : text;
  return h("span.place", {}, name, text && " ");
}

export function explain({ reason, suggestion }: ModError): string {
  return suggestion === undefined ? reason : `${reason}; did you mean '${suggestion}'?`;
}
