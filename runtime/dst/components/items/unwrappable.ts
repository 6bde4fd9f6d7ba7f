import { type SaveRecord, spawnSaveRecord } from "../../../world/records.js";
import type { Vector3 } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    unwrappable?: Unwrappable;
  }
}

/** A bundle. It keeps items as save records, in which they do not age. */
export class Unwrappable extends TaggedComponent {
  declare canbeunwrapped: boolean;
  itemdata?: SaveRecord[];
  origin?: unknown;
  onwrappedfn?: Callback<[count: number, doer?: Entity]>;
  onunwrappedfn?: Callback<[position: Vector3, doer?: Entity]>;

  static {
    TaggedComponent.watch(Unwrappable, "canbeunwrapped");
  }

  constructor(inst: Entity) {
    super(inst);
    this.canbeunwrapped = true;
  }

  SetOnWrappedFn(fn?: Unwrappable["onwrappedfn"]): void {
    this.onwrappedfn = fn;
  }

  SetOnUnwrappedFn(fn?: Unwrappable["onunwrappedfn"]): void {
    this.onunwrappedfn = fn;
  }

  /** Takes entities, which the caller then removes, or the names of prefabs. */
  WrapItems(items: unknown[], doer?: Entity): void {
    if (items.length === 0) return;
    this.itemdata = (items as (Entity | string)[]).map((item) =>
      typeof item === "string" ? { prefab: item } : item.GetSaveRecord()[0],
    );
    this.onwrappedfn?.(this.inst, items.length, doer);
  }

  Unwrap(doer?: Entity): void {
    const { inst } = this;
    const position = inst.GetPosition();
    for (const record of Object.values(this.itemdata ?? [])) {
      const item = spawnSaveRecord(this.world, { ...record, x: position.x, y: 0, z: position.z });
      item?.components.inventoryitem?.OnDropped(true, 0.5);
    }
    this.itemdata = undefined;
    inst.PushEvent("unwrapped", { doer });
    this.onunwrappedfn?.(inst, position, doer);
  }

  override OnSave(): object {
    return { itemdata: this.itemdata };
  }

  override OnLoad({ itemdata }: { itemdata?: SaveRecord[] }): void {
    this.itemdata = itemdata;
    if (itemdata) this.onwrappedfn?.(this.inst, itemdata.length);
  }

  protected tags() {
    return [this.canbeunwrapped && "unwrappable"];
  }
}
