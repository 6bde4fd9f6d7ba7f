import { type Point, Vector3 } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    knownlocations?: KnownLocations;
  }
}

/** Points remembered by name. */
export class KnownLocations extends Component {
  locations = new Map<string, Vector3>();

  RememberLocation(name: string, point?: Point, keepOld?: boolean): void {
    if (keepOld && this.locations.has(name)) return;
    if (point)
      this.locations.set(name, point instanceof Vector3 ? point : new Vector3(point.x, point.y, point.z));
    else this.ForgetLocation(name);
  }

  GetLocation(name: string): Vector3 | undefined {
    return this.locations.get(name);
  }

  ForgetLocation(name: string): void {
    this.locations.delete(name);
  }

  override OnSave(): object | undefined {
    const locations = [...this.locations].map(([name, { x, y, z }]) => ({ name, x, y, z }));
    return locations.length > 0 ? { locations } : undefined;
  }

  override OnLoad({ locations = [] }: { locations?: (Point & { name: string })[] }): void {
    for (const place of Object.values(locations)) this.RememberLocation(place.name, place);
  }
}
