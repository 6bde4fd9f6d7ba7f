import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../engine/entity.js" {
  interface Components {
    bait?: Bait;
  }
}

/** Lures creatures to a trap, and tells the trap when it is eaten. */
export class Bait extends Component {
  static override readonly api = declareClass<Bait>({
    name: "Bait",
    doc: "Lures creatures to a trap, and tells the trap when it is eaten.",
    module: "components/bait",
    construct: "(inst: EntityScript)",
    fields: { trap: "table?" },
    methods: { IsFree: "(): boolean" },
  });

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
