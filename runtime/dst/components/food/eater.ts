import { callForResults } from "../../../declarations/callbacks.js";
import type { Entity } from "../../engine/entity.js";
import { sizeOf } from "../items/holder.js";
import { scriptGlobal } from "../support/helpers.js";
import { type Callback, takeOne } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    eater?: Eater;
  }
}

/** A food type, or a group of them. */
type Diet = string | { name: string; types: string[] };

const OMNIVORE = { name: "OMNI", types: ["MEAT", "VEGGIE", "INSECT", "SEEDS", "GENERIC", "GOODIES"] };

const typesOf = (diet: Diet): string[] => (typeof diet === "string" ? [diet] : [...diet.types]);

/** Has a diet, and turns food into health, hunger and sanity. */
export class Eater extends TaggedComponent {
  declare caneat: unknown[];
  preferseating: unknown[];
  preferseatingtags?: string[];
  strongstomach = false;
  eatsrawmeat = false;
  ignoresspoilage = false;
  nospoiledfood = false;
  eatwholestack = false;
  healthabsorption = 1;
  hungerabsorption = 1;
  sanityabsorption = 1;
  lasteattime?: number;
  oneatfn?: Callback<[food: Entity, feeder?: Entity]>;
  custom_stats_mod_fn?: Callback<
    [number, number, number, food: Entity, feeder: Entity],
    [number, number, number]
  >;

  static {
    TaggedComponent.watch(Eater, "caneat");
  }

  constructor(inst: Entity) {
    super(inst);
    const omnivore = scriptGlobal<{ OMNI?: Diet }>(this.world, "FOODGROUP")?.OMNI ?? OMNIVORE;
    this.caneat = [omnivore];
    this.preferseating = [omnivore];
  }

  SetOnEatFn(fn?: Eater["oneatfn"]): void {
    this.oneatfn = fn;
  }

  SetStrongStomach(value = false): void {
    this.strongstomach = value;
  }

  SetCanEatRawMeat(value = false): void {
    this.eatsrawmeat = value;
  }

  SetIgnoresSpoilage(value = false): void {
    this.ignoresspoilage = value;
  }

  SetRefusesSpoiledFood(value = false): void {
    this.nospoiledfood = value;
  }

  SetDiet(caneat: unknown[], prefers: unknown[] = caneat): void {
    this.caneat = caneat;
    this.preferseating = prefers;
  }

  SetAbsorptionModifiers(health: number, hunger: number, sanity: number): void {
    this.healthabsorption = health;
    this.hungerabsorption = hunger;
    this.sanityabsorption = sanity;
  }

  SetCanEatHorrible(): void {
    this.widenDiet("HORRIBLE");
  }

  SetCanEatGears(): void {
    this.widenDiet("GEARS");
  }

  SetCanEatRaw(): void {
    this.widenDiet("RAW");
  }

  SetPrefersEatingTag(tag: string): void {
    this.preferseatingtags = [...(this.preferseatingtags ?? []), tag];
  }

  TimeSinceLastEating(): number | undefined {
    return this.lasteattime === undefined ? undefined : this.world.clock.time - this.lasteattime;
  }

  HasBeen(seconds: number): boolean {
    return (this.TimeSinceLastEating() ?? seconds) >= seconds;
  }

  GetEdibleTags(): string[] {
    return (this.caneat as Diet[]).flatMap(typesOf).map((type) => `edible_${type}`);
  }

  TestFood(food: Entity | undefined, diet: unknown[]): boolean {
    return (
      Boolean(food?.components.edible) &&
      (diet as Diet[]).flatMap(typesOf).some((type) => food?.HasTag(`edible_${type}`))
    );
  }

  CanEat(food?: Entity): boolean {
    return this.TestFood(food, this.caneat);
  }

  PrefersToEat(food: Entity): boolean {
    if (this.nospoiledfood && food.components.perishable?.IsSpoiled()) return false;
    if (this.preferseatingtags && !food.HasOneOfTags(...this.preferseatingtags)) return false;
    return this.TestFood(food, this.preferseating);
  }

  DoFoodEffects(food: Entity): boolean {
    const isUsedToIt =
      (this.strongstomach && food.HasTag("monstermeat")) || (this.eatsrawmeat && food.HasTag("rawmeat"));
    return !isUsedToIt && !this.inst.components.foodaffinity?.HasPrefabAffinity(food);
  }

  Eat(food: Entity, feeder: Entity = this.inst): boolean | undefined {
    const { edible } = food.components;
    if (!edible || !this.PrefersToEat(food)) return undefined;
    const { inst } = this;
    const servings = this.eatwholestack ? sizeOf(food) : 1;
    const harm = (amount: number) => (amount >= 0 || this.DoFoodEffects(food) ? amount : 0);
    const plain: [number, number, number] = [
      harm(edible.GetHealth(inst)) * this.healthabsorption,
      edible.GetHunger(inst) * this.hungerabsorption,
      harm(edible.GetSanity(inst)) * this.sanityabsorption,
    ];
    const [health, hunger, sanity] = this.custom_stats_mod_fn
      ? callForResults<Parameters<NonNullable<Eater["custom_stats_mod_fn"]>>, typeof plain>(
          this.custom_stats_mod_fn,
          inst,
          ...plain,
          food,
          feeder,
        )
      : plain;
    if (health) inst.components.health?.DoDelta(health * servings, undefined, food.prefab);
    if (hunger) inst.components.hunger?.DoDelta(hunger * servings);
    if (sanity) inst.components.sanity?.DoDelta(sanity * servings);
    inst.PushEvent("oneat", { food, feeder });
    this.oneatfn?.(inst, food, feeder);
    edible.OnEaten(inst);
    if (food.IsValid()) (this.eatwholestack ? food : takeOne(food)).Remove();
    this.lasteattime = this.world.clock.time;
    return true;
  }

  override OnSave(): object | undefined {
    return this.lasteattime === undefined ? undefined : { time_since_eat: this.TimeSinceLastEating() };
  }

  override OnLoad({ time_since_eat = 0 }: { time_since_eat?: number }): void {
    this.lasteattime = this.world.clock.time - time_since_eat;
  }

  protected tags() {
    return (this.caneat as Diet[]).map((diet) => `${typeof diet === "string" ? diet : diet.name}_eater`);
  }

  private widenDiet(type: string): void {
    this.preferseating = [...this.preferseating, type];
    this.caneat = [...this.caneat, type];
  }
}
