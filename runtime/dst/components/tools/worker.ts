import { declareClass } from "../../../declarations/declare.js";
import { Component } from "../../engine/component.js";

declare module "../../engine/entity.js" {
  interface Components {
    worker?: WorkerComponent;
  }
}

export class WorkerComponent extends Component {
  static override readonly api = declareClass<WorkerComponent>({
    name: "Worker",
    doc: "Works with bare hands, as others do with a tool.",
    module: "components/worker",
    construct: "(inst: EntityScript)",
    fields: { actions: "Map<table, number>" },
    methods: {
      SetAction: "(action: table, effectiveness?: number)",
      GetEffectiveness: "(action?: table): number",
      CanDoAction: "(action?: table): boolean",
    },
  });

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
