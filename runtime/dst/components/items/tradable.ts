import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Components {
    tradable?: Tradable;
  }
}

/** Can be given to a trader. */
export class Tradable extends Component {
  static override readonly api = declareClass<Tradable>({
    name: "Tradable",
    doc: "Can be given to a trader.",
    module: "components/tradable",
    construct: "(inst: EntityScript)",
    fields: {
      goldvalue: "number",
      rocktribute: "number?",
      tradefor: "string[]?",
    },
  });

  goldvalue = 0;
  rocktribute?: number;
  tradefor?: string[];
}
