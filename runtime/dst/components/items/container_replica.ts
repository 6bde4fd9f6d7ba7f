import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { scriptGlobal } from "../support/helpers.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    container?: ContainerReplica;
  }
}

/** A container as the interface reads it. */
export class ContainerReplica extends Component {
  type?: string;
  widget?: object;
  issidewidget = false;
  acceptsstacks = true;
  usespecificslotsforitems = false;
  itemtestfn?: (container: object, item: Entity, slot?: number) => unknown;
  private numslots = 0;

  WidgetSetup(prefab?: string, data?: object): void {
    scriptGlobal<(replica: object, prefab?: string, data?: object) => void>(this.world, "SetUpContainer")?.(
      this,
      prefab,
      data,
    );
  }

  SetNumSlots(count: number): void {
    this.numslots = count;
  }

  GetNumSlots(): number {
    return this.source?.GetNumSlots() ?? this.numslots;
  }

  GetWidget(): object | undefined {
    return this.widget ?? this.source?.widget;
  }

  IsSideWidget(): boolean {
    return this.issidewidget;
  }

  AcceptsStacks(): boolean {
    return this.source?.acceptsstacks ?? this.acceptsstacks;
  }

  IsInfiniteStackSize(): boolean {
    return Boolean(this.source?.infinitestacksize);
  }

  CanBeOpened(): boolean {
    return Boolean(this.source?.canbeopened);
  }

  CanTakeItemInSlot(item?: Entity, slot?: number): boolean {
    return Boolean(this.source?.CanTakeItemInSlot(item, slot));
  }

  GetSpecificSlotForItem(item: Entity): number | undefined {
    return this.source?.GetSpecificSlotForItem(item);
  }

  IsOpenedBy(doer?: Entity): boolean {
    return Boolean(this.source?.IsOpenedBy(doer));
  }

  IsHolding(item?: Entity): boolean {
    return this.source?.GetItemSlot(item) !== undefined;
  }

  IsEmpty(): boolean {
    return this.source?.IsEmpty() ?? true;
  }

  IsFull(): boolean {
    return Boolean(this.source?.IsFull());
  }

  IsBusy(): boolean {
    return false;
  }

  GetItemInSlot(slot?: number): Entity | undefined {
    return this.source?.GetItemInSlot(slot);
  }

  GetItems(): Map<number, Entity> {
    return this.source?.slots ?? new Map();
  }

  Has(prefab: string, amount?: number): [boolean, number] {
    return this.source?.Has(prefab, amount) ?? [false, 0];
  }

  HasItemWithTag(tag: string, amount?: number): [boolean, number] {
    return this.source?.HasItemWithTag(tag, amount) ?? [false, 0];
  }

  Open(doer?: Entity): void {
    this.source?.Open(doer);
  }

  Close(): void {
    this.source?.Close();
  }

  private get source() {
    return this.inst.components.container;
  }
}
