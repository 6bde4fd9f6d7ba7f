import type { Entity } from "../../engine/entity.js";
import { numberOr } from "../fighting/fighting.js";
import { Countdown } from "../support/countdown.js";
import { type Callback, handOver, weather } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    pickable?: Pickable;
  }
}

interface Saved {
  picked?: boolean;
  transplanted?: boolean;
  paused?: boolean;
  caninteractwith?: boolean;
  cycles_left?: number;
  max_cycles?: number;
  time?: number;
}

/** Yields a product and grows it back. Once transplanted it goes barren unless fertilized. */
export class Pickable extends TaggedComponent {
  declare canbepicked?: boolean;
  declare caninteractwith: boolean;
  declare cycles_left?: number;
  declare quickpick?: boolean;
  declare jostlepick?: boolean;
  product?: string;
  numtoharvest = 1;
  baseregentime?: number;
  regentime?: number;
  max_cycles?: number;
  protected_cycles?: number;
  transplanted = false;
  paused = false;
  droppicked?: boolean;
  dropheight?: number;
  remove_when_picked?: boolean;
  use_lootdropper_for_product?: unknown;
  onpickedfn?: Callback<[picker?: Entity, loot?: Entity | Entity[]]>;
  onregenfn?: Callback;
  makeemptyfn?: Callback;
  makefullfn?: Callback;
  makebarrenfn?: Callback<[wasEmpty: boolean]>;
  ontransplantfn?: Callback;
  getregentimefn?: Callback;
  private readonly regrowth = new Countdown(this, () => this.Regen());

  static {
    TaggedComponent.watch(
      Pickable,
      "canbepicked",
      "caninteractwith",
      "cycles_left",
      "quickpick",
      "jostlepick",
    );
  }

  constructor(inst: Entity) {
    super(inst);
    this.caninteractwith = true;
  }

  SetOnPickedFn(fn?: Pickable["onpickedfn"]): void {
    this.onpickedfn = fn;
  }

  SetOnRegenFn(fn?: Pickable["onregenfn"]): void {
    this.onregenfn = fn;
  }

  SetMakeEmptyFn(fn?: Pickable["makeemptyfn"]): void {
    this.makeemptyfn = fn;
  }

  SetMakeFullFn(fn?: Pickable["makefullfn"]): void {
    this.makefullfn = fn;
  }

  SetMakeBarrenFn(fn?: Pickable["makebarrenfn"]): void {
    this.makebarrenfn = fn;
  }

  ChangeProduct(value?: string): void {
    this.product = value;
  }

  SetUp(product?: string, regentime?: number, count = 1): void {
    this.canbepicked = true;
    this.product = product;
    this.baseregentime = this.regentime = regentime;
    this.numtoharvest = count;
  }

  CanBePicked(): boolean {
    return Boolean(this.canbepicked);
  }

  IsBarren(): boolean {
    return this.cycles_left === 0;
  }

  CanBeFertilized(): boolean {
    return this.IsBarren();
  }

  Pause(): void {
    this.paused = true;
    this.regrowth.pause();
  }

  Resume(): void {
    this.paused = false;
    this.regrowth.resume();
  }

  Regen(): void {
    this.regrowth.stop();
    this.canbepicked = true;
    this.onregenfn?.(this.inst);
    this.makefullfn?.(this.inst);
  }

  FinishGrowing(): boolean {
    const isGrowing = this.regrowth.isRunning;
    if (isGrowing) this.Regen();
    return isGrowing;
  }

  MakeEmpty(): void {
    this.canbepicked = false;
    this.makeemptyfn?.(this.inst);
    this.regrow();
  }

  MakeBarren(): void {
    const wasEmpty = !this.canbepicked;
    this.cycles_left = 0;
    this.canbepicked = false;
    this.regrowth.stop();
    this.makebarrenfn?.(this.inst, wasEmpty);
  }

  OnTransplant(): void {
    this.transplanted = true;
    this.ontransplantfn?.(this.inst);
  }

  Fertilize(fertilizer?: Entity): boolean {
    this.inst.components.burnable?.StopSmoldering();
    this.cycles_left = this.max_cycles;
    this.protected_cycles = fertilizer?.components.fertilizer?.withered_cycles;
    this.MakeEmpty();
    return true;
  }

  ConsumeCycles(count: number): void {
    if (this.transplanted && this.cycles_left) this.cycles_left = Math.max(0, this.cycles_left - count);
  }

  Pick(picker?: Entity): [boolean, Entity[] | undefined] {
    if (!this.canbepicked || !this.caninteractwith) return [false, undefined];
    const { inst } = this;
    this.ConsumeCycles(1);
    const taker = this.droppicked ? undefined : picker;
    const looter = this.use_lootdropper_for_product ? inst.components.lootdropper : undefined;
    const products = looter
      ? [...looter.GenerateLoot()].flatMap((prefab) => handOver(inst, prefab, 1, taker))
      : handOver(inst, this.product, this.numtoharvest, taker);
    const loot = looter ? products : products[0];
    if (loot) picker?.PushEvent("picksomething", { object: inst, loot });
    this.canbepicked = false;
    this.regrow();
    this.onpickedfn?.(inst, picker, loot);
    inst.PushEvent("picked", { picker, loot, plant: inst });
    if (this.remove_when_picked) inst.Remove();
    return [true, products];
  }

  override LongUpdate(dt: number): void {
    this.regrowth.skip(dt);
  }

  override OnSave(): Saved {
    const { transplanted, paused, caninteractwith, cycles_left, max_cycles } = this;
    return {
      picked: !this.canbepicked,
      transplanted,
      paused,
      caninteractwith,
      cycles_left,
      max_cycles,
      time: this.regrowth.left,
    };
  }

  override OnLoad(data: Saved): void {
    this.transplanted = Boolean(data.transplanted);
    this.caninteractwith = data.caninteractwith ?? true;
    this.cycles_left = data.cycles_left ?? this.cycles_left;
    this.max_cycles = data.max_cycles ?? this.max_cycles;
    this.canbepicked = !data.picked;
    if (this.IsBarren()) this.makebarrenfn?.(this.inst, true);
    else (data.picked ? this.makeemptyfn : this.makefullfn)?.(this.inst);
    if (data.time === undefined) this.regrowth.stop();
    else this.regrowth.start(data.time);
    if (data.paused) this.Pause();
  }

  protected tags() {
    return [
      this.canbepicked && this.caninteractwith && "pickable",
      this.IsBarren() && "barren",
      this.quickpick && "quickpick",
      this.jostlepick && "jostlepick",
    ];
  }

  private regrow(): void {
    if (this.baseregentime === undefined || this.IsBarren()) return;
    this.regentime = numberOr(this.getregentimefn?.(this.inst), this.baseregentime);
    this.regrowth.start(
      this.regentime * (weather(this.world).isspring ? tuning(this.world, "SPRING_GROWTH_MODIFIER") : 1),
    );
    if (this.paused) this.regrowth.pause();
  }
}
