import type { ClassDeclaration } from "../../declarations/declare.js";
import type { Triple } from "../../world/vector3.js";
import type { Entity } from "./entity.js";
import type { World } from "./world.js";

export const TILE_SCALE = 4;

/** The tile ids that the map itself tells apart. */
export const TILES = {
  IMPASSABLE: 1,
  DIRT: 4,
  GRASS: 6,
  FARMING_SOIL: 47,
  UNDERGROUND: 128,
  FAKE_GROUND: 200,
  OCEAN_START: 201,
  OCEAN_END: 247,
  ADDED_OCEAN_START: 9473,
  ADDED_OCEAN_END: 11520,
  INVALID: 65535,
} as const;

export interface TileEdit {
  x: number;
  y: number;
  tile: number;
}

const isOceanTile = (tile: number): boolean =>
  (tile >= TILES.OCEAN_START && tile <= TILES.OCEAN_END) ||
  (tile >= TILES.ADDED_OCEAN_START && tile <= TILES.ADDED_OCEAN_END);

/** Ids between the walls and the ocean's end are not land; mods number their own ground above those. */
export const isLandTile = (tile: number): boolean =>
  tile > TILES.IMPASSABLE &&
  (tile < TILES.UNDERGROUND || (tile > TILES.OCEAN_END && tile < TILES.ADDED_OCEAN_START));

/**
 * The ground: `TheWorld.Map`. Tiles are 4 units wide. It is a square of flat grass around the origin, but for
 * the tiles that have been changed.
 * @luaName Map
 */
export class TileMap {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  readonly size: number;
  private readonly edited = new Map<number, number>();

  constructor(
    /** @hidden */
    readonly world: World,
  ) {
    this.size = world.options.mapSize ?? 501;
    if (!Number.isInteger(this.size) || this.size < 1 || this.size % 2 === 0) {
      throw new RangeError(`mapSize must be a positive odd number, not ${this.size}`);
    }
  }

  /** The tiles that differ from a new map's, for saving. `SetTile` puts each back. @hidden */
  edits(): TileEdit[] {
    return [...this.edited].map(([key, tile]) => ({
      x: key % this.size,
      y: Math.floor(key / this.size),
      tile,
    }));
  }

  /** In tiles. */
  GetSize(): [number, number] {
    return [this.size, this.size];
  }

  /** In tiles. */
  GetWorldSize(): [number, number] {
    return this.GetSize();
  }

  GetTile(x: number, y: number): number {
    return this.contains(x, y) ? (this.edited.get(this.keyOf(x, y)) ?? TILES.GRASS) : TILES.INVALID;
  }

  SetTile(x: number, y: number, tile: number): void {
    if (!this.contains(x, y)) return;
    const before = this.GetTile(x, y);
    if (tile === TILES.GRASS) this.edited.delete(this.keyOf(x, y));
    else this.edited.set(this.keyOf(x, y), tile);
    this.world.events.emit("tileChanged", x, y, tile);
    this.world.root?.PushEvent("onterraform", { x, y, original_tile: before, tile });
  }

  GetTileAtPoint(x: number, _y: number | undefined, z: number): number {
    return this.GetTile(this.indexAt(x), this.indexAt(z));
  }

  GetTileCoordsAtPoint(x: number, _y: number | undefined, z: number): [number, number] {
    return [this.indexAt(x), this.indexAt(z)];
  }

  GetTileXYAtPoint(x: number, y: number | undefined, z: number): [number, number] {
    return this.GetTileCoordsAtPoint(x, y, z);
  }

  /**
   * Of a point or, given two numbers, of a tile. Nothing off the map.
   * @lua (x: number, y?: number, z?: number): ...number
   */
  GetTileCenterPoint(x: number, y = 0, z?: number): Triple | [] {
    const [column, row] = z === undefined ? [x, y] : [this.indexAt(x), this.indexAt(z)];
    return this.contains(column, row) ? [this.centreOf(column), 0, this.centreOf(row)] : [];
  }

  GetEntitiesOnTileAtPoint(x: number, _y: number | undefined, z: number): Entity[] {
    const [column, row] = [this.indexAt(x), this.indexAt(z)];
    return this.world.sim
      .FindEntities(this.centreOf(column), 0, this.centreOf(row), TILE_SCALE)
      .filter((inst) => {
        const at = inst.GetPosition();
        return this.indexAt(at.x) === column && this.indexAt(at.z) === row;
      });
  }

  /** The boat there; also takes (x, z). */
  GetPlatformAtPoint(x: number, y = 0, z = y): Entity | undefined {
    if (!this.world.tagged.first("walkableplatform")) return undefined;
    return this.world.sim.FindEntities(x, 0, z, TILE_SCALE, ["walkableplatform"], ["INLIMBO"])[0];
  }

  IsInMapBounds(x: number, _y: number | undefined, z: number): boolean {
    return this.contains(this.indexAt(x), this.indexAt(z));
  }

  IsValidTileAtPoint(x: number, y: number | undefined, z: number): boolean {
    return this.IsAboveGroundAtPoint(x, y, z, true);
  }

  IsLandTileAtPoint(x: number, y: number | undefined, z: number): boolean {
    return isLandTile(this.GetTileAtPoint(x, y, z));
  }

  IsOceanTileAtPoint(x: number, y: number | undefined, z: number): boolean {
    return isOceanTile(this.GetTileAtPoint(x, y, z));
  }

  IsVisualGroundAtPoint(x: number, y: number | undefined, z: number): boolean {
    return this.IsLandTileAtPoint(x, y, z);
  }

  IsFarmableSoilAtPoint(x: number, y: number | undefined, z: number): boolean {
    return this.GetTileAtPoint(x, y, z) === TILES.FARMING_SOIL;
  }

  IsAboveGroundAtPoint(x: number, y: number | undefined, z: number, allowWater = false): boolean {
    const tile = this.GetTileAtPoint(x, y, z);
    return isLandTile(tile) || (allowWater && isOceanTile(tile));
  }

  IsPassableAtPoint(
    x: number,
    y: number | undefined,
    z: number,
    allowWater = false,
    excludeBoats = false,
  ): boolean {
    if (this.IsAboveGroundAtPoint(x, y, z, allowWater)) return true;
    return !excludeBoats && this.GetPlatformAtPoint(x, 0, z) !== undefined;
  }

  IsOceanAtPoint(x: number, y: number | undefined, z: number, allowBoats = false): boolean {
    return this.IsOceanTileAtPoint(x, y, z) && (allowBoats || !this.GetPlatformAtPoint(x, 0, z));
  }

  /** @internal Each tile that is not as it began, with its coordinates. */
  editedTiles(): [x: number, y: number, tile: number][] {
    return Array.from(this.edited, ([key, tile]) => [key % this.size, Math.floor(key / this.size), tile]);
  }

  private indexAt(coordinate: number): number {
    return Math.floor(coordinate / TILE_SCALE) + (this.size + 1) / 2;
  }

  private centreOf(index: number): number {
    return TILE_SCALE * (index - this.size / 2);
  }

  private contains(x: number, y: number): boolean {
    return x >= 0 && x < this.size && y >= 0 && y < this.size;
  }

  private keyOf(x: number, y: number): number {
    return Math.floor(y) * this.size + Math.floor(x);
  }
}
