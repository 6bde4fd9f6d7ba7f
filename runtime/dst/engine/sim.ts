import type { ClassDeclaration } from "../../declarations/declare.js";
import { matches, type TagFilter, tagFilter } from "../../world/entity/tags.js";
import type { Triple } from "../../world/vector3.js";
import type { Entity } from "./entity.js";
import { FRAMES } from "./frames.js";
import type { World } from "./world.js";

const SCREEN_WIDTH = 1280;
const SCREEN_HEIGHT = 720;
const PIXELS_PER_UNIT = 32;
/** How near the cursor must be to an entity that has no larger body. */
const HOVER_RADIUS = 0.5;
const NEVER_HOVERED = ["NOCLICK", "FX", "DECOR", "INLIMBO"];

type Tags = readonly string[];

/** Searches and engine facts: `TheSim`. The screen is a view from straight above the player, with +z up. */
export class Sim {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  timeScale = 1;
  private lightReach = 1;

  constructor(/** @hidden */ readonly world: World) {}

  /** Nearest first, radius included. */
  FindEntities(
    x: number,
    y: number | undefined,
    z: number,
    radius: number,
    must?: Tags,
    cant?: Tags,
    oneOf?: Tags,
  ): Entity[] {
    return this.FindEntities_Registered(x, y, z, radius, this.RegisterFindTags(must, cant, oneOf));
  }

  CountEntities(...search: Parameters<Sim["FindEntities"]>): number {
    return this.FindEntities(...search).length;
  }

  RegisterFindTags(must?: Tags, cant?: Tags, oneOf?: Tags): TagFilter {
    return tagFilter({ must, cant, oneOf });
  }

  FindEntities_Registered(
    x: number,
    _y: number | undefined,
    z: number,
    radius: number,
    filter: TagFilter,
  ): Entity[] {
    return this.world.spatial.nearest(
      x,
      z,
      radius,
      (inst) => matches(inst, filter) && !inst.tagSet?.has("classified"),
    );
  }

  FindFirstEntityWithTag(tag: string): Entity | undefined {
    return this.world.tagged.first(tag.toLowerCase());
  }

  /** 1 by day; at night, from lights alone. */
  GetLightAtPoint(x: number, _y: number | undefined, z: number): number {
    const state = this.world.root?.state;
    if (!state?.isnight || state.isfullmoon) return 1;
    let brightest = 0;
    for (const at of this.world.spatial.within(x, z, this.lightReach)) {
      const light = at.inst.Light;
      if (!light?.IsEnabled() || at.distanceSqTo(x, z) > light.radius ** 2) continue;
      brightest = Math.max(brightest, light.intensity);
    }
    return brightest;
  }

  GetGameID(): string {
    return "DST";
  }

  GetTick(): number {
    return this.world.clock.ticks;
  }

  GetStaticTick(): number {
    return this.world.clock.staticTicks;
  }

  GetTickTime(): number {
    return FRAMES;
  }

  /** Static time, in milliseconds. */
  GetRealTime(): number {
    return this.world.clock.staticTime * 1000;
  }

  GetTimeScale(): number {
    return this.timeScale;
  }

  /** For the host's loop to follow. */
  SetTimeScale(scale: number): void {
    this.timeScale = scale;
  }

  GetScreenSize(): [number, number] {
    return [SCREEN_WIDTH, SCREEN_HEIGHT];
  }

  /** The cursor, on the screen. */
  GetPosition(): [number, number] {
    const { x, z } = this.world.input.mouse;
    return this.GetScreenPos(x, 0, z);
  }

  GetScreenPos(x: number, _y: number | undefined, z: number): [number, number] {
    const centre = this.world.player?.Transform;
    return [
      SCREEN_WIDTH / 2 + (x - (centre?.worldX ?? 0)) * PIXELS_PER_UNIT,
      SCREEN_HEIGHT / 2 + (z - (centre?.worldZ ?? 0)) * PIXELS_PER_UNIT,
    ];
  }

  ProjectScreenPos(x: number, y: number): Triple {
    const [originX, originY] = this.GetScreenPos(0, 0, 0);
    return [(x - originX) / PIXELS_PER_UNIT, 0, (y - originY) / PIXELS_PER_UNIT];
  }

  GetEntitiesAtScreenPoint(screenX: number, screenY: number): Entity[] {
    const [x, , z] = this.ProjectScreenPos(screenX, screenY);
    return this.hoveredAt(x, z);
  }

  /**
   * What a cursor over that point of the ground would be on, nearest first.
   * @hidden
   */
  hoveredAt(x: number, z: number): Entity[] {
    const reach = Math.max(HOVER_RADIUS, this.world.motion.reach);
    return this.FindEntities(x, 0, z, reach, undefined, NEVER_HOVERED).filter((inst) => {
      const radius = Math.max(HOVER_RADIUS, inst.Physics?.radius ?? 0);
      return inst.AnimState && inst.entity.IsVisible() && inst.GetDistanceSqToPoint(x, 0, z) <= radius ** 2;
    });
  }

  /** @internal */
  widenLightReach(radius: number): void {
    if (radius > this.lightReach) this.lightReach = radius;
  }
}
