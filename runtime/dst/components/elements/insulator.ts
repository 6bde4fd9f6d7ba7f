import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Components {
    insulator?: Insulator;
  }
}

/** Worn, it slows cooling in winter or heating in summer. */
export class Insulator extends Component {
  static override readonly api = declareClass<Insulator>({
    name: "Insulator",
    doc: "Worn, it slows cooling in winter or heating in summer.",
    module: "components/insulator",
    construct: "(inst: EntityScript)",
    fields: { insulation: "number", type: "string" },
    methods: {
      SetInsulation: "(value: number)",
      GetType: "(): string",
      SetSummer: "()",
      SetWinter: "()",
      IsType: "(season: string): boolean",
      GetInsulation: "(): number, string",
    },
  });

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
