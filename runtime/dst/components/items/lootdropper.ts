import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { componentOf, scriptGlobal } from "../support/helpers.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    lootdropper?: LootDropper;
  }
}

interface Weighted {
  prefab: string;
  weight: number;
}

interface Recipe {
  ingredients: { type: string; amount: number }[];
  numtogive?: number;
}

type SharedTable = [prefab: string, chance: number][];

/** What an entity leaves behind: fixed, chance and weighted loot, and part of its recipe. */
export class LootDropper extends Component {
  loot?: string[];
  /** Each with `prefab` and `chance`. */
  chanceloot?: { prefab: string; chance: number }[];
  /** A key of `LootTables`. */
  chanceloottable?: string;
  ifnotchanceloot?: { prefab: string }[];
  /** Each with `prefab` and `weight`. */
  randomloot?: Weighted[];
  randomhauntedloot?: Weighted[];
  numrandomloot?: number;
  chancerandomloot?: number;
  droprecipeloot = true;
  lootsetupfn?: (lootdropper: LootDropper) => void;
  min_speed?: number;
  max_speed?: number;
  y_speed?: number;
  y_speed_variance?: number;
  y_offset?: number;

  /** Clears chance and random loot. */
  SetLoot(prefabs?: string[]): void {
    this.loot = prefabs;
    this.chanceloot = undefined;
    this.ClearRandomLoot();
  }

  AddChanceLoot(prefab: string, chance: number): void {
    this.chanceloot = [...(this.chanceloot ?? []), { prefab, chance }];
  }

  AddIfNotChanceLoot(prefab: string): void {
    this.ifnotchanceloot = [...(this.ifnotchanceloot ?? []), { prefab }];
  }

  AddRandomLoot(prefab: string, weight: number): void {
    this.randomloot = [...(this.randomloot ?? []), { prefab, weight }];
  }

  AddRandomHauntedLoot(prefab: string, weight: number): void {
    this.randomhauntedloot = [...(this.randomhauntedloot ?? []), { prefab, weight }];
  }

  ClearRandomLoot(): void {
    this.randomloot = this.numrandomloot = undefined;
  }

  SetChanceLootTable(name?: string): void {
    this.chanceloottable = name;
  }

  /** `fn` gets this component before loot is chosen. */
  SetLootSetupFn(fn?: LootDropper["lootsetupfn"]): void {
    this.lootsetupfn = fn;
  }

  PickRandomLoot(): string | undefined {
    const haunted = this.inst.components.hauntable?.haunted ? this.randomhauntedloot : undefined;
    const choices = haunted ?? this.randomloot ?? [];
    let roll = this.world.random.next() * choices.reduce((sum, { weight }) => sum + weight, 0);
    for (const { prefab, weight } of choices) {
      roll -= weight;
      if (roll < 0) return prefab;
    }
    return undefined;
  }

  GetRecipeLoot({ ingredients, numtogive = 1 }: Recipe): string[] {
    const { inst, world } = this;
    const kept = tuning(world, inst.HasTag("burnt") ? "BURNT_HAMMER_LOOT_PERCENT" : "HAMMER_LOOT_PERCENT");
    const share = (kept * (inst.components.finiteuses?.GetPercent() ?? 1)) / numtogive;
    return Array.from(ingredients).flatMap(({ type, amount }) =>
      Array<string>(Math.max(0, Math.ceil(amount * share))).fill(type),
    );
  }

  GenerateLoot(): string[] {
    const { inst, world } = this;
    this.lootsetupfn?.(this);
    const loot: string[] = [];
    const draws = this.numrandomloot && this.rolls(this.chancerandomloot ?? 1) ? this.numrandomloot : 0;
    for (let draw = 1; draw <= draws; draw++) {
      const prefab = this.PickRandomLoot();
      if (prefab) loot.push(prefab);
    }
    loot.push(...this.rollChances(), ...(this.loot ?? []));
    const recipe =
      this.droprecipeloot &&
      inst.prefab &&
      scriptGlobal<Record<string, Recipe>>(world, "AllRecipes")?.[inst.prefab];
    if (recipe) loot.push(...this.GetRecipeLoot(recipe));
    if (inst.HasTag("burnt") && this.rolls(0.4)) loot.push("charcoal");
    return loot;
  }

  DropLoot(pt?: Point, prefabs = this.GenerateLoot()): void {
    const { inst } = this;
    const isCharred =
      componentOf<{ IsBurning(): boolean }>(inst, "burnable")?.IsBurning() && !inst.HasTag("structure");
    for (const prefab of [...prefabs]) this.SpawnLootPrefab(isCharred ? this.charred(prefab) : prefab, pt);
    this.world.root?.PushEvent("entity_droploot", { inst });
  }

  SpawnLootPrefab(prefab?: string, pt?: Point): Entity | undefined {
    const { inst } = this;
    const loot = prefab === undefined ? undefined : this.world.spawn(prefab);
    if (!loot) return undefined;
    const [item, source] = [loot.components.inventoryitem, inst.components.inventoryitem];
    if (source) item?.InheritMoisture(source.GetMoisture(), source.IsWet());
    else if (!item?.IsWet()) item?.InheritWorldWetnessAtTarget(inst);
    this.FlingItem(loot, pt);
    loot.PushEvent("on_loot_dropped", { dropper: inst });
    inst.PushEvent("loot_prefab_spawned", { loot });
    return loot;
  }

  FlingItem(loot?: Entity, { x, y, z }: Point = this.inst.GetPosition()): void {
    loot?.Transform?.SetPosition(x, y, z);
    if (!loot?.Physics) return;
    const { random } = this.world;
    const { min_speed = 0, max_speed = 2, y_speed = 8, y_speed_variance = 4, y_offset = 0 } = this;
    const angle = 2 * Math.PI * random.next();
    const speed = min_speed + random.next() * (max_speed - min_speed);
    const [dx, dz] = [Math.cos(angle), -Math.sin(angle)];
    const clear = this.inst.Physics ? loot.GetPhysicsRadius(0) + this.inst.GetPhysicsRadius(0) : 0;
    loot.Physics.Teleport(x + dx * clear, y + y_offset, z + dz * clear);
    loot.Physics.SetVel(dx * speed, y_speed + y_speed_variance * (2 * random.next() - 1), dz * speed);
    loot.components.inventoryitem?.SetLanded(false, true);
  }

  private rolls(chance: number): boolean {
    return chance >= 1 || this.world.random.next() < chance;
  }

  /** Sure things do not keep the consolation loot away. */
  private rollChances(): string[] {
    const tables = this.chanceloottable
      ? scriptGlobal<Record<string, SharedTable>>(this.world, "LootTables")
      : undefined;
    const shared = Array.from(tables?.[this.chanceloottable ?? ""] ?? [], ([prefab, chance]) => ({
      prefab,
      chance,
    }));
    const won = [...(this.chanceloot ?? []), ...shared].filter(({ chance }) => this.rolls(chance));
    const consolation = won.some(({ chance }) => chance < 1) ? [] : (this.ifnotchanceloot ?? []);
    if (consolation.length > 0) this.inst.PushEvent("ifnotchanceloot");
    return [...won, ...consolation].map(({ prefab }) => prefab);
  }

  private charred(prefab: string): string {
    const overrides: Record<string, string | undefined> = tuning(this.world, "BURNED_LOOT_OVERRIDES");
    const cooked = [`${prefab}_cooked`, `cooked${prefab}`].find((name) =>
      this.world.delegate.findPrefab(name),
    );
    return overrides[prefab] ?? cooked ?? "ash";
  }
}
