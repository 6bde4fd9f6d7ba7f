import type { Entity, Runtime } from "moonhook";
import { GOLDEN_ANGLE } from "./scene.js";

export interface Supply {
  readonly prefab: string;
  readonly label: string;
  /** The prefab whose art stands for it, if not its own. */
  readonly icon?: string;
  /** The entry of its spellbook to cast, from 1. */
  readonly spell?: number;
}

const SPAWN_DISTANCE = 5;

/** Gives the player anything for free, in the way that suits it: to build, to place, to wear, or to face. */
export class Supplies {
  /** What is being placed. Another follows each one, until the player gives up. */
  chosen: Supply | undefined;
  #isUsedUp = false;
  #spawned = 0;

  constructor(private readonly runtime: Runtime) {
    const { player, events } = runtime.world;
    for (const event of ["onbuildstructure", "deployitem"]) {
      player?.ListenForEvent(event, () => {
        this.#isUsedUp = true;
      });
    }
    // A reload may rebuild the player, and these privileges are not saved.
    events.on("reloaded", () => this.#empower());
    this.#empower();
  }

  take(supply: Supply): void {
    const { player } = this.runtime.world;
    if (!player || player.HasTag("playerghost")) return;
    this.putAway();
    const recipe = this.runtime.call<[{ placer?: string }?]>("GetValidRecipe", supply.prefab)[0];
    if (recipe?.placer) this.runtime.call("DoRecipeClick", player, recipe);
    else this.#handOver(player, supply);
    const { playercontroller, inventory } = player.components;
    if (playercontroller?.placer ?? inventory?.GetActiveItem()) this.chosen = supply;
  }

  putAway(): void {
    const { playercontroller, inventory } = this.runtime.world.player?.components ?? {};
    this.chosen = undefined;
    this.#isUsedUp = false;
    playercontroller?.CancelPlacement();
    playercontroller?.CancelAOETargeting();
    inventory?.ReturnActiveItem();
  }

  /** For between frames. */
  restock(): void {
    if (this.#isUsedUp && this.chosen) this.take(this.chosen);
    this.#isUsedUp = false;
  }

  #empower(): void {
    const { player } = this.runtime.world;
    player?.AddTag("shadowmagic");
    // Or the spiders would eat whoever is busy in the editor.
    player?.AddTag("spiderdisguise");
    if (player?.components.builder) player.components.builder.freebuildmode = true;
  }

  #handOver(player: Entity, { prefab, spell }: Supply): void {
    const { inventory } = player.components;
    const carried = inventory?.FindItems((item) => item.prefab === prefab)[0];
    const item = carried ?? this.#spawnNear(player, prefab);
    const { inventoryitem, deployable, equippable, spellbook, fueled, combat } = item.components;
    if (item.HasTag("hostile")) combat?.SetTarget(player);
    if (!inventory || !inventoryitem) return;
    if (deployable) inventory.GiveActiveItem(item);
    else if (equippable) inventory.Equip(item);
    else if (!carried) inventory.GiveItem(item);
    if (spell === undefined || !spellbook?.SelectSpell(spell)) return;
    fueled?.SetPercent(1);
    spellbook.items?.[spell - 1]?.execute?.(item);
  }

  #spawnNear(player: Entity, prefab: string): Entity {
    const { x, z } = player.GetPosition();
    const angle = this.#spawned++ * GOLDEN_ANGLE - 0.6;
    return this.runtime.spawn(
      prefab,
      x + SPAWN_DISTANCE * Math.cos(angle),
      z + SPAWN_DISTANCE * Math.sin(angle),
    );
  }
}
