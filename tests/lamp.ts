import { Component, declareClass } from "moonhook/embed";

/** A small native component, for tests of the bridge and the loader. */
export class Lamp extends Component {
  static api = declareClass<Lamp>({
    name: "Lamp",
    fields: { fuel: "number", lit: "boolean", colours: "table", onempty: "function?", brightness: "number" },
    methods: {
      Burn: "(amount?: number): number",
      Cost: "(amount: number): number",
      Range: "(): number, number",
      Label: "(text: string, owner?: EntityScript): string",
    },
  });

  fuel = 10;
  colours = {};
  onempty?: (inst) => void;
  burns = 0;
  secret = "the host's";
  #lit = false;

  get lit() {
    return this.#lit;
  }

  set lit(lit) {
    this.#lit = lit;
    this.inst.AddOrRemoveTag("lit", lit);
  }

  get brightness() {
    return this.fuel / 10;
  }

  Burn(amount = 1) {
    this.burns++;
    this.fuel -= this.Cost(amount);
    if (this.fuel <= 0) this.onempty?.(this.inst);
    return this.fuel;
  }

  Cost(amount) {
    return amount;
  }

  Range() {
    return [1, this.fuel];
  }

  Label(text) {
    return `<${text}>`;
  }

  OnSave() {
    return { fuel: this.fuel };
  }

  OnLoad(data) {
    this.fuel = data.fuel;
  }
}

export function defineLamp(runtime) {
  runtime.defineComponent("lamp", Lamp);
  runtime.defineData({ TUNING: { FUEL: 10 } });
  runtime.definePrefab("lamp", (inst) => {
    inst.entity.AddTransform();
    inst.AddComponent("lamp").fuel = runtime.globals.TUNING.FUEL;
  });
  runtime.definePrefab("stone", (inst) => inst.entity.AddTransform());
}
