import { type Point, Vector3 } from "../../world/vector3.js";
import { groundOf } from "../components/building/ground.js";
import type { Entity } from "../engine/entity.js";
import type { World } from "../engine/world.js";
import { type MarkerColour, paintMarker } from "./colours.js";
import type { Cell, Lattice } from "./lattice.js";

/** The markers that are tested between two looks at the clock. */
const BATCH = 20;

interface Marker {
  inst: Entity;
  column: number;
  row: number;
  colour?: MarkerColour;
  isQueued: boolean;
}

/** A patch of markers on one lattice. Those that a move leaves behind are used again at its front. */
export class MarkerGrid {
  private readonly markers: Marker[] = [];
  /** Markers that await their test. The newest is last, and goes first. */
  private readonly queue: Marker[] = [];
  private readonly patch: Cell[];
  private centre: Cell;

  constructor(
    private readonly world: World,
    private readonly lattice: Lattice,
    private readonly size: number,
    private readonly prefab: string,
    pt: Point,
  ) {
    this.patch = lattice.patch(size);
    this.centre = lattice.nearest(pt);
    for (const cell of this.patch) {
      const inst = world.spawn(prefab);
      if (!inst) break;
      inst.Transform?.SetRotation(lattice.markerRotation);
      const marker = { inst, column: 0, row: 0, isQueued: false };
      this.markers.push(marker);
      this.put(marker, cell);
    }
  }

  /** False too if somebody has removed a marker, as a reload does. */
  shows(lattice: Lattice, size: number, prefab: string): boolean {
    const isAlike = size === this.size && prefab === this.prefab && lattice.equals(this.lattice);
    return isAlike && !this.markers.some(({ inst }) => inst.retired);
  }

  moveTo(pt: Point): void {
    const { lattice, size } = this;
    const [oldColumn, oldRow] = this.centre;
    const [column, row] = lattice.nearest(pt);
    if (column === oldColumn && row === oldRow) return;
    this.centre = [column, row];
    const spare = this.markers.filter((at) => !lattice.isInPatch(at.column - column, at.row - row, size));
    for (const cell of this.patch) {
      if (lattice.isInPatch(cell[0] + column - oldColumn, cell[1] + row - oldRow, size)) continue;
      const marker = spare.pop();
      if (marker) this.put(marker, cell);
    }
  }

  /** Tests and paints one batch, and more while there is time. Once all are done it starts over. */
  refresh(colourAt: (pt: Vector3) => MarkerColour, hasTime: () => boolean): void {
    const { lattice, queue, centre } = this;
    if (queue.length === 0) for (const marker of this.markers) this.enqueue(marker);
    const area = {
      x: lattice.xAt(...centre),
      z: lattice.zAt(...centre),
      radius: lattice.radiusOf(this.size),
    };
    groundOf(this.world).surveying(area, () => {
      for (let done = 0; done === 0 || done % BATCH > 0 || hasTime(); done++) {
        const marker = queue.pop();
        if (!marker) return;
        marker.isQueued = false;
        const { column, row } = marker;
        const colour = colourAt(new Vector3(lattice.xAt(column, row), 0, lattice.zAt(column, row)));
        if (colour !== marker.colour) paintMarker(marker.inst, colour);
        marker.colour = colour;
      }
    });
  }

  remove(): void {
    for (const { inst } of this.markers) if (inst.IsValid()) inst.Remove();
  }

  private put(marker: Marker, offset: Cell): void {
    const column = this.centre[0] + offset[0];
    const row = this.centre[1] + offset[1];
    marker.column = column;
    marker.row = row;
    marker.inst.Transform?.SetPosition(this.lattice.xAt(column, row), 0, this.lattice.zAt(column, row));
    // Its colour tells of another place, so it goes ahead of those that only await a second look.
    if (marker.isQueued) this.queue.splice(this.queue.lastIndexOf(marker), 1);
    this.enqueue(marker);
  }

  private enqueue(marker: Marker): void {
    marker.isQueued = true;
    this.queue.push(marker);
  }
}
