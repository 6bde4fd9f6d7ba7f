import { callForResults, truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { componentOf, swapTag } from "../support/helpers.js";
import type { Repairer } from "./repairer.js";

declare module "../../../world/entity.js" {
  interface Components {
    repairable?: Repairable;
  }
}

interface Gauge {
  GetPercent(): number;
  SetPercent(percent: number): void;
}

/** Whether there is damage of one kind, and the way to mend it. */
type Mending = [isDamaged: boolean, mend: () => void];

const NEARLY_WHOLE = 0.95;

/** Mended by a `repairer` of its material: in health, work, freshness or uses. */
export class Repairable extends Component {
  noannounce?: boolean;
  /** A repair succeeds with nothing to mend. */
  justrunonrepaired?: boolean;
  testvalidrepairfn?: (inst: Entity, item: Entity) => unknown;
  /** Gets the entity and the item; may add a reason to a refusal. */
  checkmaterialfn?: (inst: Entity, item: Entity) => [allowed: unknown, reason?: unknown];
  /** Gets the entity, the doer and the item. */
  onrepaired?: (inst: Entity, doer: Entity | undefined, item: Entity) => void;
  private material?: string;
  private tag?: string;

  get repairmaterial(): string | undefined {
    return this.material;
  }

  set repairmaterial(value: string | undefined) {
    this.material = value;
    this.tag = swapTag(this.inst, this.tag, value ? `repairable_${value}` : undefined);
  }

  SetHealthRepairable(repairable?: boolean): void {
    this.inst.AddOrRemoveTag("healthrepairable", repairable);
  }

  SetWorkRepairable(repairable?: boolean): void {
    this.inst.AddOrRemoveTag("workrepairable", repairable);
  }

  SetFiniteUsesRepairable(repairable?: boolean): void {
    this.inst.AddOrRemoveTag("finiteusesrepairable", repairable);
  }

  NeedsRepairs(): boolean {
    const { health, workable, finiteuses } = this.inst.components;
    if (!health && workable) return workable.workleft < workable.maxwork * NEARLY_WHOLE;
    return (
      ((health ?? componentOf<Gauge>(this.inst, "perishable") ?? finiteuses)?.GetPercent() ?? 1) <
      NEARLY_WHOLE
    );
  }

  Repair(doer: Entity | undefined, item: Entity): [boolean, unknown?] {
    const { inst, testvalidrepairfn, checkmaterialfn } = this;
    const { repairer, stackable } = item.components;
    if (testvalidrepairfn && !truthy(testvalidrepairfn(inst, item))) return [false];
    if (!repairer || repairer.repairmaterial !== this.repairmaterial) return [false];
    const [allowed, reason] = checkmaterialfn ? callForResults(checkmaterialfn, inst, item) : [true];
    if (!truthy(allowed)) return [false, reason];
    const needed = [...this.mendings(repairer)].filter(([isDamaged]) => isDamaged);
    if (needed.length === 0 && !this.justrunonrepaired) return [false];
    for (const [, mend] of needed) mend();
    (stackable?.Get() ?? item).Remove();
    this.onrepaired?.(inst, doer, item);
    return [true];
  }

  override OnRemoveFromEntity(): void {
    for (const tag of [this.tag, "healthrepairable", "workrepairable", "finiteusesrepairable"])
      this.inst.RemoveTag(tag);
  }

  private *mendings(kit: Repairer): Generator<Mending> {
    const { health, workable, finiteuses } = this.inst.components;
    const perishable = componentOf<Gauge>(this.inst, "perishable");
    const healing = kit.healthrepairvalue + kit.healthrepairpercent * (health?.maxhealth ?? 0);
    if (health && healing > 0) yield [health.GetPercent() < 1, () => health.DoDelta(healing)];
    if (workable && kit.workrepairvalue > 0) {
      const { workleft, maxwork } = workable;
      yield [
        workable.workable && workleft < maxwork,
        () => workable.SetWorkLeft(workleft + kit.workrepairvalue),
      ];
    }
    if (perishable && kit.perishrepairpercent > 0) {
      const freshness = perishable.GetPercent();
      yield [freshness < 1, () => perishable.SetPercent(freshness + kit.perishrepairpercent)];
    }
    if (finiteuses && kit.finiteusesrepairvalue > 0) {
      yield [finiteuses.GetPercent() < 1, () => finiteuses.Repair(kit.finiteusesrepairvalue)];
    }
  }
}
