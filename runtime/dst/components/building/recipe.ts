import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import type { World } from "../../engine/world.js";

export const DEFAULT_MIN_SPACING = 3.2;
export const BUILDMODE_WATER = 2;

export type TechLevels = Record<string, number>;

export interface Ingredient {
  type: string;
  amount: number;
}

/** What native code reads of a script's `Recipe`. */
export interface Recipe {
  name: string;
  product?: string;
  ingredients?: Ingredient[];
  character_ingredients?: Ingredient[];
  tech_ingredients?: Ingredient[];
  level?: TechLevels;
  placer?: string;
  min_spacing?: number;
  numtogive?: number;
  nounlock?: boolean;
  builder_tag?: string;
  builder_skill?: string;
  dropitem?: boolean;
  build_mode?: number;
  build_distance?: number;
  testfn?: RecipeTest;
  canbuild?: BuildTest;
}

type RecipeTest = (pt: Point, rotation: number) => unknown;
type BuildTest = (recipe: Recipe, builder: Entity, pt?: Point, rotation?: number) => [unknown, string?];

/** Takes a recipe or its name. */
export function findRecipe(world: World, recipe: Recipe | string | undefined): Recipe | undefined {
  if (typeof recipe !== "string") return recipe;
  return (world.globals.GetValidRecipe as ((name: string) => Recipe | undefined) | undefined)?.(recipe);
}

export function reaches(levels: TechLevels, needed: TechLevels = {}): boolean {
  return Object.entries(needed).every(([tree, level]) => (levels[tree] ?? 0) >= level);
}
