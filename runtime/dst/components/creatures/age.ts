import { Component } from "../../engine/component.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    age?: Age;
  }
}

/** How long it has been in the world, across saves. */
export class Age extends Component {
  saved_age = 0;
  private readonly since = this.world.clock.time;

  GetAge(): number {
    return this.saved_age + this.world.clock.time - this.since;
  }

  GetAgeInDays(): number {
    return Math.floor(this.GetAge() / tuning(this.world, "TOTAL_DAY_TIME"));
  }

  GetDisplayAgeInDays(): number {
    return this.GetAgeInDays() + 1;
  }

  override LongUpdate(dt: number): void {
    this.saved_age += dt;
  }

  override OnSave(): object {
    return { age: this.GetAge() };
  }

  override OnLoad({ age = 0 }: { age?: number }): void {
    this.saved_age += age - this.GetAge();
  }
}
