import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    prototyper?: Prototyper;
  }
}

/** A crafting station. It is on while a builder uses its `trees`. */
export class Prototyper extends TaggedComponent {
  trees: Record<string, number> = {};
  on = false;
  restrictedtag?: string;
  doers = new Map<Entity, boolean>();
  onturnon?: Callback;
  onturnoff?: Callback;
  onactivate?: Callback<[doer?: Entity, recipe?: object]>;

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  GetTechTrees(): object {
    return { ...this.trees };
  }

  TurnOn(doer: Entity): void {
    if (this.doers.has(doer)) return;
    this.doers.set(doer, true);
    if (this.on) return;
    this.onturnon?.(this.inst);
    this.on = true;
  }

  TurnOff(doer: Entity): void {
    if (!this.doers.delete(doer) || this.doers.size > 0) return;
    this.onturnoff?.(this.inst);
    this.on = false;
  }

  Activate(doer?: Entity, recipe?: object): void {
    this.onactivate?.(this.inst, doer, recipe);
  }

  protected tags() {
    return ["prototyper"];
  }
}
