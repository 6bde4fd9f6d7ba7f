import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity, Task } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";
import { multipliers } from "../support/source-modifier-list.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    fueled?: Fueled;
  }
}

type Callback = (inst: Entity) => void;

/** A tank that burns down over time, and may be topped up with fuel items. */
export class Fueled extends Component {
  consuming = false;
  no_sewing?: boolean;
  /** Fuel per second. */
  rate = 1;
  rate_modifiers = multipliers(this.inst);
  period = 1;
  sections = 1;
  bonusmult = 1;
  depleted?: Callback;
  /** Gets the new and old sections, the entity and the doer. */
  sectionfn?: (section: number, old: number, inst: Entity, doer?: Entity) => void;
  updatefn?: Callback;
  /** Gets the entity and a fuel item; scales its value. */
  multfn?: (inst: Entity, item: Entity) => number | undefined;
  cantakefuelitemfn?: (inst: Entity, item: Entity, doer?: Entity) => unknown;
  ontakefuelfn?: (inst: Entity, value: number) => void;
  ontakefuelitemfn?: (inst: Entity, item: Entity, value: number, doer?: Entity) => void;
  task?: Task;
  private capacity = 0;
  private level = 0;
  private primary: string | undefined = "BURNABLE";
  private secondary?: string;
  private isAccepting = false;
  private acceptTags: string[] = [];
  private firstPeriod?: number;
  private firstPeriodFull?: number;

  constructor(inst: Entity) {
    super(inst);
    this.showLevel();
  }

  get maxfuel(): number {
    return this.capacity;
  }

  set maxfuel(value: number) {
    this.capacity = value;
    this.showLevel();
  }

  get currentfuel(): number {
    return this.level;
  }

  set currentfuel(value: number) {
    this.level = value;
    this.showLevel();
  }

  get fueltype(): string | undefined {
    return this.primary;
  }

  set fueltype(value: string | undefined) {
    this.primary = value;
    this.showAccepted();
  }

  get secondaryfueltype(): string | undefined {
    return this.secondary;
  }

  set secondaryfueltype(value: string | undefined) {
    this.secondary = value;
    this.showAccepted();
  }

  get accepting(): boolean {
    return this.isAccepting;
  }

  set accepting(value: boolean) {
    this.isAccepting = value;
    this.showAccepted();
  }

  /** Raises the maximum if need be. */
  InitializeFuelLevel(fuel: number): void {
    const old = this.GetCurrentSection();
    if (this.maxfuel < fuel) this.maxfuel = fuel;
    this.currentfuel = fuel;
    this.reportSection(old);
  }

  DoDelta(amount: number, doer?: Entity): void {
    const old = this.GetCurrentSection();
    this.currentfuel = clamp(this.currentfuel + amount, 0, this.maxfuel);
    if (this.reportSection(old, doer) && this.currentfuel <= 0) this.depleted?.(this.inst);
    this.inst.PushEvent("percentusedchange", { percent: this.GetPercent() });
  }

  SetPercent(percent: number): void {
    this.DoDelta(percent * this.maxfuel - this.currentfuel);
  }

  MakeEmpty(): void {
    if (this.currentfuel > 0) this.DoDelta(-this.currentfuel);
  }

  GetPercent(): number {
    return this.maxfuel > 0 ? clamp(this.currentfuel / this.maxfuel, 0, 1) : 0;
  }

  IsEmpty(): boolean {
    return this.currentfuel <= 0;
  }

  IsFull(): boolean {
    return this.maxfuel > 0 && this.currentfuel >= this.maxfuel;
  }

  /** 0 when empty. */
  GetCurrentSection(): number {
    return this.IsEmpty() ? 0 : Math.min(Math.floor(this.GetPercent() * this.sections) + 1, this.sections);
  }

  GetSectionPercent(): number {
    return this.GetPercent() * this.sections - this.GetCurrentSection() + 1;
  }

  ChangeSection(count: number): void {
    // One short, so that a whole section from an edge does not land on the next edge.
    this.DoDelta((count * this.maxfuel) / this.sections - 1);
  }

  CanAcceptFuelItem(item?: Entity): boolean {
    const type = item?.components.fuel?.fueltype;
    return Boolean(this.accepting && type) && (type === this.fueltype || type === this.secondaryfueltype);
  }

