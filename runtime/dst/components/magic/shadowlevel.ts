import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    shadowlevel?: ShadowLevel;
  }
}

/** How much a piece of equipment strengthens its wearer's shadow minions. */
export class ShadowLevel extends Component {
  level = 1;
  levelfn?: (inst: Entity) => number | undefined;

  constructor(inst: Entity) {
    super(inst);
    inst.AddTag("shadowlevel");
  }

  SetDefaultLevel(level: number): void {
    this.level = level;
  }

  SetLevelFn(fn?: ShadowLevel["levelfn"]): void {
    this.levelfn = fn;
  }

  GetCurrentLevel(): number {
    return this.levelfn?.(this.inst) ?? this.level;
  }

  override OnRemoveFromEntity(): void {
    this.inst.RemoveTag("shadowlevel");
  }
}
