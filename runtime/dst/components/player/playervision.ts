import { Component } from "../../engine/component.js";
import { wornBy } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    playervision?: PlayerVision;
  }
}

/**
 * What a player can see by.
 * @stateOnly The host's renderer applies it, and darkness does no harm to begin with.
 */
export class PlayerVision extends Component {
  forcenightvision = false;
  forcegogglevision = false;
  ghostvision = false;
  overridecctable?: object;

  HasGhostVision(): boolean {
    return this.ghostvision;
  }

  GetCCTable(): object | undefined {
    return this.overridecctable;
  }

  HasNightVision(): boolean {
    return this.forcenightvision || this.wears("nightvision");
  }

  HasGoggleVision(): boolean {
    return this.forcegogglevision || this.wears("goggles");
  }

  ForceNightVision(force = false): void {
    this.forcenightvision = force;
    this.inst.PushEvent("nightvision", this.HasNightVision());
  }

  ForceGoggleVision(force = false): void {
    this.forcegogglevision = force;
    this.inst.PushEvent("gogglevision", { enabled: this.HasGoggleVision() });
  }

  SetGhostVision(enabled = false): void {
    this.ghostvision = enabled;
    this.inst.PushEvent("ghostvision", enabled);
  }

  SetCustomCCTable(colourCubes?: object): void {
    this.overridecctable = colourCubes;
    this.inst.PushEvent("ccoverrides", colourCubes);
  }

  private wears(tag: string): boolean {
    return wornBy(this.inst).some((item) => item.HasTag(tag));
  }
}
