import { truthy } from "../../../../declarations/callbacks.js";
import { declareClass, declareFunction } from "../../../../declarations/declare.js";
import type { Vector3 } from "../../../../world/vector3.js";
import { Component } from "../../../engine/component.js";
import type { Entity } from "../../../engine/entity.js";
import { findRecipe, type Recipe } from "../../building/recipe.js";

const placerOf = (preview: Entity | undefined) => preview?.components.placer;

/** A player's previews: of the structure being built, of the item held, and of the work of the tool in hand. */
export class Previews extends Component {
  static override readonly api = declareClass<Previews>({
    name: "Previews",
    doc: "A player's previews. While there is one, `player.components.placer` reads as its placer.",
    fields: {
      placer: "EntityScript? // Of a structure.",
      placer_recipe: "table?",
      placer_recipe_skin: "string?",
      deployplacer: "EntityScript? // Of the deployable item on the cursor.",
      deploy_mode: "boolean? // False keeps `deployplacer` away.",
      terraformer: "EntityScript? // From the `tile_placer` of the right-click action.",
    },
    methods: {
      StartBuildPlacementMode: "(recipe: table, skin?: string)",
      CancelPlacement: "()",
      CancelDeployPlacement: "()",
    },
  });

  placer?: Entity;
  placer_recipe?: Recipe;
  placer_recipe_skin?: string;
  deployplacer?: Entity;
  deploy_mode = true;
  terraformer?: Entity;
  /** The item and the prefab that were last asked for, so that a missing prefab is not sought in every tick. */
  private deploying?: Entity;
  private terraforming?: string;

  StartBuildPlacementMode(recipe: Recipe, skin?: string): void {
    if (!recipe.placer) throw new Error(`the recipe "${recipe.name}" has no placer`);
    this.CancelPlacement();
    this.dropOthers();
    const { inst } = this;
    this.placer = this.spawnPreview(recipe.placer);
    const placer = placerOf(this.placer);
    if (!placer) return;
    this.placer_recipe = recipe;
    this.placer_recipe_skin = skin;
    this.lendPlacer();
    placer.SetBuilder(inst, recipe);
    placer.testfn = (pt, rot) => inst.replica.builder?.CanBuildAtPoint(pt, recipe, rot) ?? false;
  }

  CancelPlacement(): void {
    this.placer_recipe = this.placer_recipe_skin = undefined;
    this.drop("placer");
  }

  CancelDeployPlacement(): void {
    this.deploying = undefined;
    this.drop("deployplacer");
  }

  override OnRemoveEntity(): void {
    this.CancelPlacement();
    this.dropOthers();
  }

  override OnRemoveFromEntity(): void {
    this.OnRemoveEntity();
  }

  /** The placer of whichever preview there is. */
  protected get activePlacer() {
    return placerOf(this.placer ?? this.deployplacer ?? this.terraformer);
  }

  /** Forgets the previews that something else has removed. */
  protected dropRemoved(): void {
    if (this.placer?.retired) this.CancelPlacement();
    if (this.deployplacer?.retired) this.CancelDeployPlacement();
    if (this.terraformer?.retired) this.previewWork(undefined);
  }

  /** Has `deployplacer` show this item, or nothing. */
  protected previewItem(item: Entity | undefined): void {
    if (item === this.deploying) return;
    this.CancelDeployPlacement();
    this.deploying = item;
    const replica = item?.replica.inventoryitem;
    if (!item || !replica) return;
    const { inst, world } = this;
    this.deployplacer = this.spawnPreview(replica.GetDeployPlacerName());
    const placer = placerOf(this.deployplacer);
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
  protected previewWork(prefab: string | undefined, tool?: Entity): void {
    if (prefab === this.terraforming) return;
    this.drop("terraformer");
    this.terraforming = prefab;
    this.terraformer = prefab ? this.spawnPreview(prefab) : undefined;
    this.lendPlacer();
    placerOf(this.terraformer)?.SetBuilder(this.inst, undefined, tool);
    placerOf(this.terraformer)?.OnUpdate(0);
  }

  /** Builds where the preview stands, if it may. */
  protected build(): void {
    const { inst, placer: preview, placer_recipe: recipe } = this;
    const placer = placerOf(preview);
    if (!preview || !placer || !recipe) return;
    if (truthy(placer.can_build)) {
      const skin = this.placer_recipe_skin;
      inst.replica.builder?.MakeRecipeAtPoint(recipe, preview.GetPosition(), preview.GetRotation(), skin);
      this.CancelPlacement();
    } else if (placer.onfailedplacement) {
      placer.onfailedplacement(inst, preview);
    }
  }

  /** After a reload, has `heir` start again what the reload took away. That is this one, unless the player was rebuilt. */
  protected handOver(heir: Previews | undefined): void {
    const { placer_recipe: old, placer_recipe_skin: skin } = this;
    const recipe = findRecipe(this.world, old?.name);
    if (heir === this && !this.placer?.retired && recipe === old) return;
    this.CancelPlacement();
    this.dropOthers();
    if (recipe?.placer) heir?.StartBuildPlacementMode(recipe, skin);
  }

  private dropOthers(): void {
    this.CancelDeployPlacement();
    this.previewWork(undefined);
  }

  private spawnPreview(prefab: string): Entity | undefined {
    const preview = this.world.spawn(prefab);
    if (!preview || placerOf(preview)) return preview;
    preview.Remove();
    this.world.delegate.warn(`the prefab "${prefab}" cannot be a preview: it has no placer component`);
    return undefined;
  }

  private drop(field: "placer" | "deployplacer" | "terraformer"): void {
    const preview = this[field];
    if (!preview) return;
    this[field] = undefined;
    this.lendPlacer();
    if (preview.IsValid()) preview.Remove();
  }

  /** Not being enumerable, it is never listed, saved or removed with the player. */
  private lendPlacer(): void {
    const { components } = this.inst;
    const value = this.activePlacer;
    if (value) Object.defineProperty(components, "placer", { value, configurable: true, writable: true });
    else delete components.placer;
  }
}
