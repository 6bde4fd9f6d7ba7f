import { truthy } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { clamp } from "../support/helpers.js";
import { bagOf, contentsOf, type Holder, sizeOf } from "./holder.js";

declare module "../../../world/entity.js" {
  interface Components {
    inventoryitem?: InventoryItem;
  }
}

const MAX_MOISTURE = 100;
/** A dry item turns wet at the first, and a wet one dry at the second. */
const WET_FROM = 35;
const DRY_FROM = 15;

/** Something that can be carried. Its moisture changes only when it is set. */
export class InventoryItem extends Component {
  canbepickedupalive = false;
  cangoincontainer = true;
  canonlygoinpocket = false;
  keepondeath = false;
  nobounce = false;
  /** It is lost if it lands on open water. */
  sinks = false;
  is_landed = false;
  pushlandedevents = true;
  /** Gets the item, the taker and where it was; true means it was used up. */
  onpickupfn?: (inst: Entity, taker?: Entity, from?: Point) => unknown;
  onputininventoryfn?: (inst: Entity, owner: Entity) => void;
  ondropfn?: (inst: Entity) => void;
  onactiveitemfn?: (inst: Entity, owner: Entity) => void;
  private holder?: Entity;
  private image?: string;
  private atlas?: string;
  private isPortable = true;
  private moisture = 0;
  private isWet = false;
  private takesMoisture = true;

  constructor(inst: Entity) {
    super(inst);
    this.canbepickedup = true;
    this.listen("stacksizechange", (_, change: object) =>
      this.owner?.PushEvent("stacksizechange", { ...change, item: inst }),
    );
    inst.StartUpdatingComponent(this);
  }

  /** The entity whose inventory or container holds it. */
  get owner(): Entity | undefined {
    return this.holder;
  }

  set owner(owner: Entity | undefined) {
    this.holder = owner;
    this.inst.replica.inventoryitem?.SetOwner(owner);
  }

  get imagename(): string | undefined {
    return this.image;
  }

  set imagename(name: string | undefined) {
    this.image = name;
    this.inst.replica.inventoryitem?.SetImage(name);
  }

  get atlasname(): string | undefined {
    return this.atlas;
  }

  set atlasname(name: string | undefined) {
    this.atlas = name;
    this.inst.replica.inventoryitem?.SetAtlas(name);
  }

  get canbepickedup(): boolean {
    return this.isPortable;
  }

  set canbepickedup(can: boolean) {
    this.isPortable = can;
    this.inst.replica.inventoryitem?.SetCanBePickedUp(can);
  }

  SetOnPickupFn(fn?: InventoryItem["onpickupfn"]): void {
    this.onpickupfn = fn;
  }

  /** `fn` gets the item and the owner. */
  SetOnPutInInventoryFn(fn?: InventoryItem["onputininventoryfn"]): void {
    this.onputininventoryfn = fn;
  }

  SetOnDroppedFn(fn?: InventoryItem["ondropfn"]): void {
    this.ondropfn = fn;
  }

  SetOnActiveItemFn(fn?: InventoryItem["onactiveitemfn"]): void {
    this.onactiveitemfn = fn;
  }

  SetOwner(owner?: Entity): void {
    this.owner = owner;
  }

  ClearOwner(): void {
    this.owner = undefined;
  }

  IsHeld(): boolean {
    return this.owner !== undefined;
  }

  IsHeldBy(holder?: Entity): boolean {
    return this.owner === holder;
  }

  /** The outermost holder. */
  GetGrandOwner(): Entity | undefined {
    return this.owner?.components.inventoryitem?.GetGrandOwner() ?? this.owner;
  }

  /** The inventory or container that holds it. */
  GetContainer(): Holder | undefined {
    return bagOf(this.owner) ?? this.owner?.components.inventory;
  }

  GetSlotNum(): number | undefined {
    return this.GetContainer()?.GetItemSlot(this.inst);
  }

  RemoveFromOwner(wholestack?: boolean): Entity | undefined {
    const bag = bagOf(this.owner);
    const holder = bag?.GetItemSlot(this.inst) ? bag : (this.owner?.components.inventory ?? bag);
    return holder?.RemoveItem(this.inst, wholestack);
  }

  ChangeImageName(name?: string): void {
    this.imagename = name;
    this.inst.PushEvent("imagechange");
  }

  OnPickup(taker?: Entity, from?: Point): boolean {
    this.SetLanded(false, false);
    this.inst.PushEvent("onpickup", { owner: taker });
    return truthy(this.onpickupfn?.(this.inst, taker, from));
  }

  OnPutInInventory(owner: Entity): void {
    const { inst } = this;
    this.SetLanded(false, false);
    this.SetOwner(owner);
    owner.AddChild(inst);
    inst.RemoveFromScene();
    inst.Transform?.SetPosition(0, 0, 0);
    this.onputininventoryfn?.(inst, owner);
    inst.PushEvent("onputininventory", owner);
    for (const item of contentsOf(bagOf(inst))) item.PushEvent("onownerputininventory", owner);
  }

  OnRemoved(): void {
    this.owner?.RemoveChild(this.inst);
    this.ClearOwner();
    this.inst.ReturnToScene();
  }

