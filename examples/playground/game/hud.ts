import type { Entity } from "moonhook";
import type { Catalogue } from "../art/catalogue.js";
import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";
import type { Controls } from "./controls.js";
import { iconOf } from "./palette.js";

const sizeOf = (item: Entity) => item.components.stackable?.stacksize ?? 1;

function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The player's health and pockets, and what a click would do. */
export class Hud {
  #pocketsShown = "";

  constructor(
    private readonly bench: Workbench,
    private readonly controls: Controls,
    private readonly catalogue: Catalogue,
  ) {
    byId("revive").onclick = () => this.#act((player) => player.PushEvent("respawnfromghost"));
    // A screen takes the controls, so the player would seem stuck for no reason.
    bench.runtime.world.events.on("screenPushed", (name) => {
      const text = `the screen "${name}" is open, but not drawn here; Esc closes most screens`;
      if (name !== "HUD") bench.reported.send({ kind: "warning", text, place: {} });
    });
  }

  update(): void {
    const { player } = this.bench.runtime.world;
    if (!player) return;
    const { currenthealth = 0, maxhealth = 1 } = player.components.health ?? {};
    byId("health-bar").style.width = `${(100 * currenthealth) / maxhealth}%`;
    setText(byId("health"), `${Math.ceil(currenthealth)} / ${Math.ceil(maxhealth)}`);
    byId("revive").hidden = !player.HasTag("playerghost");
    this.#showPockets(player);
    this.#showHint(player);
  }

  #act(action: (player: Entity) => void): void {
    const { player } = this.bench.runtime.world;
    if (player) this.bench.attempt(() => action(player));
    byId("world").focus();
  }

  #showPockets({ components: { inventory } }: Entity): void {
    const worn = inventory?.equipment ?? [];
    const items = [...worn, ...(inventory?.itemslots.values() ?? [])];
    const state = `${worn.length} ${items.map((item) => `${item.GUID}:${sizeOf(item)}`)}`;
    if (state === this.#pocketsShown) return;
    this.#pocketsShown = state;
    const slots = items.map((item) => {
      const onclick = () =>
        this.#act(({ components }) => {
          if (item.components.deployable) components.inventory?.GiveActiveItem(item);
          else components.inventory?.UseItemFromInvTile(item);
        });
      return h(
        "button",
        { onclick, title: item.GetDisplayName(), ariaPressed: String(worn.includes(item)) },
        iconOf(this.catalogue, String(item.prefab)),
        sizeOf(item) > 1 && h("span", {}, String(sizeOf(item))),
      );
    });
    fill(byId("pockets"), ...slots);
  }

  #showHint({ components: { playercontroller } }: Entity): void {
    const { pointer, hovered } = this.controls;
    const hint = byId("hint");
    hint.hidden = !pointer || !hovered;
    if (!pointer || !hovered) return;
    const left = playercontroller?.GetLeftMouseAction()?.GetActionString();
    const right = playercontroller?.RMBaction?.GetActionString();
    const lines = [hovered.GetDisplayName(), left && `Click: ${left}`, right && `Right click: ${right}`];
    setText(hint, lines.filter(Boolean).join("\n"));
    hint.style.translate = `${pointer.left + 16}px ${pointer.top + 16}px`;
  }
}
