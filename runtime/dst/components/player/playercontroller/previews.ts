import { truthy } from "../../../../declarations/callbacks.js";
import { declareFunction } from "../../../../declarations/declare.js";
import type { Vector3 } from "../../../../world/vector3.js";
import type { Entity } from "../../../engine/entity.js";
import { findRecipe, type Recipe } from "../../building/recipe.js";
import type { PlayerController } from "../playercontroller.js";

const placerOf = (preview: Entity | undefined) => preview?.components.placer;

/** A player's previews: of the structure being built, of the item held, and of the work of the tool in hand. */
export class Previews {
  /** The item and the prefab that were last asked for, so that a missing prefab is not sought in every tick. */
  private deploying?: Entity;
  private terraforming?: string;

  constructor(private readonly controller: PlayerController) {}

  /** The placer of whichever preview there is. */
  get activePlacer() {
    const { controller } = this;
    return placerOf(controller.placer ?? controller.deployplacer ?? controller.terraformer);
  }

  /** Has `placer` show the recipe's structure. */
  previewStructure(recipe: Recipe, skin?: string): void {
    const { controller } = this;
    if (!recipe.placer) throw new Error(`the recipe "${recipe.name}" has no placer`);
    controller.CancelPlacement();
    this.dropOthers();
    const { inst } = controller;
    controller.placer = this.spawnPreview(recipe.placer);
    const placer = placerOf(controller.placer);
    if (!placer) return;
    controller.placer_recipe = recipe;
    controller.placer_recipe_skin = skin;
    this.lendPlacer();
    placer.SetBuilder(inst, recipe);
    placer.testfn = (pt, rot) => inst.replica.builder?.CanBuildAtPoint(pt, recipe, rot) ?? false;
  }

  /** Has `deployplacer` show this item, or nothing. */
  previewItem(item: Entity | undefined): void {
    const { controller } = this;
    if (item === this.deploying) return;
    controller.CancelDeployPlacement();
    this.deploying = item;
    const replica = item?.replica.inventoryitem;
    if (!item || !replica) return;
    const { inst, world } = controller;
    controller.deployplacer = this.spawnPreview(replica.GetDeployPlacerName());
    const placer = placerOf(controller.deployplacer);
    if (!placer) return;
    this.lendPlacer();
    placer.SetBuilder(inst, undefined, item);
    placer.testfn = declareFunction(
      "(pt: table, rot?: number): boolean, boolean",
      (pt: Vector3, rot?: number): [boolean, boolean] => {
        // On the grid the cursor is not where the item goes, so what it touches does not matter.
        const hovered = placer.isOnGrid ? undefined : world.input.GetWorldEntityUnderMouse();
        const isBlocked = hovered !== undefined && !hovered.HasAnyTag("player", "walkableplatform");
        return [
          replica.CanDeploy(pt, hovered, inst, rot),
          isBlocked || truthy(world.input.GetHUDEntityUnderMouse()),
        ];
      },
    );
    placer.OnUpdate(0);
  }

  /** Has `terraformer` be this prefab, or nothing. */
  previewWork(prefab: string | undefined, tool?: Entity): void {
    const { controller } = this;
    if (prefab === this.terraforming) return;
    this.drop("terraformer");
    this.terraforming = prefab;
    controller.terraformer = prefab ? this.spawnPreview(prefab) : undefined;
    this.lendPlacer();
    placerOf(controller.terraformer)?.SetBuilder(controller.inst, undefined, tool);
    placerOf(controller.terraformer)?.OnUpdate(0);
  }

  /** Builds where the preview stands, if it may. */
  build(): void {
    const { controller } = this;
    const { inst, placer: preview, placer_recipe: recipe } = controller;
    const placer = placerOf(preview);
    if (!preview || !placer || !recipe) return;
    if (truthy(placer.can_build)) {
      const skin = controller.placer_recipe_skin;
      inst.replica.builder?.MakeRecipeAtPoint(recipe, preview.GetPosition(), preview.GetRotation(), skin);
      controller.CancelPlacement();
    } else if (placer.onfailedplacement) {
      placer.onfailedplacement(inst, preview);
    }
  }

  /** Has `heir` start again what a reload took away. It is the same controller, unless the player was rebuilt. */
  handOver(heir: PlayerController | undefined): void {
    const { controller } = this;
    const { placer_recipe: old, placer_recipe_skin: skin } = controller;
    const recipe = findRecipe(controller.world, old?.name);
    if (heir === controller && !controller.placer?.retired && recipe === old) return;
    controller.CancelPlacement();
    this.dropOthers();
    if (recipe?.placer) heir?.StartBuildPlacementMode(recipe, skin);
  }

  /** Forgets the previews that something else has removed. */
  dropRemoved(): void {
    const { controller } = this;
    if (controller.placer?.retired) controller.CancelPlacement();
    if (controller.deployplacer?.retired) controller.CancelDeployPlacement();
    if (controller.terraformer?.retired) this.previewWork(undefined);
  }

  dropOthers(): void {
    this.controller.CancelDeployPlacement();
    this.previewWork(undefined);
  }

  dropItem(): void {
    this.deploying = undefined;
    this.drop("deployplacer");
  }

  drop(field: "placer" | "deployplacer" | "terraformer"): void {
    const preview = this.controller[field];
    if (!preview) return;
    this.controller[field] = undefined;
    this.lendPlacer();
    if (preview.IsValid()) preview.Remove();
  }

  private spawnPreview(prefab: string): Entity | undefined {
    const preview = this.controller.world.spawn(prefab);
    if (!preview || placerOf(preview)) return preview;
    preview.Remove();
    this.controller.world.delegate.warn(
      `the prefab "${prefab}" cannot be a preview: it has no placer component`,
    );
    return undefined;
  }

  /** Not being enumerable, it is never listed, saved or removed with the player. */
  private lendPlacer(): void {
    const { components } = this.controller.inst;
    const value = this.activePlacer;
    if (value) Object.defineProperty(components, "placer", { value, configurable: true, writable: true });
    else delete components.placer;
  }
}
