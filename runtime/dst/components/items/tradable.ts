import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    tradable?: Tradable;
  }
}

/** Can be given to a trader. */
export class Tradable extends Component {
  goldvalue = 0;
  rocktribute?: number;
  tradefor?: string[];
}
