import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    areaaware?: AreaAware;
  }
}

/**
 * The region of the map that it is in.
 * @stateOnly The map has no regions: `current_area_data` is nil until the host sets it.
 */
export class AreaAware extends Component {
  current_area = -1;
  current_area_data?: { tags?: string[] };

  GetCurrentArea(): { tags?: string[] } | undefined {
    return this.current_area_data;
  }

  CurrentlyInTag(tag: string): boolean {
    return Object.values(this.current_area_data?.tags ?? []).includes(tag);
  }
}