  TakeFuelItem(item?: Entity, doer?: Entity): true | undefined {
    const { inst, cantakefuelitemfn } = this;
    const fuel = item?.components.fuel;
    if (!item || !fuel || !this.CanAcceptFuelItem(item)) return undefined;
    if (cantakefuelitemfn && !truthy(cantakefuelitemfn(inst, item, doer))) return undefined;
    const dampness = item.GetIsWet() ? tuning(this.world, "WET_FUEL_PENALTY") : 1;
    const fuelvalue = fuel.fuelvalue * this.bonusmult * dampness * (this.multfn?.(inst, item) ?? 1);
    this.DoDelta(fuelvalue, doer);
    fuel.Taken(inst);
    this.ontakefuelitemfn?.(inst, item, fuelvalue, doer);
    item.Remove();
    this.ontakefuelfn?.(inst, fuelvalue);
    inst.PushEvent("takefuel", { fuelvalue });
    return true;
  }

  StartConsuming(): void {
    this.consuming = true;
    if (this.task) return;
    const { period } = this;
    let dt = (this.IsFull() ? this.firstPeriodFull : undefined) ?? this.firstPeriod ?? period;
    const burn = () => {
      const elapsed = dt;
      dt = period;
      this.DoUpdate(elapsed);
    };
    this.task = this.every(period, burn, this.firstPeriod === undefined ? period : 0);
  }

  StopConsuming(): void {
    this.consuming = false;
    this.task?.Cancel();
    this.task = undefined;
  }

  DoUpdate(dt: number): void {
    if (this.consuming) this.DoDelta(-dt * this.rate * this.rate_modifiers.Get());
    if (this.IsEmpty()) this.StopConsuming();
    this.updatefn?.(this.inst);
  }

  /** Brings the first loss after a start forward. */
  SetFirstPeriod(seconds?: number, whenFull?: number): void {
    this.firstPeriod = seconds;
    this.firstPeriodFull = whenFull;
  }

  SetSections(count: number): void {
    this.sections = count;
  }

  SetDepletedFn(fn?: Callback): void {
    this.depleted = fn;
  }

  SetSectionCallback(fn?: Fueled["sectionfn"]): void {
    this.sectionfn = fn;
  }

  SetUpdateFn(fn?: Callback): void {
    this.updatefn = fn;
  }

  SetMultiplierFn(fn?: Fueled["multfn"]): void {
    this.multfn = fn;
  }

  SetCanTakeFuelItemFn(fn?: Fueled["cantakefuelitemfn"]): void {
    this.cantakefuelitemfn = fn;
  }

  /** `fn` gets the entity and the value. */
  SetTakeFuelFn(fn?: Fueled["ontakefuelfn"]): void {
    this.ontakefuelfn = fn;
  }

  /** `fn` gets the entity, the item, the value and the doer. */
  SetTakeFuelItemFn(fn?: Fueled["ontakefuelitemfn"]): void {
    this.ontakefuelitemfn = fn;
  }

  override LongUpdate(dt: number): void {
    this.DoUpdate(dt);
  }

  override OnSave(): object | undefined {
    return this.currentfuel === this.maxfuel ? undefined : { fuel: this.currentfuel };
  }

  override OnLoad({ fuel }: { fuel?: number }): void {
    if (fuel !== undefined) this.InitializeFuelLevel(Math.max(0, fuel));
  }

  override OnRemoveFromEntity(): void {
    this.StopConsuming();
    for (const tag of ["fueldepleted", "needssewing", ...this.acceptTags]) this.inst.RemoveTag(tag);
  }

  override GetDebugString(): string {
    return `${this.consuming ? "ON" : "OFF"} ${this.currentfuel.toFixed(2)}/${this.maxfuel.toFixed(2)}`;
  }

  private reportSection(oldsection: number, doer?: Entity): boolean {
    const newsection = this.GetCurrentSection();
    if (newsection === oldsection) return false;
    this.sectionfn?.(newsection, oldsection, this.inst, doer);
    this.inst.PushEvent("onfueldsectionchanged", { newsection, oldsection, doer });
    return true;
  }

  private showLevel(): void {
    const { inst } = this;
    const isLow = this.level < this.capacity;
    inst.AddOrRemoveTag("fueldepleted", this.level <= 0);
    inst.AddOrRemoveTag("needssewing", isLow && this.primary === "USAGE" && !this.no_sewing);
    inst.components.forgerepairable?.SetRepairable(isLow);
  }

  private showAccepted(): void {
    for (const tag of this.acceptTags) this.inst.RemoveTag(tag);
    const types = this.isAccepting ? [this.primary, this.secondary] : [];
    this.acceptTags = types.flatMap((type) => (type && type !== "USAGE" ? `${type}_fueled` : []));
    for (const tag of this.acceptTags) this.inst.AddTag(tag);
  }
}