  OnDropped(randomdir?: boolean, speedmult?: number): void {
    const { inst } = this;
    if (!inst.IsValid()) return;
    const { x, y, z } = (this.owner ?? inst).GetPosition();
    this.OnRemoved();
    this.DoDropPhysics(x, y, z, randomdir, speedmult);
    this.ondropfn?.(inst);
    inst.PushEvent("ondropped");
    for (const item of contentsOf(bagOf(inst))) item.PushEvent("onownerdropped");
  }

  DoDropPhysics(x: number, y: number, z: number, randomdir?: boolean, speedmult = 1): void {
    const { Physics, Transform } = this.inst;
    this.SetLanded(false, true);
    if (!Physics) {
      Transform?.SetPosition(x, y, z);
      return;
    }
    const { random } = this.world;
    const speed = randomdir ? (2 + 2 * random.next()) * speedmult : 0;
    const angle = randomdir ? 2 * Math.PI * random.next() : 0;
    const lift = randomdir ? 3 * speed : 5;
    Physics.Teleport(x, this.nobounce ? y : y + 1, z);
    Physics.SetVel(speed * Math.cos(angle), this.nobounce ? 0 : lift, -speed * Math.sin(angle));
  }

  SetLanded(landed = false, watchForLanding = false): void {
    const { inst, is_landed: wasLanded } = this;
    this.is_landed = landed;
    if (!landed && watchForLanding) inst.StartUpdatingComponent(this);
    else inst.StopUpdatingComponent(this);
    if (landed === wasLanded || !this.pushlandedevents) return;
    inst.PushEvent(landed ? "on_landed" : "on_no_longer_landed");
    if (landed) this.TryToSink();
  }

  SetSinks(sinks = false): void {
    this.sinks = sinks;
    if (this.is_landed) this.TryToSink();
  }

  ShouldSink(): boolean {
    return !this.IsHeld() && !this.inst.IsInLimbo() && !this.inst.IsOnPassablePoint(!this.sinks);
  }

  TryToSink(): void {
    if (!this.ShouldSink()) return;
    this.after(0, (inst) => {
      if (this.ShouldSink() && !inst.HasTag("irreplaceable")) inst.Remove();
    });
  }

  EnableMoisture(enable = true): void {
    if (!enable) this.DryMoisture();
    this.takesMoisture = enable;
  }

  GetMoisture(): number {
    return this.moisture;
  }

  GetMoisturePercent(): number {
    return this.moisture / MAX_MOISTURE;
  }

  IsWet(): boolean {
    return this.isWet;
  }

  InheritMoisture(moisture: number, wet = false): void {
    if (!this.takesMoisture) return;
    this.moisture = clamp(moisture, 0, MAX_MOISTURE);
    const isWet = this.moisture >= WET_FROM || (wet && this.moisture > DRY_FROM);
    if (isWet === this.isWet) return;
    this.isWet = isWet;
    this.inst.AddOrRemoveTag("wet", isWet);
    this.inst.PushEvent("wetnesschange", isWet);
  }

  InheritWorldWetnessAtTarget(target?: Entity): void {
    const weather = target?.HasTag("rainimmunity") ? undefined : this.world.root?.state;
    this.InheritMoisture(Number(weather?.wetness ?? 0), weather?.iswet === true);
  }

  DiluteMoisture(item: Entity, count: number): void {
    const size = sizeOf(this.inst);
    const added = item.components.inventoryitem?.GetMoisture() ?? 0;
    this.InheritMoisture((size * this.moisture + count * added) / (size + count), this.isWet);
  }

  AddMoisture(amount: number): void {
    this.InheritMoisture(this.moisture + amount, this.isWet);
  }

  DryMoisture(): void {
    this.InheritMoisture(0);
  }

  override OnUpdate(): void {
    const [vx, vy, vz] = this.inst.Physics?.GetVelocity() ?? [0, 0, 0];
    const isDown = this.inst.GetPosition().y <= 0 && vy <= 0;
    if (isDown || (vx === 0 && vy === 0 && vz === 0)) this.SetLanded(true, false);
  }

  override OnSave(): object | undefined {
    return this.moisture > 0 ? { moisture: this.moisture, wet: this.isWet } : undefined;
  }

  override OnLoad({ moisture = 0, wet }: { moisture?: number; wet?: boolean }): void {
    this.InheritMoisture(moisture, wet);
  }

  override OnRemoveEntity(): void {
    this.RemoveFromOwner(true);
    this.world.root?.PushEvent("forgetinventoryitem", this.inst);
  }

  override detach(): (() => void) | undefined {
    const { inst, owner } = this;
    if (!owner) return undefined;
    const slot = this.GetSlotNum();
    const wasWorn = owner.components.inventory?.IsItemEquipped(inst) !== undefined;
    const wasActive = owner.components.inventory?.GetActiveItem() === inst;
    const position = inst.GetPosition();
    this.RemoveFromOwner(true);
    inst.Transform?.SetPosition(...position.Get());
    return () => {
      const { inventory } = owner.components;
      if (!inst.IsValid() || inst.components.inventoryitem?.owner || (wasWorn && inventory?.Equip(inst)))
        return;
      if (wasActive) inventory?.GiveActiveItem(inst);
      else (bagOf(owner) ?? inventory)?.GiveItem(inst, slot);
    };
  }
}
