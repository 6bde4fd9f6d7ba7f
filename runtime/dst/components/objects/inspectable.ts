import { truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { componentOf, scriptGlobal } from "../support/helpers.js";

declare module "../../../world/entity.js" {
  interface Components {
    inspectable?: Inspectable;
  }
}

type Describer = (inst: Entity, viewer?: Entity) => string | undefined;

/** Stock statuses, first come first served: a component, a question for it, and the answer that counts. */
const STATUSES = [
  ["DEAD", "health", "IsDead", true],
  ["SLEEPING", "sleeper", "IsAsleep", true],
  ["BURNING", "burnable", "IsBurning", true],
  ["BARREN", "pickable", "IsBarren", true],
  ["PICKED", "pickable", "CanBePicked", false],
  ["HELD", "inventoryitem", "IsHeld", true],
  ["OCCUPIED", "occupiable", "IsOccupied", true],
] as const;

/** What a character says about it. */
export class Inspectable extends Component {
  /** Gets the entity and the viewer, as do the next three. */
  getstatus?: Describer;
  getspecialdescription?: Describer;
  descriptionfn?: Describer;
  /** Text, or a function. @lua any */
  description?: string | Describer;
  /** The prefab whose lines it shares. */
  nameoverride?: string;
  recordview?: boolean;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("inspectable");
  }

  /** @lua (description?: any) */
  SetDescription(description?: string | Describer): void {
    this.description = description;
  }

  SetNameOverride(name?: string): void {
    this.nameoverride = name;
  }

  RecordViews(record?: unknown): void {
    this.recordview = record !== false;
  }

  /** @lua (viewer?: EntityScript): any */
  GetStatus(viewer?: Entity): string | undefined {
    const { inst } = this;
    if (inst === viewer) return undefined;
    const own = this.getstatus?.(inst, viewer);
    if (own) return own;
    for (const [status, name, question, answer] of STATUSES) {
      const component = componentOf<Record<string, (() => unknown) | undefined>>(inst, name);
      if (component?.[question] && truthy(component[question]()) === answer) return status;
    }
    return inst.HasTag("burnt") ? "BURNT" : undefined;
  }

  /**
   * Its own, or the viewer's line from `STRINGS`.
   * @lua (viewer?: EntityScript): any
   */
  GetDescription(viewer?: Entity): string | undefined {
    const { inst, description } = this;
    if (inst === viewer) return undefined;
    const own =
      this.getspecialdescription?.(inst, viewer) ||
      this.descriptionfn?.(inst, viewer) ||
      (typeof description === "function" ? description(inst, viewer) : description);
    type Lookup = (viewer: Entity | undefined, inst: Entity, status?: string) => string | undefined;
    return own || scriptGlobal<Lookup>(this.world, "GetDescription")?.(viewer, inst, this.GetStatus(viewer));
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("inspectable");
  }
}
