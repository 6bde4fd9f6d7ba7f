import { declareClass } from "../../../../declarations/declare.js";
import { Vector3 } from "../../../../world/vector3.js";
import type { Entity } from "../../../engine/entity.js";
import type { Reticule } from "../../magic/reticule.js";
import { type BufferedAction, bufferAction } from "../../support/actions.js";
import { Previews } from "./previews.js";

/** Aiming an item's spell at a point. */
export abstract class Aiming extends Previews {
  static override readonly api = declareClass<Aiming>({
    name: "Aiming",
    doc: "Aiming an item's spell at a point. A left click casts it, and a right click gives up.",
    fields: { reticule: "Reticule? // That of the item being aimed." },
    methods: {
      StartAOETargetingUsing: "(item?: EntityScript)",
      IsAOETargeting: "(): boolean",
      CancelAOETargeting: "()",
      GetAOETargetingPos: "(): table?",
      RefreshReticule: "(item?: EntityScript) // Shows this item's reticule, in place of any other.",
    },
  });

  reticule?: Reticule;

  abstract DoAction(act?: BufferedAction): void;

  StartAOETargetingUsing(item?: Entity): void {
    this.CancelAOETargeting();
    const targeting = item?.components.aoetargeting;
    if (targeting?.IsEnabled()) targeting.StartTargeting();
  }

  IsAOETargeting(): boolean {
    return this.reticule?.inst.components.aoetargeting !== undefined && this.reticule.inst.IsValid();
  }

  CancelAOETargeting(): void {
    this.reticule?.inst.components.aoetargeting?.StopTargeting();
  }

  GetAOETargetingPos(): Vector3 | undefined {
    const pos = this.reticule?.targetpos;
    return pos && new Vector3(pos.x, 0, pos.z);
  }

  RefreshReticule(item?: Entity): void {
    this.reticule?.DestroyReticule();
    this.reticule = item?.components.reticule;
    this.reticule?.CreateReticule();
  }

  /** False if nothing is being aimed. A spell that may be repeated stays aimed. */
  protected confirmAim(): boolean {
    const { inst, reticule } = this;
    if (!reticule || !this.IsAOETargeting()) return false;
    reticule.OnWallUpdate();
    const pos = this.GetAOETargetingPos();
    const { aoespell, aoetargeting } = reticule.inst.components;
    if (!aoespell?.CanCast(inst, pos)) return true;
    reticule.PingReticuleAt(pos);
    if (!aoetargeting?.ShouldRepeatCast(inst)) this.CancelAOETargeting();
    this.DoAction(
      bufferAction(inst, "CASTAOE", { invobject: reticule.inst, pos, distance: aoetargeting?.GetRange() }),
    );
    return true;
  }
}
