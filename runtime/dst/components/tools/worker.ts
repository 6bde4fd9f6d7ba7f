import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    worker?: WorkerComponent;
  }
}

/**
 * Works with bare hands, as others do with a tool.
 * @luaName Worker
 */
export class WorkerComponent extends Component {
  actions = new Map<object | undefined, number>();

  SetAction(action: object, effectiveness = 1): void {
    this.actions.set(action, effectiveness);
  }

  GetEffectiveness(action?: object): number {
    return this.actions.get(action) ?? 0;
  }

  CanDoAction(action?: object): boolean {
    return this.actions.has(action);
  }
}
