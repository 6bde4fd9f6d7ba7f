import type { Point } from "../../world/vector3.js";
import type { World } from "../engine/world.js";
import { createGeometries, createOrigins, type Geometry, type GridType, isSquare } from "./geometry.js";
import { checkPoint, Lattice } from "./lattice.js";
import type { GridSettings } from "./settings.js";

/** Slanted lattices grow by this, lest rounding put two neighbours nearer than their spacing. */
const INFLATION = 1.00015;
const FARM_SPACING = 4 / 3;
const FIXED_SPACINGS = { wall: 1, snaptogrid: 1, flood: 2, tile: 4 };

/**
 * The global `ThePlacement`, which scripts know as the module `placement`. It is their table, and is read
 * afresh each time, so that a mod's writes to it end when the mod is unloaded.
 */
export interface Placement {
  GEOMETRIES: Record<string, Geometry> & { SQUARE: Geometry };
  ORIGIN_OFFSETS: Record<string, Point | undefined>;
  /** Absent while the grid is off. */
  grid?: GridSettings;
}

export function createPlacement(): Placement {
  return { GEOMETRIES: createGeometries(), ORIGIN_OFFSETS: createOrigins() };
}

export function placementOf({ globals }: World): Placement {
  globals.ThePlacement ??= createPlacement();
  return globals.ThePlacement as Placement;
}

export function latticeOf(world: World, geometry: Geometry, spacing: number, type: string): Lattice {
  const { ORIGIN_OFFSETS, grid } = placementOf(world);
  const origin = (type === "default" && grid?.origin) || ORIGIN_OFFSETS[type];
  if (typeof origin !== "object") {
    throw new RangeError(
      `there is no grid type "${type}"; there are ${Object.keys(ORIGIN_OFFSETS).join(", ")}`,
    );
  }
  return Lattice.of(geometry, spacing, checkPoint(origin, `the origin of the ${type} grid`));
}

/** What a grid must know of the thing that is being placed. */
export interface Subject {
  type: GridType;
  /** The room that it wants around itself. */
  spacing: number | undefined;
  farming: "tilling" | "sowing" | undefined;
}

/** The geometry and spacing on which the subject is placed. */
export function chooseGrid(world: World, grid: GridSettings, subject: Subject): [Geometry, number] {
  const { type, farming } = subject;
  if (type !== "default") return [placementOf(world).GEOMETRIES.SQUARE, FIXED_SPACINGS[type]];
  const wanted = farming ? FARM_SPACING : (grid.smart_spacing && subject.spacing) || grid.spacing;
  // An even division keeps the wanted points, and offers others between them.
  const spacing = wanted >= 1 ? wanted / Math.floor(2 * wanted) : wanted;
  const { geometry } = grid;
  return [geometry, isSquare(geometry) || farming === "tilling" ? spacing : spacing * INFLATION];
}

/** How many rings of markers surround the preview. */
export function chooseSize(grid: GridSettings, spacing: number): number {
  if (spacing < 1) return grid.small_size;
  return spacing < 4 ? grid.medium_size : grid.big_size;
}
