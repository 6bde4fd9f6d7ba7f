import { callForResults, truthy } from "../../declarations/callbacks.js";
import { type Point, Vector3 } from "../../world/vector3.js";
import type { Recipe } from "../components/building/recipe.js";
import { type BufferedAction, bufferAction } from "../components/support/actions.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import { TILE_SCALE } from "../engine/tile-map.js";
import { paintPreview } from "./colours.js";
import type { Geometry, GridType } from "./geometry.js";
import { chooseGrid, latticeOf, placementOf, type Subject } from "./grid.js";
import { checkPoint, type Lattice } from "./lattice.js";
import { clockOf, Overlay } from "./overlay.js";
import type { GridSettings } from "./settings.js";

declare module "../../world/entity.js" {
  interface Components {
    placer?: Placer;
  }
}

/** How far around a preview other things show their range. */
const HELPER_RANGE = 64;

type Verdict = [canBuild: unknown, isMouseBlocked?: unknown];
type Feedback = (inst: Entity, isMouseBlocked: boolean) => void;

/** The preview of something that a player is about to build or deploy. */
export class Placer extends Component {
  builder?: Entity;
  recipe?: Recipe;
  invobject?: Entity;
  can_build: unknown = false;
  mouse_blocked?: boolean;
  radius = 1;
  /** With a controller, how far ahead of the player it is. */
  offset = 1;
  /** Coloured along with it. */
  linked: Entity[] = [];
  hide_inv_icon = true;
  /** Stands in for the cursor. */
  selected_pos?: Point;
  snap_to_tile?: boolean;
  snap_to_meters?: boolean;
  snaptogrid?: boolean;
  snap_to_flood?: boolean;
  snap_to_boat_edge?: boolean;
  onground?: boolean;
  fixedcameraoffset?: number;
  /** Gets a point and a rotation; gives `can_build` and `mouse_blocked`. */
  testfn?: (pt: Vector3, rotation: number) => Verdict | boolean;
  /** Gets the preview, in place of `testfn`. It keeps the preview off the grid. */
  override_testfn?: (inst: Entity) => Verdict | boolean;
  onupdatetransform?: (inst: Entity) => void;
  /** Gets the preview and `mouse_blocked`, in place of colouring it. */
  oncanbuild?: Feedback;
  oncannotbuild?: Feedback;
  /** Gets the player and the preview. */
  onfailedplacement?: (player: Entity, inst: Entity) => void;

  /** The lattice of the last position, as hooks left it; none if they kept the point off the grid. */
  private lattice?: Lattice;
  private isSnapping = false;
  private overlay?: Overlay;

  /** Whether the native grid decided its last position. @hidden */
  get isOnGrid(): boolean {
    return this.lattice !== undefined;
  }

  /** Starts its updates. */
  SetBuilder(builder?: Entity, recipe?: Recipe, invobject?: Entity): void {
    this.builder = builder;
    this.recipe = recipe;
    this.invobject = invobject;
    this.inst.StartWallUpdatingComponent(this);
  }

  LinkEntity(other: Entity, lightOverride = 1): void {
    this.linked.push(other);
    if (lightOverride > 0) other.AnimState?.SetLightOverride(lightOverride);
  }

  /**
   * The nearest lattice point.
   * @selfless
   */
  GetPreciseGridPoint(geometry: Geometry, spacing: number, offsetType: string, pt: Point): Vector3 {
    const lattice = latticeOf(this.world, geometry, spacing, offsetType);
    if (this.isSnapping) this.lattice = lattice;
    return lattice.snap(checkPoint(pt, "pt"));
  }

  /** Where the preview belongs now. */
  GetPlacementPosition(): Vector3 {
    const isFree = this.override_testfn || this.snap_to_boat_edge;
    const grid = isFree ? undefined : placementOf(this.world).grid;
    const pt = this.aimedPoint(grid);
    this.lattice = undefined;
    return this.snapAsTheGameDoes(grid ? this.snapToGrid(pt, grid) : pt);
  }

  /** `can_build` and `mouse_blocked` for where it stands. */
  TestCanBuild(): [boolean, boolean] {
    const { inst, testfn, override_testfn } = this;
    let verdict: Partial<Verdict> = [true];
    if (override_testfn) verdict = callForResults<[Entity], Verdict>(override_testfn, inst);
    else if (testfn)
      verdict = callForResults<[Vector3, number], Verdict>(testfn, inst.GetPosition(), inst.GetRotation());
    return [truthy(verdict[0]), truthy(verdict[1])];
  }

  /** DEPLOY, for where it stands. */
  GetDeployAction(): BufferedAction | undefined {
    const { builder, invobject, inst } = this;
    const details = { invobject, pos: inst.GetPosition(), rotation: inst.GetRotation() };
    return builder && invobject && bufferAction(builder, "DEPLOY", details);
  }

  override OnWallUpdate(dt: number): void {
    this.OnUpdate(dt);
  }

