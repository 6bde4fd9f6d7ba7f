import { callForResults, truthy } from "../../../declarations/callbacks.js";
import { type Point, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { bufferAction, goAndDo } from "../support/actions.js";
import { scriptGlobal } from "../support/helpers.js";
import { tuning } from "../support/tuning.js";
import { canPayCharacterCost, payCharacterCost } from "./builder/costs.js";
import { groundOf } from "./ground.js";
import { findRecipe, type Ingredient, type Recipe, reaches, type TechLevels } from "./recipe.js";

declare module "../../../world/entity.js" {
  interface Components {
    builder?: Builder;
  }
}

/** For each prefab that a recipe needs, how many to take from which stack. */
type Materials = Record<string, Map<Entity, number>>;

interface Saved {
  recipes?: string[];
  buffered_builds?: Record<string, unknown>;
}

const PROTOTYPER_RANGE = 4;
const BONUS_TREES = ["SCIENCE", "MAGIC", "ANCIENT", "SEAFARING", "FISHING", "SHADOW"] as const;

type BonusField = `${Lowercase<(typeof BONUS_TREES)[number]>}_bonus`;

const prototyperOf = (inst: Entity | undefined) => inst?.components.prototyper;

/** Makes items and structures from recipes. */
export class Builder extends Component {
  recipes: string[] = [];
  /** Knows every recipe, and pays nothing. */
  freebuildmode = false;
  current_prototyper?: Entity;
  science_bonus = 0;
  magic_bonus = 0;
  ancient_bonus = 0;
  seafaring_bonus = 0;
  fishing_bonus = 0;
  shadow_bonus = 0;
  private levels?: TechLevels;
  /** The levels above zero at the last look, as text. */
  private lastSeen = "";

  /** The structures that are paid for, by name. */
  buffered_builds: Record<string, unknown> = {};
  /** Multiplies what recipes cost. */
  ingredientmod = 1;
  /** Gets the builder and the product. */
  onBuild?: (inst: Entity, product: Entity) => void;

  constructor(inst: Entity) {
    super(inst);
    inst.StartUpdatingComponent(this);
  }

  get accessible_tech_trees(): TechLevels {
    this.levels ??= { ...scriptGlobal<{ NONE: TechLevels }>(this.world, "TECH")?.NONE };
    return this.levels;
  }

  set accessible_tech_trees(levels: TechLevels) {
    this.levels = levels;
  }

  // The recipes that it has learnt, and those that a station nearby puts within reach.

  KnowsRecipe(named?: Recipe | string): boolean {
    const recipe = findRecipe(this.world, named);
    if (!recipe) return false;
    if (this.freebuildmode) return true;
    if (!this.qualifiesFor(recipe)) return false;
    return this.recipes.includes(recipe.name) || reaches(this.GetTechBonuses(), recipe.level);
  }

  /** Whether it has the recipe's tag and skill. */
  CanLearn(name?: string): boolean {
    const recipe = findRecipe(this.world, name);
    return recipe !== undefined && this.qualifiesFor(recipe);
  }

  AddRecipe(name: string): void {
    if (!this.recipes.includes(name)) this.recipes.push(name);
  }

  RemoveRecipe(name: string): void {
    const index = this.recipes.indexOf(name);
    if (index >= 0) this.recipes.splice(index, 1);
  }

  UnlockRecipe(name: string): void {
    const recipe = findRecipe(this.world, name);
    if (!recipe || recipe.nounlock) return;
    this.inst.components.sanity?.DoDelta(tuning(this.world, "SANITY_MED"));
    this.AddRecipe(name);
    this.inst.PushEvent("unlockrecipe", { recipe: name });
  }

  UnlockRecipesForTech(levels: TechLevels): void {
    for (const recipe of Object.values(
      scriptGlobal<Record<string, Recipe>>(this.world, "AllRecipes") ?? {},
    )) {
      if (reaches(levels, recipe.level) && !this.KnowsRecipe(recipe)) this.UnlockRecipe(recipe.name);
    }
  }

  /** Turns `freebuildmode` on, or off again. */
  GiveAllRecipes(): void {
    this.freebuildmode = !this.freebuildmode;
    this.inst.PushEvent("unlockrecipe");
  }

  GetTechBonuses(): TechLevels {
    return Object.fromEntries(
      BONUS_TREES.map((tree) => [tree, this[`${tree.toLowerCase()}_bonus` as BonusField] ?? 0]),
    );
  }

  EvaluateTechTrees(): void {
    const { inst } = this;
    const station = this.findStation();
    if (station !== this.current_prototyper) {
      if (this.current_prototyper?.IsValid()) prototyperOf(this.current_prototyper)?.TurnOff(inst);
      this.current_prototyper = station;
      prototyperOf(station)?.TurnOn(inst);
    }
    const levels = { ...prototyperOf(station)?.trees };
    for (const [tree, bonus] of Object.entries(this.GetTechBonuses()))
      levels[tree] = (levels[tree] ?? 0) + bonus;
    const seen = String(Object.entries(levels).filter(([, level]) => level > 0));
    if (seen === this.lastSeen) return;
    this.lastSeen = seen;
    this.levels = undefined;
    inst.PushEvent("techtreechange", { level: Object.assign(this.accessible_tech_trees, levels) });
  }

  ActivateCurrentResearchMachine(recipe?: Recipe): void {
    prototyperOf(this.current_prototyper)?.Activate(this.inst, recipe);
  }

  // Paying and building.

  HasIngredients(named?: Recipe | string): boolean {
    const recipe = findRecipe(this.world, named);
    if (!recipe) return false;
    if (this.freebuildmode) return true;
    const { ingredients = [], character_ingredients = [], tech_ingredients = [] } = recipe;
    const { inventory } = this.inst.components;
    return (
      Array.from(ingredients).every((one) => inventory?.Has(one.type, this.costOf(one), true)[0]) &&
      Array.from(character_ingredients).every((one) => this.HasCharacterIngredient(one)[0]) &&
      Array.from(tech_ingredients).every((one) => this.HasTechIngredient(one)[0])
    );
  }

  /** The same as `HasIngredients`. */
  CanBuild(name?: string): boolean {
    return this.HasIngredients(name);
  }

  HasCharacterIngredient(ingredient: Ingredient): [boolean, number] {
    return canPayCharacterCost(this.inst, ingredient);
  }

  HasTechIngredient({ type, amount }: Ingredient): [boolean, number] {
    const level = this.accessible_tech_trees[type.replace(/_material$/, "").toUpperCase()] ?? 0;
    return [level >= amount, level];
  }

  GetIngredients(name: string): Materials | undefined {
    const recipe = findRecipe(this.world, name);
    const { inventory } = this.inst.components;
    if (!recipe) return undefined;
    const materials: Materials = {};
    for (const one of Array.from(recipe.ingredients ?? [])) {
      if (inventory && one.amount > 0)
        materials[one.type] = inventory.GetItemByName(one.type, this.costOf(one), true);
    }
    return materials;
  }

  RemoveIngredients(materials: Materials = {}, name?: string): void {
    if (this.freebuildmode) return;
    const { inst } = this;
    for (const [item, count] of Object.values(materials).flatMap((stacks) => [...stacks])) {
      for (let taken = 0; taken < count; taken++)
        item.components.inventoryitem?.RemoveFromOwner(false)?.Remove();
    }
    const recipe = findRecipe(this.world, name);
    for (const one of Array.from(recipe?.character_ingredients ?? [])) payCharacterCost(inst, one);
    inst.PushEvent("consumeingredients", { recipe });
  }

  IsBuildBuffered(name = ""): boolean {
    return Object.hasOwn(this.buffered_builds, name) && truthy(this.buffered_builds[name]);
  }

  /** Pays for a structure in advance. */
  BufferBuild(name: string): void {
    const recipe = findRecipe(this.world, name);
    if (!recipe?.placer || this.IsBuildBuffered(name) || !this.HasIngredients(recipe)) return;
    if (!this.KnowsRecipe(recipe)) {
      if (!this.canPrototype(recipe)) return;
      this.prototype(recipe);
    }
    this.RemoveIngredients(this.GetIngredients(name), name);
    this.buffered_builds[name] = true;
  }

  /** For items. */
  MakeRecipeFromMenu(recipe: Recipe, skin?: string): void {
    if (recipe.placer || !this.HasIngredients(recipe)) return;
    if (this.KnowsRecipe(recipe)) this.MakeRecipe(recipe, undefined, undefined, skin);
    else if (this.canPrototype(recipe))
      this.MakeRecipe(recipe, undefined, undefined, skin, () => this.prototype(recipe));
  }

  /** For buffered structures. */
  MakeRecipeAtPoint(recipe: Recipe, pt: Point, rot?: number, skin?: string): void {
    if (!recipe.placer || !this.IsBuildBuffered(recipe.name)) return;
    // A recipe that only a station offers is never learnt, but it may be carried away once paid for.
    if (!recipe.nounlock && !this.KnowsRecipe(recipe)) return;
    if (groundOf(this.world).CanDeployRecipeAtPoint(pt, recipe, rot)) this.MakeRecipe(recipe, pt, rot, skin);
  }

  /** Walks there, and builds. */
  MakeRecipe(recipe?: Recipe, pt?: Point, rot?: number, skin?: string, onsuccess?: () => void): boolean {
    if (!recipe) return false;
    const { inst } = this;
    inst.PushEvent("makerecipe", { recipe });
    if (!this.IsBuildBuffered(recipe.name) && !this.HasIngredients(recipe)) return false;
    const pos = this.placeFor(pt);
    const details = { pos, recipe: recipe.name, distance: recipe.build_distance, rotation: rot };
    const act = bufferAction(inst, "BUILD", details);
    if (act) {
      act.skin = skin;
      if (onsuccess) act.AddSuccessAction(onsuccess);
      goAndDo(inst, act);
    } else if (this.DoBuild(recipe.name, pos, rot, skin)[0]) {
      onsuccess?.();
    }
    return true;
  }

  /** At once. The string says why not. */
  DoBuild(name: string, pt?: Point, rot?: number, skin?: string): [boolean, string?] {
    const { inst } = this;
    const recipe = findRecipe(this.world, name);
    if (!recipe || !(this.IsBuildBuffered(name) || this.HasIngredients(recipe))) return [false];
    const pos = this.placeFor(pt);
    const [isAllowed, reason] = recipe.canbuild
      ? callForResults(recipe.canbuild, recipe, inst, pos, rot)
      : [true];
    if (!truthy(isAllowed)) return [false, reason];

    if (this.IsBuildBuffered(name)) delete this.buffered_builds[name];
    else this.RemoveIngredients(this.GetIngredients(name), name);
    inst.PushEvent("refreshcrafting");
    const product = this.world.spawn(recipe.product ?? name);
    if (!product) return [false];
    product.Transform?.SetPosition(pos.x, pos.y, pos.z);
    if (product.components.inventoryitem) this.deliver(product, recipe, skin);
    else this.erect(product, recipe, pos, rot, skin);
    if (this.onBuild) this.onBuild(inst, product);
    if (product.OnBuilt) product.OnBuilt(product, inst);
    return [true];
  }

  override OnUpdate(): void {
    this.EvaluateTechTrees();
  }

  override OnSave(): Saved {
    return { recipes: [...this.recipes], buffered_builds: { ...this.buffered_builds } };
  }

  override OnLoad({ recipes = [], buffered_builds }: Saved): void {
    for (const name of Array.from(recipes)) this.AddRecipe(name);
    Object.assign(this.buffered_builds, buffered_builds);
  }

  /** Whether a station lets it make the recipe for the first time. */
  private canPrototype(recipe: Recipe): boolean {
    this.EvaluateTechTrees();
    return reaches(this.accessible_tech_trees, recipe.level) && this.CanLearn(recipe.name);
  }

  private prototype(recipe: Recipe): void {
    this.ActivateCurrentResearchMachine(recipe);
    this.UnlockRecipe(recipe.name);
  }

  private qualifiesFor({ builder_tag, builder_skill }: Recipe): boolean {
    const skills = this.inst.components.skilltreeupdater;
    if (builder_skill && !skills?.IsActivated(builder_skill)) return false;
    return !builder_tag || this.inst.HasTag(builder_tag);
  }

  private findStation(): Entity | undefined {
    const { inst, world } = this;
    // Most worlds have no station, and a search in every tick would cost them dearly.
    if (!world.tagged.first("prototyper")) return undefined;
    return world.sim
      .FindEntities(...inst.GetPosition().Get(), PROTOTYPER_RANGE, ["prototyper"], ["INLIMBO", "fire"])
      .find((other) => {
        const station = prototyperOf(other);
        return station && (!station.restrictedtag || inst.HasTag(station.restrictedtag));
      });
  }

  private costOf({ amount }: Ingredient): number {
    return Math.max(1, Math.round(amount * this.ingredientmod));
  }

  private placeFor(pt: Point | undefined): Vector3 {
    return pt ? new Vector3(pt.x, pt.y, pt.z) : this.inst.GetPosition();
  }

  private erect(item: Entity, recipe: Recipe, pos: Vector3, rot = 0, skin?: string): void {
    const { inst } = this;
    item.Transform?.SetRotation(rot);
    inst.PushEvent("buildstructure", { item, recipe, skin });
    inst.PushEvent("onbuildstructure", { item, pos });
    item.PushEvent("onbuilt", { builder: inst, pos });
  }

  private deliver(item: Entity, recipe: Recipe, skin?: string): void {
    const { inst } = this;
    inst.PushEvent("builditem", { item, recipe, skin, prototyper: this.current_prototyper });
    const count = recipe.numtogive ?? 1;
    const { stackable, equippable } = item.components;
    if (count > 1) stackable?.SetStackSize(count);
    const copies = Array.from({ length: stackable ? 0 : count - 1 }, () =>
      this.world.spawn(item.prefab ?? ""),
    );
    const inventory = recipe.dropitem ? undefined : inst.components.inventory;
    const pos = item.GetPosition();
    for (const one of [item, ...copies]) {
      one?.Transform?.SetPosition(pos.x, pos.y, pos.z);
      const isWanted = equippable && !inventory?.GetEquippedItem(equippable.equipslot);
      if (!(isWanted && inventory?.Equip(one))) inventory?.GiveItem(one, undefined, pos);
    }
  }
}
