import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import { componentOf } from "../support/helpers.js";

export type ItemTest = (item: Entity) => unknown;

/** What inventories and containers have in common. */
export interface Holder {
  inst: Entity;
  GiveItem(item: Entity, slot?: number, from?: Point, dropOnFail?: boolean): unknown;
  RemoveItem(item: Entity, wholestack?: boolean): Entity | undefined;
  GetItemSlot(item: Entity): number | undefined;
  GetItemInSlot(slot: number): Entity | undefined;
  GetNumSlots(): number;
  CanTakeItemInSlot(item: Entity, slot?: number): boolean;
}

/** A container, as an inventory and its items see one. */
export interface Bag extends Holder {
  canbeopened?: boolean;
  acceptsstacks?: boolean;
  ShouldPrioritizeContainer?(item: Entity): boolean;
  IsOpenedBy(doer: Entity): boolean;
  Open(doer: Entity): void;
  Close(doer?: Entity): void;
}

export const bagOf = (inst: Entity | undefined): Bag | undefined => componentOf<Bag>(inst, "container");

export const sizeOf = (item: Entity): number => item.components.stackable?.StackSize() ?? 1;

/** How much of `item` the stack could take. */
export function roomIn(stack: Entity | undefined, item: Entity): number {
  if (!stack || stack === item || stack.prefab !== item.prefab || stack.skinname !== item.skinname) return 0;
  return Math.max(0, stack.components.stackable?.RoomLeft() ?? 0);
}

/** A holder's slots in order, the empty ones too. */
export function* slotsOf(holder: Holder | undefined): Generator<[number, Entity | undefined]> {
  const count = holder?.GetNumSlots() ?? 0;
  for (let slot = 1; slot <= count; slot++) yield [slot, holder?.GetItemInSlot(slot)];
}

export function contentsOf(holder: Holder | undefined): Entity[] {
  return [...slotsOf(holder)].flatMap(([, item]) => item ?? []);
}
