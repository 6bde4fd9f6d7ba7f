import type { Entity } from "../../engine/entity.js";
import { numberOr } from "../fighting/fighting.js";
import { clamp } from "../support/helpers.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    edible?: Edible;
  }
}

/** Food. It is worth less once stale, and less again once spoiled. */
export class Edible extends TaggedComponent {
  healthvalue = 10;
  hungervalue = 10;
  sanityvalue = 0;
  declare foodtype?: string;
  declare secondaryfoodtype?: string;
  degrades_with_spoilage = true;
  stale_hunger = tuning(this.world, "STALE_FOOD_HUNGER");
  stale_health = tuning(this.world, "STALE_FOOD_HEALTH");
  spoiled_hunger = tuning(this.world, "SPOILED_FOOD_HUNGER");
  spoiled_health = tuning(this.world, "SPOILED_FOOD_HEALTH");
  temperaturedelta = 0;
  temperatureduration = 0;
  chill = 0;
  nochill?: boolean;
  spice?: string;
  oneaten?: Callback<[eater?: Entity]>;
  gethealthfn?: Callback<[eater?: Entity], number | undefined>;
  getsanityfn?: Edible["gethealthfn"];

  static {
    TaggedComponent.watch(Edible, "foodtype", "secondaryfoodtype");
  }

  constructor(inst: Entity) {
    super(inst);
    this.foodtype = "GENERIC";
  }

  SetOnEatenFn(fn?: Edible["oneaten"]): void {
    this.oneaten = fn;
  }

  SetGetHealthFn(fn?: Edible["gethealthfn"]): void {
    this.gethealthfn = fn;
  }

  SetGetSanityFn(fn?: Edible["getsanityfn"]): void {
    this.getsanityfn = fn;
  }

  GetHealth(eater?: Entity): number {
    const value = numberOr(this.gethealthfn?.(this.inst, eater), this.healthvalue);
    return value > 0 ? value * this.byAge(eater, 1, this.stale_health, this.spoiled_health) : value;
  }

  GetHunger(eater?: Entity): number {
    const kept = this.hungervalue > 0 ? this.byAge(eater, 1, this.stale_hunger, this.spoiled_hunger) : 1;
    return this.hungervalue * kept * (eater?.components.foodaffinity?.GetAffinity(this.inst) ?? 1);
  }

  GetSanity(eater?: Entity): number {
    const value = numberOr(this.getsanityfn?.(this.inst, eater), this.sanityvalue);
    return this.byAge(eater, value, Math.min(value, 0), Math.min(value, -tuning(this.world, "SANITY_SMALL")));
  }

  AddChill(seconds: number): void {
    if (this.temperaturedelta > 0 && !this.nochill)
      this.chill = clamp(this.chill + seconds / this.temperatureduration, 0, 1);
  }

  OnEaten(eater?: Entity): void {
    this.oneaten?.(this.inst, eater);
    if (this.temperaturedelta && this.temperatureduration && this.chill < 1) {
      eater?.components.temperature?.SetTemperatureInBelly(
        this.temperaturedelta * (1 - this.chill),
        this.temperatureduration,
      );
    }
    this.inst.PushEvent("oneaten", { eater });
  }

  override OnSave(): object | undefined {
    return this.chill > 0 ? { chill: this.chill } : undefined;
  }

  override OnLoad({ chill = 0 }: { chill?: number }): void {
    this.chill = chill;
  }

  protected tags() {
    return [this.foodtype, this.secondaryfoodtype].map((type) => type && `edible_${type}`);
  }

  private byAge(eater: Entity | undefined, fresh: number, stale: number, spoiled: number): number {
    const { perishable } = this.inst.components;
    if (!this.degrades_with_spoilage || eater?.components.eater?.ignoresspoilage) return fresh;
    if (perishable?.IsStale()) return stale;
    return perishable?.IsSpoiled() ? spoiled : fresh;
  }
}
