import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { hasStateTag } from "../support/helpers.js";
import { groundOf } from "./ground.js";
import type { Ingredient, Recipe, TechLevels } from "./recipe.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    builder?: BuilderReplica;
  }
}

/** The builder as the interface and previews use it. */
export class BuilderReplica extends Component {
  CanBuildAtPoint(pt: Point, recipe: Recipe, rot?: number): boolean {
    return groundOf(this.world).CanDeployRecipeAtPoint(pt, recipe, rot);
  }

  MakeRecipeAtPoint(recipe: Recipe, pt: Point, rot?: number, skin?: string): void {
    this.builder?.MakeRecipeAtPoint(recipe, pt, rot, skin);
  }

  MakeRecipeFromMenu(recipe: Recipe, skin?: string): void {
    this.builder?.MakeRecipeFromMenu(recipe, skin);
  }

  BufferBuild(name: string): void {
    this.builder?.BufferBuild(name);
  }

  IsBuildBuffered(name?: string): boolean {
    return this.builder?.IsBuildBuffered(name) ?? false;
  }

  KnowsRecipe(recipe?: Recipe | string): boolean {
    return this.builder?.KnowsRecipe(recipe) ?? false;
  }

  CanLearn(name?: string): boolean {
    return this.builder?.CanLearn(name) ?? false;
  }

  HasIngredients(recipe?: Recipe | string): boolean {
    return this.builder?.HasIngredients(recipe) ?? false;
  }

  CanBuild(name?: string): boolean {
    return this.HasIngredients(name);
  }

  HasCharacterIngredient(ingredient: Ingredient): [boolean, number] {
    return this.builder?.HasCharacterIngredient(ingredient) ?? [false, 0];
  }

  HasTechIngredient(ingredient: Ingredient): [boolean, number] {
    return this.builder?.HasTechIngredient(ingredient) ?? [false, 0];
  }

  GetTechTrees(): TechLevels {
    return this.builder?.accessible_tech_trees ?? {};
  }

  GetTechBonuses(): TechLevels {
    return this.builder?.GetTechBonuses() ?? {};
  }

  GetCurrentPrototyper(): Entity | undefined {
    return this.builder?.current_prototyper;
  }

  IngredientMod(): number {
    return this.builder?.ingredientmod ?? 1;
  }

  IsFreeBuildMode(): boolean {
    return Boolean(this.builder?.freebuildmode);
  }

  IsBusy(): boolean {
    return hasStateTag(this.inst, "busy");
  }

  private get builder() {
    return this.inst.components.builder;
  }
}
