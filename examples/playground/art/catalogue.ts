import type { Entity } from "moonhook";
import { CREATURES } from "./creatures.js";
import { ITEMS } from "./items.js";
import { NATURE } from "./nature.js";
import { line, oval, type Sprite, type State, solid, standing } from "./shapes.js";
import { STRUCTURES } from "./structures.js";

const LONGEST_FIRST = Object.entries({ ...CREATURES, ...NATURE, ...STRUCTURES, ...ITEMS }).sort(
  ([a], [b]) => b.length - a.length,
);

/** For what has no art: a pouch, in a colour of its own. */
function pouch(name: string): Sprite {
  const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
  const colour = `hsl(${hue} 45% 62%)`;
  return standing(
    14,
    26,
    10,
    solid(colour, "M-6-22l3 6h6l3-6z"),
    solid(colour, oval(0, -8, 10, 9)),
    line("#f4efe4", 2, "M-4-16h8"),
  );
}

function stateOf(inst: Entity): State | undefined {
  const { mine, pickable, container, health } = inst.components;
  if (inst.HasTag("playerghost")) return "ghost";
  if (container?.opencount) return "open";
  const isSpent = mine?.issprung || (pickable && !inst.HasTag("pickable")) || health?.currenthealth === 0;
  return isSpent || inst.HasTag("stump") ? "spent" : undefined;
}

/** Finds art by the longest name within a prefab's, so that previews and most mods' things have some too. */
export class Catalogue {
  readonly #byPrefab = new Map<string, Sprite>();

  forPrefab(prefab: string): Sprite {
    const sprite =
      this.#byPrefab.get(prefab) ??
      LONGEST_FIRST.find(([name]) => prefab.includes(name))?.[1] ??
      pouch(prefab);
    this.#byPrefab.set(prefab, sprite);
    return sprite;
  }

  forEntity(inst: Entity): Sprite {
    const sprite = this.forPrefab(inst.isplayer ? "wilson" : String(inst.prefab));
    const state = sprite.states && stateOf(inst);
    return (state && sprite.states?.[state]) ?? sprite;
  }
}
