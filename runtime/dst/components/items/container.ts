import { truthy } from "../../../declarations/callbacks.js";
import { type SaveRecord, spawnSaveRecord } from "../../../world/records.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";
import { type Callback, takeOne } from "../support/surroundings.js";
import { type ItemTest, roomIn, sizeOf } from "./holder.js";

declare module "../../../world/entity.js" {
  interface Components {
    container?: Container;
  }
}

interface ContainerGlobals {
  SetUpContainer?(container: object, prefab?: string, data?: object): void;
  ShowContainer?(doer: Entity, inst: Entity, isOpen: boolean): void;
}

const REACH = 3;

type SlotRecord = SaveRecord & { slot: number };

/** Slots that players open. Its layout and rules come from `containers.params`. */
export class Container extends Component {
  slots = new Map<number, Entity>();
  numslots = 0;
  acceptsstacks = true;
  usespecificslotsforitems = false;
  infinitestacksize?: boolean;
  ignoresound = false;
  itemtestfn?: (container: object, item: Entity, slot?: number) => unknown;
  priorityfn?: (container: object, item: Entity) => unknown;

  canbeopened = true;
  droponopen?: boolean;
  openlimit?: number;
  skipopensnd?: boolean;
  skipclosesnd?: boolean;
  skipautoclose?: boolean;
  type?: string;
  widget?: object;
  issidewidget = false;
  openlist = new Map<Entity, boolean>();
  opencount = 0;
  onopenfn?: Callback<[data: { doer: Entity }]>;
  onclosefn?: Callback<[doer: Entity]>;
  onanyopenfn?: Container["onopenfn"];
  onanyclosefn?: Container["onopenfn"];

  // The items, and the rules for what goes where.

  SetNumSlots(value: number): void {
    this.numslots = value;
  }

  GetNumSlots(): number {
    return this.numslots;
  }

  AcceptsStacks(): boolean {
    return this.acceptsstacks;
  }

  NumItems(): number {
    return this.slots.size;
  }

  IsEmpty(): boolean {
    return this.slots.size === 0;
  }

  IsFull(): boolean {
    return this.slots.size >= this.numslots;
  }

  GetItemInSlot(slot = 0): Entity | undefined {
    return this.slots.get(slot);
  }

  GetItemSlot(item?: Entity): number | undefined {
    for (const [slot, held] of this.slots) if (held === item) return slot;
    return undefined;
  }

  GetAllItems(): Entity[] {
    return [...this.slots].sort(([a], [b]) => a - b).map(([, item]) => item);
  }

  ReferenceAllItems(): Entity[] {
    return this.GetAllItems();
  }

  FindItem(fn: ItemTest): Entity | undefined {
    return this.GetAllItems().find((item) => truthy(fn(item)));
  }

  FindItems(fn: ItemTest): Entity[] {
    return this.GetAllItems().filter((item) => truthy(fn(item)));
  }

  GetItemsWithTag(tag: string): Entity[] {
    return this.FindItems((item) => item.HasTag(tag));
  }

  ForEachItem(fn: Callback<unknown[]>, ...args: unknown[]): void {
    for (const item of this.GetAllItems()) fn(item, ...args);
  }

  HasItemThatMatches(fn: ItemTest, amount = 1): [boolean, number] {
    const count = this.FindItems(fn).reduce((sum, item) => sum + sizeOf(item), 0);
    return [count >= amount, count];
  }

  Has(prefab: string, amount?: number): [boolean, number] {
    return this.HasItemThatMatches((item) => item.prefab === prefab, amount);
  }

  HasItemWithTag(tag: string, amount?: number): [boolean, number] {
    return this.HasItemThatMatches((item) => item.HasTag(tag), amount);
  }

  GetItemByName(prefab: string, amount: number): Map<Entity, number> {
    const found = new Map<Entity, number>();
    let wanted = amount;
    for (const item of this.FindItems((held) => held.prefab === prefab)) {
      if (wanted > 0) found.set(item, Math.min(wanted, sizeOf(item)));
      wanted -= sizeOf(item);
    }
    return found;
  }

  CanTakeItemInSlot(item?: Entity, slot?: number): boolean {
    const held = item?.components.inventoryitem;
    if (!item || item === this.inst || !held?.cangoincontainer || held.canonlygoinpocket) return false;
    if (slot !== undefined && (slot < 1 || slot > this.numslots)) return false;
    return !this.itemtestfn || truthy(this.itemtestfn(this, item, slot));
  }

  GetSpecificSlotForItem(item: Entity): number | undefined {
    return this.usespecificslotsforitems
      ? this.slotNumbers().find((slot) => this.CanTakeItemInSlot(item, slot))
      : undefined;
  }

