import { Component } from "../../engine/component.js";
import { addends, multipliers } from "../support/source-modifier-list.js";

/** What planar damage and defense share: a base, times multipliers, plus bonuses. */
export class PlanarFigure extends Component {
  externalmultipliers = multipliers(this.inst);
  externalbonuses = addends(this.inst);

  AddMultiplier(source?: unknown, multiplier?: number, key?: unknown): void {
    this.externalmultipliers.SetModifier(source, multiplier, key);
  }

  RemoveMultiplier(source?: unknown, key?: unknown): void {
    this.externalmultipliers.RemoveModifier(source, key);
  }

  GetMultiplier(): number {
    return this.externalmultipliers.Get();
  }

  AddBonus(source?: unknown, bonus?: number, key?: unknown): void {
    this.externalbonuses.SetModifier(source, bonus, key);
  }

  RemoveBonus(source?: unknown, key?: unknown): void {
    this.externalbonuses.RemoveModifier(source, key);
  }

  GetBonus(): number {
    return this.externalbonuses.Get();
  }

  protected modified(base: number): number {
    return base * this.GetMultiplier() + this.GetBonus();
  }

  protected breakdown(base: number): string {
    const [total, from, times, plus] = [this.modified(base), base, this.GetMultiplier(), this.GetBonus()].map(
      (figure) => figure.toFixed(2),
    );
    return `${total} [${from}x${times}+${plus}]`;
  }
}
