import { callForResults, truthy } from "../../../declarations/callbacks.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    activatable?: Activatable;
  }
}

/** Is set off once, until something makes it `inactive` again. */
export class Activatable extends TaggedComponent {
  declare inactive: boolean;
  declare quickaction?: boolean;
  declare standingaction?: boolean;
  OnActivate?: Callback<[doer?: Entity], [unknown, string?]>;
  CanActivateFn?: Activatable["OnActivate"];

  static {
    TaggedComponent.watch(Activatable, "inactive", "quickaction", "standingaction");
  }

  constructor(inst: Entity) {
    super(inst);
    this.inactive = true;
  }

  CanActivate(doer?: Entity): [boolean, string | undefined] {
    return this.ask(this.CanActivateFn, doer, this.inactive);
  }

  DoActivate(doer?: Entity): [boolean, string | undefined] {
    if (!this.OnActivate) return [false, undefined];
    this.inactive = false;
    const result = this.ask(this.OnActivate, doer, true);
    this.inst.PushEvent("onactivated", { doer });
    return result;
  }

  protected tags() {
    return [
      this.inactive && "inactive",
      this.quickaction && "quickactivation",
      this.standingaction && "standingactivation",
    ];
  }

  private ask(
    fn: Activatable["OnActivate"],
    doer: Entity | undefined,
    fallback: boolean,
  ): [boolean, string | undefined] {
    const [answer, reason] = fn
      ? callForResults<[Entity, Entity?], [unknown, string?]>(fn, this.inst, doer)
      : [];
    return [truthy(answer ?? fallback), reason];
  }
}
