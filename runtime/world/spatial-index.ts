import type { Entity } from "./entity.js";
import type { Transform } from "./transform.js";

const CELL_SIZE = 8;

/** Wraps to stay a small integer. Far cells may share a key, which the distance test sorts out. */
function keyOf(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL_SIZE);

export interface Cell {
  readonly key: number;
  readonly members: Transform[];
  /** The x and z of each member, side by side, so that a search does not visit those that it passes over. */
  readonly points: number[];
}

/** A grid over the ground plane, so that a search only looks at what is near. */
export class SpatialIndex<T extends Transform = Transform> {
  private readonly cells = new Map<number, Cell>();
  /** The most room that any entity has claimed around itself: how much further a clearance test must look. */
  reach = 0;

  widenReach(radius = 0): void {
    if (radius > this.reach) this.reach = radius;
  }

  /** Enters it, or follows its move. */
  place(transform: Transform): void {
    const { worldX, worldZ } = transform;
    const key = keyOf(cellOf(worldX), cellOf(worldZ));
    const { points } = transform.cell?.key === key ? transform.cell : this.enter(transform, key);
    points[2 * transform.slot] = worldX;
    points[2 * transform.slot + 1] = worldZ;
  }

  remove(transform: Transform): void {
    const { cell, slot } = transform;
    if (!cell) return;
    const { members, points } = cell;
    const last = members.pop() as Transform;
    const z = points.pop() as number;
    const x = points.pop() as number;
    if (last !== transform) {
      members[slot] = last;
      points[2 * slot] = x;
      points[2 * slot + 1] = z;
      last.slot = slot;
    }
    if (members.length === 0) this.cells.delete(cell.key);
    transform.cell = undefined;
  }

  /** Everything at most `radius` away along the ground, in no particular order. */
  within(x: number, z: number, radius: number): T[] {
    const found: T[] = [];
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

  /** @internal The entities among those that `accepts` takes, nearest first. */
  nearest(x: number, z: number, radius: number, accepts: (inst: Entity) => boolean): T["inst"][] {
    return this.within(x, z, radius)
      .filter(({ inst }) => accepts(inst))
      .sort((a, b) => a.distanceSqTo(x, z) - b.distanceSqTo(x, z) || a.inst.GUID - b.inst.GUID)
      .map(({ inst }) => inst);
  }

  private enter(transform: Transform, key: number): Cell {
    this.remove(transform);
    let cell = this.cells.get(key);
    if (cell) {
      transform.slot = cell.members.push(transform) - 1;
    } else {
      // In a sparse world most cells have one member, and a pushed array would keep room for seventeen.
      cell = { key, members: [transform], points: [transform.worldX, transform.worldZ] };
      transform.slot = 0;
      this.cells.set(key, cell);
    }
    transform.cell = cell;
    return cell;
  }
}

function collect({ members, points }: Cell, x: number, z: number, radius: number, found: Transform[]): void {
  for (let slot = 0; slot < members.length; slot++) {
    const dx = (points[2 * slot] as number) - x;
    const dz = (points[2 * slot + 1] as number) - z;
    if (dx * dx + dz * dz <= radius * radius) found.push(members[slot] as Transform);
  }
}
