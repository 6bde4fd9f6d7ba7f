import type { Vector3 } from "../../world/vector3.js";
import type { Entity } from "../engine/entity.js";
import { FRAMES } from "../engine/frames.js";
import type { World } from "../engine/world.js";
import { paintMarker } from "./colours.js";
import { chooseSize } from "./grid.js";
import type { Lattice } from "./lattice.js";
import { MarkerGrid } from "./marker-grid.js";
import type { GridSettings } from "./settings.js";

/** Kept back from the time budget, for the batch that overruns it. */
const MARGIN = 0.001;

/** In seconds. Scripts' own clock, if there is one, so that a host which replaces it governs this too. */
export function clockOf({ globals }: World): () => number {
  return (globals.os as { clock?: () => number } | undefined)?.clock ?? (() => performance.now() / 1000);
}

/** One frame's state of a preview on the grid. */
export interface View {
  grid: GridSettings;
  lattice: Lattice;
  pt: Vector3;
  isOnTiles: boolean;
  canBuildAt(pt: Vector3): boolean;
  /** When the frame's work began, by `clockOf`. */
  startedAt: number;
}

/** What is drawn around a preview: its markers, and the outline of the tile under it. */
export class Overlay {
  private markers?: MarkerGrid;
  private outline?: Entity;

  constructor(private readonly world: World) {}

  show(view: View): void {
    this.showOutline(view);
    if (view.grid.show_markers) this.showMarkers(view);
    else this.removeMarkers();
  }

  clear(): void {
    this.removeMarkers();
    this.removeOutline();
  }

  private showMarkers({ grid, lattice, pt, isOnTiles, canBuildAt, startedAt }: View): void {
    const size = chooseSize(grid, lattice.spacing);
    const prefab = isOnTiles ? "gridplacer" : "buildgridplacer";
    if (!this.markers?.shows(lattice, size, prefab)) this.removeMarkers();
    this.markers ??= new MarkerGrid(this.world, lattice, size, prefab, pt);
    this.markers.moveTo(pt);

    const good = isOnTiles ? grid.good_tile_colour : grid.good_colour;
    const bad = isOnTiles ? grid.bad_tile_colour : grid.bad_colour;
    const clock = clockOf(this.world);
    const deadline = grid.time_budget && startedAt + grid.time_budget * FRAMES - MARGIN;
    this.markers.refresh(
      (at) => (canBuildAt(at) ? good : bad),
      () => deadline === false || clock() <= deadline,
    );
  }

  private showOutline({ grid, pt, isOnTiles }: View): void {
    const centre = this.world.map.GetTileCenterPoint(pt.x, 0, pt.z);
    if (isOnTiles || grid.near_tile_colour === "hidden" || centre.length === 0) {
      this.removeOutline();
      return;
    }
    if (!this.outline?.IsValid()) this.outline = this.world.spawn("tile_outline");
    this.outline?.Transform?.SetPosition(...centre);
    if (this.outline) paintMarker(this.outline, grid.near_tile_colour);
  }

  private removeMarkers(): void {
    this.markers?.remove();
    this.markers = undefined;
  }

  private removeOutline(): void {
    if (this.outline?.IsValid()) this.outline.Remove();
    this.outline = undefined;
  }
}
