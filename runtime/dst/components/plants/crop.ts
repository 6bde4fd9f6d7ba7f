import type { Entity, Task } from "../../engine/entity.js";
import { type Callback, handOver, weather } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    crop?: Crop;
  }
}

const PERIOD = 2;

/** A plant that ripens once, by daylight and warmth, and is gone when harvested. */
export class Crop extends TaggedComponent {
  declare matured: boolean;
  product_prefab?: string;
  growthpercent = 0;
  rate = 1 / 120;
  grower?: Entity;
  task?: Task;
  onmatured?: Callback;
  onharvest?: Callback<[product?: Entity, harvester?: Entity]>;

  static {
    TaggedComponent.watch(Crop, "matured");
  }

  constructor(inst: Entity) {
    super(inst);
    this.matured = false;
  }

  SetOnMatureFn(fn?: Crop["onmatured"]): void {
    this.onmatured = fn;
  }

  SetOnHarvestFn(fn?: Crop["onharvest"]): void {
    this.onharvest = fn;
  }

  IsReadyForHarvest(): boolean {
    return this.matured;
  }

  StartGrowing(product: string, seconds: number, grower?: Entity, percent = 0): void {
    this.product_prefab = product;
    this.rate = 1 / seconds;
    this.grower = grower;
    this.growthpercent = percent;
    this.matured = false;
    this.Resume();
  }

  Resume(): void {
    if (!this.matured) this.task ??= this.every(PERIOD, () => this.DoGrow(PERIOD));
  }

  DoGrow(dt: number, ignoreLight?: boolean): boolean {
    if (this.matured) return false;
    const { world } = this;
    const { isnight, israining, precipitationrate = 1, temperature = 20 } = weather(world);
    if ((isnight && !ignoreLight) || temperature < tuning(world, "MIN_CROP_GROW_TEMP")) return true;
    this.advance(dt * (israining ? 1 + tuning(world, "CROP_RAIN_BONUS") * precipitationrate : 1));
    return true;
  }

  Fertilize(fertilizer: Entity): boolean {
    if (this.matured) return false;
    this.advance(fertilizer.components.fertilizer?.fertilizervalue ?? 0);
    return true;
  }

  Mature(): void {
    this.task?.Cancel();
    this.task = undefined;
    this.matured = true;
    this.onmatured?.(this.inst);
  }

  Harvest(harvester?: Entity): [boolean, Entity | undefined] {
    if (!this.matured) return [false, undefined];
    const [product] = handOver(this.inst, this.product_prefab, 1, harvester);
    this.matured = false;
    this.onharvest?.(this.inst, product, harvester);
    this.inst.Remove();
    return [true, product];
  }

  override LongUpdate(dt: number): void {
    if (this.task) this.DoGrow(dt, true);
  }

  override OnSave(): object {
    return {
      prefab: this.product_prefab,
      percent: this.growthpercent,
      rate: this.rate,
      matured: this.matured,
    };
  }

  override OnLoad({
    prefab,
    percent,
    rate = this.rate,
    matured,
  }: {
    prefab?: string;
    percent?: number;
    rate?: number;
    matured?: boolean;
  }): void {
    if (prefab) this.StartGrowing(prefab, 1 / rate, this.grower, percent);
    if (matured) this.Mature();
  }

  protected tags() {
    return [this.matured ? "readyforharvest" : "notreadyforharvest"];
  }

  private advance(seconds: number): void {
    this.growthpercent = Math.min(1, this.growthpercent + seconds * this.rate);
    if (this.growthpercent === 1) this.Mature();
  }
}
