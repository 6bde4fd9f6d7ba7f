import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";
import { wornBy } from "../support/surroundings.js";

declare module "../../engine/entity.js" {
  interface Components {
    playervision?: PlayerVision;
  }
}

/** What a player can see by. */
export class PlayerVision extends Component {
  static override readonly api = declareClass<PlayerVision>({
    name: "PlayerVision",
    doc: "What a player can see by.",
    module: "components/playervision",
    construct: "(inst: EntityScript)",
    stateOnly: "The host's renderer applies it, and darkness does no harm to begin with.",
    fields: {
      forcenightvision: "boolean",
      forcegogglevision: "boolean",
      ghostvision: "boolean",
      overridecctable: "table?",
    },
    methods: {
      HasGhostVision: "(): boolean",
      GetCCTable: "(): table?",
      HasNightVision: "(): boolean",
      HasGoggleVision: "(): boolean",
      ForceNightVision: "(force?: boolean)",
      ForceGoggleVision: "(force?: boolean)",
      SetGhostVision: "(enabled?: boolean)",
      SetCustomCCTable: "(colourCubes?: table)",
    },
  });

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
