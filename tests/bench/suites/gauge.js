import { declareClass } from "moonhook";

export const GAUGES = 64;

export class Gauge {
  static api = declareClass({ name: "Gauge", methods: { Add: "(amount: number): number" } });

  level = 0;

  Add(amount) {
    this.level = this.level >= 100 ? 1 : this.level + amount;
    return this.level;
  }
}

export function fill(gauges, count) {
  let highest = 0;
  for (let done = 0; done < count; done++) highest = Math.max(highest, gauges[done & (GAUGES - 1)].Add(1));
  return highest;
}
