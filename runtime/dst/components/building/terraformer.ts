import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { TILES } from "../../engine/tile-map.js";
import { groundOf } from "./ground.js";

declare module "../../../world/entity.js" {
  interface Components {
    terraformer?: Terraformer;
  }
}

/** A pitchfork: strips a tile down to dirt. No turf item is dropped. */
export class Terraformer extends Component {
  Terraform({ x, z }: Point, doer?: Entity): boolean {
    const map = groundOf(this.world);
    if (!map.CanTerraformAtPoint(x, 0, z)) return false;
    map.SetTile(...map.GetTileCoordsAtPoint(x, 0, z), TILES.DIRT);
    for (const inst of map.GetEntitiesOnTileAtPoint(x, 0, z))
      if (inst.HasTag("soil")) inst.PushEvent("collapsesoil");
    doer?.PushEvent("onterraform");
    return true;
  }
}
