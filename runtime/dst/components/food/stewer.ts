import type { Entity } from "../../engine/entity.js";
import { Countdown } from "../support/countdown.js";
import { scriptGlobal } from "../support/helpers.js";
import { type Callback, handOver } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    stewer?: Stewer;
  }
}

interface Recipe {
  name: string;
  cooktime?: number;
  perishtime?: number;
  stacksize?: number;
}

interface Saved {
  product?: string;
  done?: boolean;
  remainingtime?: number;
  product_spoilage?: number;
  spoiltime?: number;
  servings?: number;
}

/** A pot. It turns the contents of its container into a dish, which spoils if left. */
export class Stewer extends TaggedComponent {
  declare done?: boolean;
  product?: string;
  product_spoilage?: number;
  spoiltime?: number;
  spoiledproduct = "spoiled_food";
  cooktimemult = 1;
  ingredient_prefabs?: string[];
  onstartcooking?: Callback;
  oncontinuecooking?: Callback;
  ondonecooking?: Callback;
  oncontinuedone?: Callback;
  onspoil?: Callback;
  onharvest?: Callback;
  private servings = 1;
  private readonly wait = new Countdown(this, () => {
    if (this.done) this.spoil();
    else this.finish();
  });

  static {
    TaggedComponent.watch(Stewer, "done");
  }

  constructor(inst: Entity) {
    super(inst);
    this.retag();
    for (const event of ["itemget", "itemlose", "onopen", "onclose"]) this.listen(event, () => this.retag());
  }

  IsDone(): boolean {
    return Boolean(this.done);
  }

  IsCooking(): boolean {
    return !this.done && this.wait.isRunning;
  }

  IsSpoiling(): boolean {
    return this.IsDone() && this.wait.isRunning;
  }

  GetTimeToCook(): number {
    return this.done ? 0 : (this.wait.left ?? 0);
  }

  GetTimeToSpoil(): number {
    return this.done ? (this.wait.left ?? 0) : 0;
  }

  CanCook(): boolean {
    return Boolean(this.inst.components.container?.IsFull());
  }

  StartCooking(): void {
    const { inst, world } = this;
    const { container } = inst.components;
    if (!container || this.product) return;
    const items = container.GetAllItems();
    this.ingredient_prefabs = items.map((item) => item.prefab ?? "");
    const choose = scriptGlobal<(cooker: string | undefined, names: string[]) => Recipe | undefined>(
      world,
      "ChooseCookingRecipe",
    );
    const recipe = choose?.(inst.prefab, this.ingredient_prefabs);
    if (!recipe) return;
    const freshness = items.flatMap((item) => item.components.perishable?.GetPercent() ?? []);
    const mean =
      freshness.length > 0 ? freshness.reduce((sum, percent) => sum + percent) / freshness.length : 1;
    this.product = recipe.name;
    this.product_spoilage = (1 + mean) / 2;
    this.spoiltime = recipe.perishtime ? recipe.perishtime * this.product_spoilage : undefined;
    this.servings = recipe.stacksize ?? 1;
    this.wait.start(tuning(world, "BASE_COOK_TIME") * (recipe.cooktime ?? 1) * this.cooktimemult);
    container.Close();
    container.DestroyContents();
    container.canbeopened = false;
    this.onstartcooking?.(inst);
  }

  StopCooking(): void {
    const { container } = this.inst.components;
    this.wait.stop();
    this.product = this.product_spoilage = this.spoiltime = this.done = undefined;
    if (container) container.canbeopened = true;
  }

  Harvest(harvester?: Entity): boolean {
    if (!this.done) return false;
    const { inst, spoiltime, product_spoilage = 1 } = this;
    const freshness = spoiltime ? (product_spoilage * this.GetTimeToSpoil()) / spoiltime : product_spoilage;
    this.onharvest?.(inst);
    for (const dish of handOver(inst, this.product, this.servings)) {
      dish.components.perishable?.SetPercent(freshness);
      harvester?.components.inventory?.GiveItem(dish, undefined, inst.GetPosition());
    }
    this.StopCooking();
    return true;
  }

  override LongUpdate(dt: number): void {
    this.wait.skip(dt);
  }

  override OnSave(): Saved | undefined {
    const { product, done, product_spoilage, spoiltime, servings } = this;
    return product
      ? { product, done, product_spoilage, spoiltime, servings, remainingtime: this.wait.left }
      : undefined;
  }

  override OnLoad({ product, done, product_spoilage, spoiltime, servings = 1, remainingtime }: Saved): void {
    Object.assign(this, { product, done, product_spoilage, spoiltime, servings });
    if (remainingtime !== undefined) this.wait.start(remainingtime);
    if (this.inst.components.container) this.inst.components.container.canbeopened = false;
    (done ? this.oncontinuedone : this.oncontinuecooking)?.(this.inst);
  }

  protected tags() {
    const isReady = this.CanCook() && !this.inst.components.container?.IsOpen();
    return ["stewer", this.done && "donecooking", isReady && "readytocook"];
  }

  private finish(): void {
    this.done = true;
    if (this.spoiltime) this.wait.start(this.spoiltime);
    this.ondonecooking?.(this.inst);
  }

  private spoil(): void {
    this.product = this.spoiledproduct;
    this.product_spoilage = this.spoiltime = undefined;
    this.onspoil?.(this.inst);
  }
}
