import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    insulator?: Insulator;
  }
}

/** Worn, it slows cooling in winter or heating in summer. */
export class Insulator extends Component {
  insulation = 0;
  type = "winter";

  SetInsulation(value: number): void {
    this.insulation = value;
  }

  GetType(): string {
    return this.type;
  }

  SetSummer(): void {
    this.type = "summer";
  }

  SetWinter(): void {
    this.type = "winter";
  }

  IsType(season: string): boolean {
    return this.type === season;
  }

  GetInsulation(): [number, string] {
    return [this.insulation, this.type];
  }
}
