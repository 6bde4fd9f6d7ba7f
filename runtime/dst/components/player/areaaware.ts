import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Components {
    areaaware?: AreaAware;
  }
}

/** The region of the map that it is in. */
export class AreaAware extends Component {
  static override readonly api = declareClass<AreaAware>({
    name: "AreaAware",
    doc: "The region of the map that it is in.",
    module: "components/areaaware",
    construct: "(inst: EntityScript)",
    stateOnly: "The map has no regions: `current_area_data` is nil until the host sets it.",
    fields: { current_area: "number", current_area_data: "table?" },
    methods: { GetCurrentArea: "(): table?", CurrentlyInTag: "(tag: string): boolean" },
  });

  current_area = -1;
  current_area_data?: { tags?: string[] };

  GetCurrentArea(): { tags?: string[] } | undefined {
    return this.current_area_data;
  }

  CurrentlyInTag(tag: string): boolean {
    return Object.values(this.current_area_data?.tags ?? []).includes(tag);
  }
}