  ShouldPrioritizeContainer(item: Entity): boolean {
    return truthy(this.priorityfn?.(this, item)) && this.CanTakeItemInSlot(item);
  }

  EnableInfiniteStackSize(enable?: boolean): void {
    this.infinitestacksize = enable || undefined;
    for (const item of this.GetAllItems()) {
      const { stackable } = item.components;
      while (!enable && stackable && stackable.StackSize() > limitOf(item)) {
        this.drop(stackable.Get(Math.min(limitOf(item), stackable.StackSize() - limitOf(item))));
      }
      stackable?.SetIgnoreMaxSize(enable);
    }
  }

  /** Tops up stacks first, then fills empty slots. What does not fit is dropped, unless told otherwise. */
  GiveItem(item?: Entity, slot?: number, from?: Point, dropOnFail = true): boolean {
    if (!item?.IsValid() || !item.components.inventoryitem) return false;
    let rest: Entity | undefined = item;
    const wish = slot ?? this.GetSpecificSlotForItem(item);
    if (this.CanTakeItemInSlot(item, wish)) {
      if (this.GetItemSlot(item)) this.RemoveItem(item, true);
      for (const place of this.placesFor(item, wish)) rest &&= this.store(rest, place, from);
    }
    if (rest && dropOnFail) this.drop(rest);
    return !rest;
  }

  RemoveItem(item?: Entity, wholestack?: boolean): Entity | undefined {
    const slot = this.GetItemSlot(item);
    if (!item || slot === undefined) return item;
    const count = wholestack ? limitOf(item) : 1;
    const removed = sizeOf(item) > count ? (item.components.stackable?.Get(count) ?? item) : item;
    if (removed === item) {
      this.slots.delete(slot);
      this.inst.PushEvent("itemlose", { slot, prev_item: item });
    }
    if (this.infinitestacksize) removed.components.stackable?.SetIgnoreMaxSize(false);
    removed.components.inventoryitem?.OnRemoved();
    removed.prevslot = slot;
    removed.prevcontainer = this.inst.components.container;
    return removed;
  }

  RemoveItemBySlot(slot?: number): Entity | undefined {
    return this.RemoveItem(this.GetItemInSlot(slot), true);
  }

  RemoveAllItems(): Entity[] {
    return this.GetAllItems().flatMap((item) => this.takeAll(item));
  }

  ConsumeByName(prefab: string, amount = 1): void {
    for (const [item, count] of this.GetItemByName(prefab, amount)) {
      if (count < sizeOf(item)) item.components.stackable?.SetStackSize(sizeOf(item) - count);
      else this.destroy(item);
    }
  }

  DestroyContents(beforeEach?: Callback<[item: Entity]>): void {
    for (const item of this.GetAllItems()) {
      beforeEach?.(this.inst, item);
      this.destroy(item);
    }
  }

  DropItem(item?: Entity): void {
    this.DropItemBySlot(this.GetItemSlot(item));
  }

  DropItemBySlot(slot?: number, at?: Point): Entity | undefined {
    const item = this.RemoveItemBySlot(slot);
    if (item) this.drop(item, at);
    return item;
  }

  DropEverything(at?: Point): void {
    for (const item of this.RemoveAllItems()) this.drop(item, at);
  }

  DropEverythingWithTag(tag: string, at?: Point): void {
    for (const item of this.GetAllItems()) {
      if (item.HasTag(tag)) for (const stack of this.takeAll(item)) this.drop(stack, at);
      else item.components.container?.DropEverythingWithTag(tag, at);
    }
  }

  // Opening and closing.

  WidgetSetup(prefab?: string, data?: object): void {
    const { SetUpContainer } = this.world.globals as ContainerGlobals;
    SetUpContainer?.(this, prefab, data);
    this.inst.replica.container?.WidgetSetup(prefab, data);
  }

  GetWidget(): object | undefined {
    return this.widget;
  }

  IsSideWidget(): boolean {
    return this.issidewidget;
  }

  IsOpen(): boolean {
    return this.opencount > 0;
  }

  IsOpenedBy(doer?: Entity): boolean {
    return doer !== undefined && this.openlist.has(doer);
  }

  IsOpenedByOthers(doer?: Entity): boolean {
    return this.opencount > Number(this.IsOpenedBy(doer));
  }

  CanOpen(): boolean {
    return this.openlimit === undefined || this.opencount < this.openlimit;
  }

  GetOpeners(): Entity[] {
    return [...this.openlist.keys()];
  }

  Open(doer?: Entity): void {
    if (!doer || this.IsOpenedBy(doer)) return;
    const { inst } = this;
    const opened = doer.components.inventory?.opencontainers;
    // The interface has one place for each type of container.
    for (const other of [...(opened?.keys() ?? [])]) {
      if (other.components.container?.type === this.type) other.components.container?.Close(doer);
    }
    opened?.set(inst, true);
    this.openlist.set(doer, true);
    this.announce(doer, true);
    inst.StartUpdatingComponent(this);
    inst.PushEvent("onopen", { doer });
    if (this.opencount === 1) this.onopenfn?.(inst, { doer });
    this.onanyopenfn?.(inst, { doer });
  }

