import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { NET_TYPES, NetVar } from "../../engine/netvars.js";
import { componentOf, scriptGlobal } from "../support/helpers.js";

declare module "../../engine/entity.js" {
  interface Replicas {
    inventoryitem?: InventoryItemReplica;
  }
}

interface Deploying {
  mode?: number;
  spacing?: number;
  restrictedtag?: string;
  usegridplacer?: boolean;
  IsDeployable?(deployer?: Entity): boolean;
  CanDeploy(pt: Point, mouseover?: Entity, deployer?: Entity, rot?: number): boolean;
  DeploySpacingRadius(): number;
}

const { net_bool, net_float, net_string, net_tinybyte } = NET_TYPES;

const SHARED = {
  image: net_string,
  atlas: net_string,
  deploymode: net_tinybyte,
  deployspacing: net_tinybyte,
  deployrestrictedtag: net_string,
  usegridplacer: net_bool,
  attackrange: net_float,
  walkspeedmult: net_float,
  equiprestrictedtag: net_string,
  rechargetime: net_float,
};

type Classified = Record<keyof typeof SHARED, NetVar>;

/** What a client would know of an item. It answers from the components, and mirrors them in `classified`. */
export class InventoryItemReplica extends Component {
  /** Net variables, such as `deploymode`. */
  readonly classified = Object.fromEntries(
    Object.entries(SHARED).map(([name, type]) => [name, this.world.create(NetVar<unknown>, this.inst, type)]),
  ) as Classified;
  overrideimage?: string;
  private owner?: Entity;
  private isPortable = true;

  constructor(inst: Entity) {
    super(inst);
    // These components may have been added before there was a replica to tell.
    const { deployable, classified } = this;
    classified.deploymode.set(deployable?.mode);
    classified.deployspacing.set(deployable?.spacing);
    classified.deployrestrictedtag.set(deployable?.restrictedtag);
    classified.usegridplacer.set(deployable?.usegridplacer);
    classified.attackrange.set(this.inst.components.weapon?.attackrange);
    classified.walkspeedmult.set(inst.components.equippable?.walkspeedmult ?? 1);
    classified.equiprestrictedtag.set(inst.components.equippable?.restrictedtag);
  }

  SetOwner(owner?: Entity): void {
    this.owner = owner;
  }

  IsHeld(): boolean {
    return this.owner !== undefined;
  }

  IsHeldBy(holder?: Entity): boolean {
    return this.owner === holder;
  }

  IsGrandOwner(holder?: Entity): boolean {
    return this.inst.components.inventoryitem?.GetGrandOwner() === holder;
  }

  SetCanBePickedUp(can = false): void {
    this.isPortable = can;
  }

  CanBePickedUp(): boolean {
    return this.isPortable;
  }

  CanGoInContainer(): boolean {
    return Boolean(this.inst.components.inventoryitem?.cangoincontainer);
  }

  CanOnlyGoInPocket(): boolean {
    return Boolean(this.inst.components.inventoryitem?.canonlygoinpocket);
  }

  SetImage(name?: string): void {
    this.classified.image.set(name && `${name}.tex`);
  }

  OverrideImage(name?: string): void {
    this.overrideimage = name && `${name}.tex`;
    this.inst.PushEvent("imagechange");
  }

  GetImage(): string {
    return this.overrideimage ?? (this.text("image") || `${this.inst.prefab}.tex`);
  }

  SetAtlas(name?: string): void {
    this.classified.atlas.set(name);
  }

  GetAtlas(): string {
    const findAtlas = scriptGlobal<(image: string) => string>(this.world, "GetInventoryItemAtlas");
    return this.text("atlas") || findAtlas?.(this.GetImage()) || "images/inventoryimages.xml";
  }

  SetDeployMode(mode?: number): void {
    this.classified.deploymode.set(mode);
  }

  GetDeployMode(): number {
    return this.deployable?.mode ?? 0;
  }

  SetDeploySpacing(spacing?: number): void {
    this.classified.deployspacing.set(spacing);
  }

  DeploySpacingRadius(): number {
    return this.deployable?.DeploySpacingRadius() ?? 2;
  }

  SetDeployRestrictedTag(tag?: string): void {
    this.classified.deployrestrictedtag.set(tag);
  }

  SetUseGridPlacer(use?: boolean): void {
    this.classified.usegridplacer.set(use);
  }

  GetDeployPlacerName(): string {
    return this.deployable?.usegridplacer ? "gridplacer" : `${this.inst.prefab}_placer`;
  }

  IsDeployable(deployer?: Entity): boolean {
    return this.deployable?.IsDeployable?.(deployer) ?? this.deployable !== undefined;
  }

  CanDeploy(pt: Point, mouseover?: Entity, deployer?: Entity, rot?: number): boolean {
    return this.deployable?.CanDeploy(pt, mouseover, deployer, rot) ?? false;
  }

  SetAttackRange(range?: number): void {
    this.classified.attackrange.set(range);
  }

  AttackRange(): number {
    return this.inst.components.weapon?.attackrange ?? 0;
  }

  IsWeapon(): boolean {
    return this.inst.components.weapon !== undefined;
  }

  SetWalkSpeedMult(multiplier = 1): void {
    this.classified.walkspeedmult.set(multiplier);
  }

  GetWalkSpeedMult(): number {
    return this.inst.components.equippable?.GetWalkSpeedMult() ?? 1;
  }

  SetEquipRestrictedTag(tag?: string): void {
    this.classified.equiprestrictedtag.set(tag);
  }

  GetEquipRestrictedTag(): string | undefined {
    return this.text("equiprestrictedtag") || undefined;
  }

  SetChargeTime(seconds?: number): void {
    this.classified.rechargetime.set(seconds);
  }

  GetMoisture(): number {
    return this.inst.components.inventoryitem?.GetMoisture() ?? 0;
  }

  IsWet(): boolean {
    return this.inst.components.inventoryitem?.IsWet() ?? false;
  }

  private get deployable(): Deploying | undefined {
    return componentOf(this.inst, "deployable");
  }

  private text(name: keyof Classified): string {
    return String(this.classified[name].value());
  }
}
