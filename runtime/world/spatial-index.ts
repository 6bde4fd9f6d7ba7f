import type { Transform } from "./parts/transform.js";

const CELL_SIZE = 8;

/** Wraps to stay a small integer. Far cells may share a key, which the distance test sorts out. */
function keyOf(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL_SIZE);

/** A grid over the ground plane, so that a search only looks at what is near. */
export class SpatialIndex {
  private readonly cells = new Map<number, Transform[]>();
  /** The most room that any entity has claimed around itself: how much further a clearance test must look. */
  reach = 0;

  widenReach(radius = 0): void {
    if (radius > this.reach) this.reach = radius;
  }

  /** Enters it, or follows its move. */
  place(transform: Transform): void {
    const key = keyOf(cellOf(transform.worldX), cellOf(transform.worldZ));
    if (key === transform.cell) return;
    this.remove(transform);
    const cell = this.cells.get(key);
    transform.cell = key;
    transform.slot = cell ? cell.push(transform) - 1 : 0;
    if (!cell) this.cells.set(key, [transform]);
  }

  remove(transform: Transform): void {
    const cell = this.cells.get(transform.cell);
    const last = cell?.pop();
    if (!cell || !last) return;
    if (last !== transform) {
      cell[transform.slot] = last;
      last.slot = transform.slot;
    }
    if (cell.length === 0) this.cells.delete(transform.cell);
    transform.cell = -1;
  }

  /** Everything at most `radius` away along the ground, in no particular order. */
  within(x: number, z: number, radius: number): Transform[] {
    const found: Transform[] = [];
    if (!(radius >= 0)) return found;
    const left = cellOf(x - radius);
    const top = cellOf(z - radius);
    const columns = cellOf(x + radius) - left + 1;
    const rows = cellOf(z + radius) - top + 1;
    if (columns * rows <= this.cells.size) {
      for (let column = 0; column < columns; column++) {
        for (let row = 0; row < rows; row++) {
          const cell = this.cells.get(keyOf((left | 0) + column, (top | 0) + row));
          if (cell) collect(cell, x, z, radius, found);
        }
      }
    } else {
      for (const cell of this.cells.values()) collect(cell, x, z, radius, found);
    }
    return found;
  }
}

function collect(cell: Transform[], x: number, z: number, radius: number, found: Transform[]): void {
  for (const transform of cell) if (transform.distanceSqTo(x, z) <= radius * radius) found.push(transform);
}