  Close(doer?: Entity): void {
    const { inst } = this;
    if (!doer) for (const opener of this.GetOpeners()) this.Close(opener);
    if (!doer || !this.openlist.delete(doer)) return;
    doer.components.inventory?.opencontainers.delete(inst);
    this.announce(doer, false);
    if (this.opencount === 0) {
      inst.StopUpdatingComponent(this);
      this.onclosefn?.(inst, doer);
    }
    this.onanyclosefn?.(inst, { doer });
    inst.PushEvent("onclose", { doer });
  }

  override OnSave(): [object, number[]] {
    const items: SlotRecord[] = [];
    const references: number[] = [];
    for (const [slot, item] of this.slots) {
      if (!item.persists) continue;
      const [record, guids] = item.GetSaveRecord();
      items.push(Object.assign(record, { slot }));
      references.push(...guids);
    }
    return [{ items }, references];
  }

  override OnLoad({ items = [] }: { items?: SlotRecord[] }, newents?: NewEntities): void {
    for (const record of Object.values(items))
      this.GiveItem(spawnSaveRecord(this.world, record, newents), record.slot);
  }

  override OnUpdate(): void {
    if (this.skipautoclose) return;
    const carrier = this.inst.components.inventoryitem?.GetGrandOwner();
    for (const opener of this.GetOpeners()) {
      if (opener !== carrier && !(opener.IsValid() && this.inst.IsNear(opener, REACH))) this.Close(opener);
    }
  }

  override OnRemoveEntity(): void {
    this.Close();
  }

  override OnRemoveFromEntity(): void {
    this.Close();
  }

  override detach(): () => void {
    const openers = this.GetOpeners();
    this.Close();
    const returns = this.GetAllItems().map((item) => item.components.inventoryitem?.detach?.());
    return () => {
      for (const putBack of returns) putBack?.();
      for (const opener of openers) this.inst.components.container?.Open(opener);
    };
  }

  private slotNumbers(): number[] {
    return Array.from({ length: this.numslots }, (_, index) => index + 1);
  }

  private placesFor(item: Entity, wish?: number): number[] {
    const all = this.slotNumbers();
    const stacks = all.filter((slot) => roomIn(this.slots.get(slot), item) > 0);
    const places = [...stacks, ...all.filter((slot) => !this.slots.has(slot))];
    return wish === undefined ? places : [wish, ...places];
  }

  /** Returns what the slot did not take. */
  private store(item: Entity, slot: number, from?: Point): Entity | undefined {
    const stack = this.slots.get(slot);
    if (stack)
      return this.acceptsstacks && roomIn(stack, item) > 0
        ? stack.components.stackable?.Put(item, from)
        : item;
    if (!this.CanTakeItemInSlot(item, slot)) return item;
    const stored = this.acceptsstacks ? item : takeOne(item);
    stored.components.inventoryitem?.RemoveFromOwner(true);
    this.slots.set(slot, stored);
    if (this.infinitestacksize) stored.components.stackable?.SetIgnoreMaxSize(true);
    stored.components.inventoryitem?.OnPutInInventory(this.inst);
    this.inst.PushEvent("itemget", { slot, item: stored, src_pos: from });
    return stored === item ? undefined : item;
  }

  /** An overfull stack comes out as several. */
  private takeAll(item: Entity): Entity[] {
    const count = Math.ceil(sizeOf(item) / limitOf(item));
    return Array.from({ length: count }, () => this.RemoveItem(item, true) ?? []).flat();
  }

  private destroy(item: Entity): void {
    for (const stack of this.takeAll(item)) stack.Remove();
  }

  private drop(item: Entity, at: Point = this.inst.GetPosition()): void {
    item.components.inventoryitem?.RemoveFromOwner(true);
    item.prevslot = item.prevcontainer = undefined;
    item.Transform?.SetPosition(at.x, at.y ?? 0, at.z);
    item.components.inventoryitem?.OnDropped(true);
    this.inst.PushEvent("dropitem", { item });
  }

  private announce(doer: Entity, isOpen: boolean): void {
    this.opencount = this.openlist.size;
    const { ShowContainer } = this.world.globals as ContainerGlobals;
    ShowContainer?.(doer, this.inst, isOpen);
  }
}

/** The most that a stack holds outside a bottomless container. */
function limitOf({ components: { stackable } }: Entity): number {
  return stackable?.originalmaxsize ?? stackable?.maxsize ?? 1;
}
