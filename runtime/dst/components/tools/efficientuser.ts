import { Component } from "../../engine/component.js";
import { multipliers, type SourceModifierList } from "../support/source-modifier-list.js";

declare module "../../../world/entity.js" {
  interface Components {
    efficientuser?: EfficientUser;
  }
}

/** Scales the wear on the tools and weapons that it uses. */
export class EfficientUser extends Component {
  actions = new Map<object | undefined, SourceModifierList>();

  AddMultiplier(action: object, multiplier?: number, source?: unknown): void {
    const list = this.actions.get(action) ?? multipliers(this.inst);
    this.actions.set(action, list);
    list.SetModifier(source, multiplier);
  }

  RemoveMultiplier(action: object, source?: unknown): void {
    this.actions.get(action)?.RemoveModifier(source);
  }

  GetMultiplier(action?: object): number {
    return this.actions.get(action)?.Get() ?? 1;
  }
}
