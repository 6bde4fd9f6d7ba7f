import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { type Callback, handOver, weather } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    dryer?: Dryer;
  }
}

/** A rack. It dries one dryable at a time, except in the rain. */
export class Dryer extends TaggedComponent {
  declare product?: string;
  declare ingredient?: string;
  protectedfromrain?: boolean;
  onstartdrying?: Callback<[ingredient: string]>;
  ondonedrying?: Callback<[product?: string]>;
  onharvest?: Callback;
  private readonly drying = new Countdown(this, () => {
    this.ingredient = undefined;
    this.ondonedrying?.(this.inst, this.product);
  });

  static {
    TaggedComponent.watch(Dryer, "product", "ingredient");
  }

  constructor(inst: Entity) {
    super(inst);
    this.retag();
    this.WatchWorldState("israining", () => this.pauseIfRaining());
  }

  SetStartDryingFn(fn?: Dryer["onstartdrying"]): void {
    this.onstartdrying = fn;
  }

  SetDoneDryingFn(fn?: Dryer["ondonedrying"]): void {
    this.ondonedrying = fn;
  }

  SetOnHarvestFn(fn?: Dryer["onharvest"]): void {
    this.onharvest = fn;
  }

  IsDrying(): boolean {
    return this.ingredient !== undefined;
  }

  IsDone(): boolean {
    return this.product !== undefined && !this.IsDrying();
  }

  IsPaused(): boolean {
    return this.drying.isPaused;
  }

  GetTimeToDry(): number {
    return this.drying.left ?? 0;
  }

  CanDry(item?: Entity): boolean {
    return this.product === undefined && Boolean(item?.HasTag("dryable"));
  }

  Pause(): void {
    this.drying.pause();
  }

  Resume(): void {
    this.drying.resume();
  }

  StartDrying(item: Entity): boolean {
    const { dryable } = item.components;
    if (!dryable || !this.CanDry(item)) return false;
    item.Remove();
    this.hang(item.prefab ?? "", dryable.GetProduct(), dryable.GetDryTime());
    return true;
  }

  Harvest(harvester?: Entity): boolean {
    if (!this.IsDone()) return false;
    handOver(this.inst, this.product, 1, harvester);
    this.product = undefined;
    this.onharvest?.(this.inst);
    return true;
  }

  override LongUpdate(dt: number): void {
    this.drying.skip(dt);
  }

  override OnSave(): object {
    return { ingredient: this.ingredient, product: this.product, remainingtime: this.drying.left };
  }

  override OnLoad({
    ingredient,
    product,
    remainingtime,
  }: {
    ingredient?: string;
    product?: string;
    remainingtime?: number;
  }): void {
    this.product = product;
    if (ingredient === undefined) this.ondonedrying?.(this.inst, product);
    else this.hang(ingredient, product, remainingtime);
  }

  protected tags() {
    return [this.IsDrying() && "drying", this.IsDone() && "dried", !this.product && "candry"];
  }

  private hang(ingredient: string, product?: string, seconds = 0): void {
    this.ingredient = ingredient;
    this.product = product;
    this.drying.start(seconds);
    this.pauseIfRaining();
    this.onstartdrying?.(this.inst, ingredient);
  }

  private pauseIfRaining(): void {
    if (weather(this.world).israining && !this.protectedfromrain) this.Pause();
    else this.Resume();
  }
}
