import { truthy } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { NET_TYPES, NetVar } from "../../engine/netvars.js";
import { optionalComponent } from "../fighting/fighting.js";
import type { Reticule } from "./reticule.js";

declare module "../../../world/entity.js" {
  interface Components {
    aoetargeting?: AOETargeting;
  }
}

/** Where and when an item's spell may be aimed. */
export class AOETargeting extends Component {
  enabled = this.world.create(NetVar<boolean>, this.inst, NET_TYPES.net_bool);
  alwaysvalid = false;
  allowwater = false;
  allowriding = true;
  /** The clearance that the point needs. */
  deployradius = 0;
  range = 8;
  /** Fields for the reticule component, which it has while it is aimed. */
  reticule: Partial<Reticule> = {};
  targetprefab?: string;
  /** Gets the item and the caster. */
  shouldrepeatcastfn?: (inst: Entity, doer?: Entity) => unknown;

  constructor(inst: Entity) {
    super(inst);
    this.enabled.set(true);
  }

  SetEnabled(enabled?: boolean): void {
    this.enabled.set(enabled);
    if (!enabled) this.StopTargeting();
  }

  IsEnabled(): boolean {
    return this.enabled.value() === true;
  }

  /** True unless passed false, as are the next two. */
  SetAlwaysValid(always = true): void {
    this.alwaysvalid = always;
  }

  SetAllowWater(allow = true): void {
    this.allowwater = allow;
  }

  SetAllowRiding(allow = true): void {
    this.allowriding = allow;
  }

  SetDeployRadius(radius = 0): void {
    this.deployradius = radius;
  }

  SetRange(range: number): void {
    this.range = range;
  }

  GetRange(): number {
    return this.range;
  }

  SetTargetFX(prefab?: string): void {
    this.targetprefab = prefab;
  }

  SpawnTargetFXAt(pos: Point & { GetPosition?(): Point }): Entity | undefined {
    const fx = this.targetprefab === undefined ? undefined : this.world.spawn(this.targetprefab);
    const { x, z } = pos.GetPosition?.() ?? pos;
    fx?.Transform?.SetPosition(x, 0, z);
    return fx;
  }

  SetShouldRepeatCastFn(fn?: AOETargeting["shouldrepeatcastfn"]): void {
    this.shouldrepeatcastfn = fn;
  }

  CanRepeatCast(): boolean {
    return this.shouldrepeatcastfn !== undefined;
  }

  ShouldRepeatCast(doer?: Entity): boolean {
    return truthy(this.shouldrepeatcastfn?.(this.inst, doer));
  }

  /** Only while the local player carries it. */
  StartTargeting(): void {
    const { inst } = this;
    const { player } = this.world;
    const holder = inst.components.inventoryitem?.GetGrandOwner() ?? inst;
    if (inst.components.reticule || holder !== player) return;
    Object.assign(inst.AddComponent("reticule"), this.reticule);
    optionalComponent(player, "playercontroller")?.RefreshReticule?.(inst);
  }

  StopTargeting(): void {
    if (!this.inst.components.reticule) return;
    this.inst.RemoveComponent("reticule");
    optionalComponent(this.world.player, "playercontroller")?.RefreshReticule?.();
  }
}
