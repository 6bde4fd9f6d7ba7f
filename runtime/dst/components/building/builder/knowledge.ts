import { declareClass } from "../../../../declarations/declare.js";
import { Component } from "../../../engine/component.js";
import type { Entity } from "../../../engine/entity.js";
import { scriptGlobal } from "../../support/peers.js";
import { tuning } from "../../support/tuning.js";
import { findRecipe, type Recipe, reaches, type TechLevels } from "../recipe.js";

const PROTOTYPER_RANGE = 4;
const BONUS_TREES = ["SCIENCE", "MAGIC", "ANCIENT", "SEAFARING", "FISHING", "SHADOW"] as const;

type BonusField = `${Lowercase<(typeof BONUS_TREES)[number]>}_bonus`;

const prototyperOf = (inst: Entity | undefined) => inst?.components.prototyper;

/** The recipes that a builder has learnt, and those that a station nearby puts within reach. */
export class BuilderKnowledge extends Component {
  static override readonly api = declareClass<BuilderKnowledge>({
    name: "BuilderKnowledge",
    doc: "The recipes that a builder has learnt, and those that a station nearby puts within reach.",
    fields: {
      recipes: "string[]",
      freebuildmode: "boolean? // Knows every recipe, and pays nothing.",
      accessible_tech_trees: "table",
      current_prototyper: "EntityScript?",
      science_bonus: "number",
      magic_bonus: "number",
      ancient_bonus: "number",
      seafaring_bonus: "number",
      fishing_bonus: "number",
      shadow_bonus: "number",
    },
    methods: {
      KnowsRecipe: "(recipe?: string | table): boolean",
      CanLearn: "(name?: string): boolean // Whether it has the recipe's tag and skill.",
      AddRecipe: "(name: string)",
      RemoveRecipe: "(name: string)",
      UnlockRecipe: "(name: string)",
      UnlockRecipesForTech: "(levels: table)",
      GiveAllRecipes: "() // Turns `freebuildmode` on, or off again.",
      GetTechBonuses: "(): table",
      EvaluateTechTrees: "()",
      ActivateCurrentResearchMachine: "(recipe?: table)",
    },
  });

  recipes: string[] = [];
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

  get accessible_tech_trees(): TechLevels {
    this.levels ??= { ...scriptGlobal<{ NONE: TechLevels }>(this.world, "TECH")?.NONE };
    return this.levels;
  }

  set accessible_tech_trees(levels: TechLevels) {
    this.levels = levels;
  }

  KnowsRecipe(named?: Recipe | string): boolean {
    const recipe = findRecipe(this.world, named);
    if (!recipe) return false;
    if (this.freebuildmode) return true;
    if (!this.qualifiesFor(recipe)) return false;
    return this.recipes.includes(recipe.name) || reaches(this.GetTechBonuses(), recipe.level);
  }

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

  override OnUpdate(): void {
    this.EvaluateTechTrees();
  }

  /** Whether a station lets it make the recipe for the first time. */
  protected canPrototype(recipe: Recipe): boolean {
    this.EvaluateTechTrees();
    return reaches(this.accessible_tech_trees, recipe.level) && this.CanLearn(recipe.name);
  }

  protected prototype(recipe: Recipe): void {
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
}
