import { declareClass } from "../../../declarations/declare.js";
import { EfficientUser } from "./efficientuser.js";

declare module "../../engine/entity.js" {
  interface Components {
    workmultiplier?: WorkMultiplier;
  }
}

export class WorkMultiplier extends EfficientUser {
  static override readonly api = declareClass<WorkMultiplier>({
    name: "WorkMultiplier",
    doc: "Scales the work that each of its blows does.",
    module: "components/workmultiplier",
    construct: "(inst: EntityScript)",
  });
}
