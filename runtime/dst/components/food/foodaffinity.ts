import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    foodaffinity?: FoodAffinity;
  }
}

/** Favourite foods, which fill more. Of several bonuses the best counts. */
export class FoodAffinity extends Component {
  prefab_affinities = new Map<string, number>();
  tag_affinities = new Map<string, number>();
  foodtype_affinities = new Map<string, number>();

  AddPrefabAffinity(prefab: string, bonus = 1): void {
    this.prefab_affinities.set(prefab, bonus);
  }

  AddTagAffinity(tag: string, bonus = 1): void {
    this.tag_affinities.set(tag, bonus);
  }

  AddFoodtypeAffinity(type: string, bonus = 1): void {
    this.foodtype_affinities.set(type, bonus);
  }

  RemovePrefabAffinity(prefab: string): void {
    this.prefab_affinities.delete(prefab);
  }

  RemoveTagAffinity(tag: string): void {
    this.tag_affinities.delete(tag);
  }

  RemoveFoodtypeAffinity(type: string): void {
    this.foodtype_affinities.delete(type);
  }

  HasPrefabAffinity(food: Entity): boolean {
    return this.prefab_affinities.has(food.prefab ?? "");
  }

  HasAffinity(food: Entity): boolean {
    return this.GetAffinity(food) !== undefined;
  }

  GetAffinity(food: Entity): number | undefined {
    const bonuses = [
      this.prefab_affinities.get(food.prefab ?? ""),
      this.foodtype_affinities.get(food.components.edible?.foodtype ?? ""),
      ...[...this.tag_affinities].map(([tag, bonus]) => (food.HasTag(tag) ? bonus : undefined)),
    ].filter((bonus) => bonus !== undefined);
    return bonuses.length > 0 ? Math.max(...bonuses) : undefined;
  }
}
