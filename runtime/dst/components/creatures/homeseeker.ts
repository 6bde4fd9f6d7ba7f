import type { Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { bufferAction } from "../support/actions.js";

declare module "../../../world/entity.js" {
  interface Components {
    homeseeker?: HomeSeeker;
  }
}

/** Has a home to go back to, until that is removed. */
export class HomeSeeker extends Component {
  home?: Entity;

  GetHome(): Entity | undefined {
    return this.home;
  }

  SetHome(home?: Entity): void {
    this.home = home;
    if (home) this.listen("onremove", () => this.home === home && this.SetHome(), home);
  }

  HasHome(): boolean {
    return Boolean(this.home?.IsValid() && !this.home.components.burnable?.IsBurning());
  }

  GetHomePos(): Vector3 | undefined {
    return this.home?.GetPosition();
  }

  GoHome(run?: boolean): void {
    const act = this.home && bufferAction(this.inst, "GOHOME", { target: this.home });
    if (act) this.inst.components.locomotor?.PushAction(act, run);
  }
}
