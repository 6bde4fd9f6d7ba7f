import { declareFunction } from "../../declarations/declare.js";
import type { Point } from "../../world/vector3.js";
import { TILL_SPACING } from "../components/building/ground.js";
import type { World } from "../engine/world.js";
import type { Geometry } from "./geometry.js";
import { createPlacement, latticeOf, placementOf } from "./grid.js";
import { checkPoint } from "./lattice.js";
import { completeSettings, type GridSettings } from "./settings.js";

/** What lua/dst/stock/world/placement.lua builds the module `placement` from. */
export function nativePlacement(world: World) {
  return {
    ...createPlacement(),
    TILL_SPACING,
    CompleteSettings: declareFunction("(settings: table): table", (settings: Partial<GridSettings>) =>
      completeSettings(settings, placementOf(world).GEOMETRIES.SQUARE),
    ),
    GetGridOffsetForPoint: declareFunction(
      "(geometry: table, pt: table, spacing: number, offset_type?: string): number, number // The column and row.",
      (geometry: Geometry, pt: Point, spacing: number, type = "default") =>
        latticeOf(world, geometry, spacing, type).nearest(checkPoint(pt, "pt")),
    ),
  };
}
