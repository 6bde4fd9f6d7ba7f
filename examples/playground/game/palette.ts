import type { Catalogue } from "../art/catalogue.js";
import { paintSprite } from "../art/stamps.js";
import { byId, fill, h } from "../dom.js";
import type { Workbench } from "../workbench.js";
import type { Supplies, Supply } from "./supplies.js";

const named = (labels: Record<string, string>): Supply[] =>
  Object.entries(labels).map(([prefab, label]) => ({ prefab, label }));

const STOCK: Record<string, Supply[]> = {
  Build: named({
    treasurechest: "Chest",
    researchlab: "Machine",
    wall_stone_item: "Stone wall",
    wall_wood_item: "Wood wall",
    pinecone: "Pine cone",
    trap_teeth: "Tooth trap",
    dug_trap_starfish: "Starfish",
  }),
  Gear: named({
    axe: "Axe",
    pickaxe: "Pickaxe",
    hammer: "Hammer",
    farm_hoe: "Hoe",
    spear: "Spear",
    shadow_battleaxe: "Battleaxe",
    wathgrithr_shield: "Shield",
    armorwood: "Armour",
  }),
  Spells: named({
    shadowworker: "Worker",
    shadowprotector: "Protector",
    shadow_trap: "Trap",
    shadow_pillar: "Pillars",
  }).map(({ prefab, label }, at) => ({ prefab: "waxwelljournal", label, icon: prefab, spell: at + 1 })),
  Spawn: named({
    spider: "Spider",
    dummy: "Dummy",
    evergreen: "Tree",
    rock1: "Boulder",
    trap_vines: "Vines",
  }),
};

export function iconOf(catalogue: Catalogue, prefab: string): HTMLCanvasElement {
  return paintSprite(catalogue.forPrefab(prefab), 64);
}

/** The stock items and the mods' own, a group at a time. */
export class Palette {
  #group = "Build";
  #buttons = new Map<Supply, HTMLButtonElement>();

  constructor(
    private readonly bench: Workbench,
    private readonly supplies: Supplies,
    private readonly catalogue: Catalogue,
  ) {
    bench.changed.listen(() => this.#render());
    this.#render();
  }

  showChosen(): void {
    for (const [{ prefab }, button] of this.#buttons) {
      const isChosen = String(prefab === this.supplies.chosen?.prefab);
      if (button.ariaPressed !== isChosen) button.ariaPressed = isChosen;
    }
  }

  #fromMods(): Supply[] {
    const { mods } = this.bench.runtime;
    const prefabs = mods.list().flatMap(({ id }) => mods.prefabs(id));
    return prefabs
      .filter((prefab) => !/(?:placer|fx|classified)$/.test(prefab))
      .map((prefab) => ({ prefab, label: prefab.replaceAll("_", " ") }));
  }

  #render(): void {
    const fromMods = this.#fromMods();
    const groups = fromMods.length > 0 ? { ...STOCK, "From mods": fromMods } : STOCK;
    if (!(this.#group in groups)) this.#group = "Build";
    const tabs = Object.keys(groups).map((name) => {
      const onclick = () => {
        this.#group = name;
        this.#render();
        byId("world").focus();
      };
      return h("button", { onclick, ariaPressed: String(name === this.#group) }, name);
    });
    const shown = STOCK[this.#group] ?? fromMods;
    this.#buttons = new Map(shown.map((supply) => [supply, this.#button(supply)]));
    fill(byId("palette"), h("div.groups", {}, ...tabs), h("div.supplies", {}, ...this.#buttons.values()));
  }

  #button(supply: Supply): HTMLButtonElement {
    const onclick = () => {
      this.bench.attempt(() => this.supplies.take(supply));
      byId("world").focus();
    };
    const icon = iconOf(this.catalogue, supply.icon ?? supply.prefab);
    return h("button", { onclick, title: supply.prefab }, icon, h("span", {}, supply.label));
  }
}
