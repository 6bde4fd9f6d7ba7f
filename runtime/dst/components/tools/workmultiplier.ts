import { EfficientUser } from "./efficientuser.js";

declare module "../../../world/entity.js" {
  interface Components {
    workmultiplier?: WorkMultiplier;
  }
}

/** Scales the work that each of its blows does. */
export class WorkMultiplier extends EfficientUser {}
