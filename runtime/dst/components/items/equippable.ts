import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    equippable?: Equippable;
  }
}

declare module "../../engine/entity.js" {
  interface Replicas {
    equippable?: EquippableReplica;
  }
}

type OnEquip = (inst: Entity, owner: Entity, fromGround: boolean) => void;
type OnUnequip = (inst: Entity, owner: Entity) => void;

/** Something to wield or wear. The owner's inventory calls `Equip` and `Unequip`. */
export class Equippable extends Component {
  /** Sanity per second. */
  dapperness? = 0;
  /** Gets the item and its owner; replaces `dapperness`. */
  dapperfn?: (inst: Entity, owner?: Entity) => number;
  is_magic_dapperness?: boolean;
  isequipped = false;
  /** The whole stack is equipped, not one of it. */
  equipstack = false;
  /** Against electricity. */
  insulated = false;
  preventunequipping?: boolean;
  onequipfn?: OnEquip;
  onunequipfn?: OnUnequip;
  onpocketfn?: (inst: Entity, owner?: Entity) => void;
  onequiptomodelfn?: OnEquip;
  private slot = "hands";
  private requiredTag?: string;
  private speed?: number;

  constructor(inst: Entity) {
    super(inst);
    this.equipslot = "hands";
  }

  /** @lua string? */
  get equipslot(): string {
    return this.slot;
  }

  set equipslot(slot: string) {
    this.slot = slot;
    this.inst.replica.equippable?.SetEquipSlot(slot);
  }

  /** Players need this tag. */
  get restrictedtag(): string | undefined {
    return this.requiredTag;
  }

  set restrictedtag(tag: string | undefined) {
    this.requiredTag = tag;
    this.inst.replica.inventoryitem?.SetEquipRestrictedTag(tag);
  }

  get walkspeedmult(): number | undefined {
    return this.speed;
  }

  set walkspeedmult(multiplier: number | undefined) {
    this.speed = multiplier;
    this.inst.replica.inventoryitem?.SetWalkSpeedMult(multiplier);
  }

  /** `fn` gets the item, the owner and whether it came from the ground. */
  SetOnEquip(fn?: OnEquip): void {
    this.onequipfn = fn;
  }

  SetOnUnequip(fn?: OnUnequip): void {
    this.onunequipfn = fn;
  }

  SetOnPocket(fn?: Equippable["onpocketfn"]): void {
    this.onpocketfn = fn;
  }

  /** Runs as well for an owner tagged `equipmentmodel`. */
  SetOnEquipToModel(fn?: OnEquip): void {
    this.onequiptomodelfn = fn;
  }

  SetDappernessFn(fn?: Equippable["dapperfn"]): void {
    this.dapperfn = fn;
  }

  SetPreventUnequipping(prevent?: boolean): void {
    this.preventunequipping = prevent;
  }

  ShouldPreventUnequipping(): boolean {
    return Boolean(this.preventunequipping);
  }

  Equip(owner: Entity, fromGround = false): void {
    this.isequipped = true;
    this.onequipfn?.(this.inst, owner, fromGround);
    this.inst.PushEvent("equipped", { owner });
    if (owner.HasTag("equipmentmodel")) this.onequiptomodelfn?.(this.inst, owner, fromGround);
  }

  Unequip(owner: Entity): void {
    this.isequipped = false;
    this.onunequipfn?.(this.inst, owner);
    this.inst.PushEvent("unequipped", { owner });
  }

  /** The same as `Equip`. */
  OnEquip(owner: Entity, fromGround?: boolean): void {
    this.Equip(owner, fromGround);
  }

  /** The same as `Unequip`. */
  OnUnequip(owner: Entity): void {
    this.Unequip(owner);
  }

  ToPocket(owner?: Entity): void {
    this.onpocketfn?.(this.inst, owner);
  }

  IsEquipped(): boolean {
    return this.isequipped;
  }

  IsInsulated(): boolean {
    return Boolean(this.insulated);
  }

  IsRestricted(target: Entity): boolean {
    return target.HasTag("player") && Boolean(this.restrictedtag) && !target.HasTag(this.restrictedtag);
  }

  GetWalkSpeedMult(): number {
    return this.walkspeedmult ?? 1;
  }

  GetDapperness(owner?: Entity): number {
    return this.dapperfn?.(this.inst, owner) ?? this.dapperness ?? 0;
  }

  override OnRemoveFromEntity(): void {
    this.inst.replica.inventoryitem?.SetWalkSpeedMult(1);
    this.inst.replica.inventoryitem?.SetEquipRestrictedTag(undefined);
  }
}

/** What a client would know of equipment. */
export class EquippableReplica extends Component {
  private slot?: string;

  SetEquipSlot(slot?: string): void {
    this.slot = slot;
  }

  EquipSlot(): string | undefined {
    return this.slot;
  }

  IsEquipped(): boolean {
    return this.inst.components.equippable?.IsEquipped() ?? false;
  }

  IsRestricted(target: Entity): boolean {
    return this.inst.components.equippable?.IsRestricted(target) ?? false;
  }

  ShouldPreventUnequipping(): boolean {
    return this.inst.components.equippable?.ShouldPreventUnequipping() ?? false;
  }
}
