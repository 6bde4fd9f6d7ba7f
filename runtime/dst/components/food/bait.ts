import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    bait?: Bait;
  }
}

/** Lures creatures to a trap, and tells the trap when it is eaten. */
export class Bait extends Component {
  trap?: { BaitTaken(eater?: Entity): void; RemoveBait(): void };

  constructor(inst: Entity) {
    super(inst);
    this.listen("oneaten", (_, { eater }: { eater?: Entity }) => this.trap?.BaitTaken(eater));
    for (const event of ["onpickup", "onremove"]) this.listen(event, () => this.trap?.RemoveBait());
  }

  IsFree(): boolean {
    return !this.trap;
  }
}