  override OnUpdate(_dt?: number): void {
    const { inst, world } = this;
    if (!world.player) return;
    const startedAt = clockOf(world)();
    const pt = checkPoint(this.GetPlacementPosition(), "the result of GetPlacementPosition");
    inst.Transform?.SetPosition(pt.x, pt.y, pt.z);
    if (typeof this.fixedcameraoffset === "number") {
      const camera = world.globals.TheCamera as { GetHeading(): number } | undefined;
      inst.Transform?.SetRotation(this.fixedcameraoffset - (camera?.GetHeading() ?? 0));
    }
    if (this.onupdatetransform) this.onupdatetransform(inst);
    [this.can_build, this.mouse_blocked] = this.TestCanBuild();
    this.triggerHelpers(pt);

    const { lattice } = this;
    const grid = lattice && placementOf(world).grid;
    this.giveFeedback(truthy(this.can_build), truthy(this.mouse_blocked), grid);
    if (!grid || inst.retired) {
      this.overlay?.clear();
      return;
    }
    this.overlay ??= new Overlay(world);
    const isOnTiles = truthy(this.snap_to_tile);
    this.overlay.show({
      grid,
      lattice: lattice.through(pt),
      pt,
      isOnTiles,
      canBuildAt: this.pointTest(),
      startedAt,
    });
  }

  override OnRemoveEntity(): void {
    this.overlay?.clear();
  }

  override OnRemoveFromEntity(): void {
    this.overlay?.clear();
  }

  override detach(): undefined {
    // The next update draws it again, should the rebuilding be taken back.
    this.overlay?.clear();
  }

  private get gridType(): GridType {
    if (this.snap_to_tile) return "tile";
    if (this.snap_to_meters) return "wall";
    if (this.snaptogrid) return "snaptogrid";
    return this.snap_to_flood ? "flood" : "default";
  }

  private get subject(): Subject {
    const { inst, invobject, recipe } = this;
    const isSowing = inst.prefab?.endsWith("seeds_placer") || invobject?.HasTag("deployedfarmplant");
    const sowing = isSowing ? "sowing" : undefined;
    return {
      type: this.gridType,
      spacing: invobject?.components.deployable?.DeploySpacingRadius() || recipe?.min_spacing,
      farming: invobject?.components.farmtiller ? "tilling" : sowing,
    };
  }

  private aimedPoint(grid: GridSettings | undefined): Vector3 {
    const { input, player } = this.world;
    if (this.selected_pos) return checkPoint(this.selected_pos, "selected_pos");
    if (!player || !input.ControllerAttached()) return input.GetWorldPosition();
    const isAtFeet = this.snap_to_tile || grid?.controller_offset === false;
    return new Vector3(...player.entity.LocalToWorldSpace(isAtFeet ? 0 : this.offset, 0, 0));
  }

  private snapToGrid(pt: Vector3, grid: GridSettings): Vector3 {
    const { subject, world } = this;
    const [geometry, spacing] = chooseGrid(world, grid, subject);
    const { x, z } = pt;
    this.isSnapping = true;
    const result = this.GetPreciseGridPoint(geometry, spacing, subject.type, pt);
    this.isSnapping = false;
    const snapped = checkPoint(result, "the result of GetPreciseGridPoint");
    // A hook that snaps by its own means still gets markers, and one that hands the point back gets none.
    if (snapped.x !== x || snapped.z !== z)
      this.lattice ??= latticeOf(world, geometry, spacing, subject.type);
    return snapped;
  }

  private snapAsTheGameDoes(pt: Vector3): Vector3 {
    const centreOf = (size: number) =>
      new Vector3((Math.floor(pt.x / size) + 0.5) * size, 0, (Math.floor(pt.z / size) + 0.5) * size);
    if (this.snap_to_tile) return centreOf(TILE_SCALE);
    if (this.snap_to_meters) return centreOf(1);
    if (this.snaptogrid) return new Vector3(Math.floor(pt.x + 0.5), 0, Math.floor(pt.z + 0.5));
    const boat = this.snap_to_boat_edge && this.world.map.GetPlatformAtPoint(pt.x, 0, pt.z);
    if (!boat) return pt;
    const centre = boat.GetPosition();
    return centre.add(pt.sub(centre).Normalize().mul(boat.GetPhysicsRadius(TILE_SCALE)));
  }

  private triggerHelpers({ x, y, z }: Point): void {
    const { world } = this;
    if (!world.tagged.first("deployhelper")) return;
    const trigger = world.globals.TriggerDeployHelpers as ((...args: unknown[]) => void) | undefined;
    trigger?.(x, y, z, HELPER_RANGE, this.recipe, this.inst);
  }

  private pointTest(): (pt: Vector3) => boolean {
    const { testfn } = this;
    const rotation = this.inst.GetRotation();
    return (pt) => {
      const verdict = testfn ? testfn(pt, rotation) : true;
      return truthy(Array.isArray(verdict) ? verdict[0] : verdict);
    };
  }

  private giveFeedback(canBuild: boolean, isMouseBlocked: boolean, grid: GridSettings | undefined): void {
    const callback = canBuild ? this.oncanbuild : this.oncannotbuild;
    if (callback) {
      callback(this.inst, isMouseBlocked);
      return;
    }
    const chosen = canBuild ? grid?.good_preview_colour : grid?.bad_preview_colour;
    const colour = isMouseBlocked ? "hidden" : chosen;
    for (const inst of [this.inst, ...this.linked]) paintPreview(inst, canBuild, colour);
  }
}
