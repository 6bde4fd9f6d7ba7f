import type { Entity } from "../entity.js";
import { EntityActions } from "./actions.js";

export const debuffMethods = {
  AddDebuff:
    "(name: string, prefab: string, data?: any, skipTest?: boolean, before?: function, buffer?: EntityScript): boolean",
  GetDebuff: "(name?: string): EntityScript?",
  HasDebuff: "(name?: string): boolean",
  RemoveDebuff: "(name?: string)",
  DebuffsEnabled: "(): boolean",
};

/** Shortcuts to the debuffable component, which is added when first needed. */
export abstract class EntityDebuffs extends EntityActions {
  AddDebuff(
    this: Entity,
    name: string,
    prefab: string,
    data?: unknown,
    skipTest?: boolean,
    before?: () => void,
    buffer?: Entity,
  ): boolean {
    const debuffable = this.components.debuffable ?? this.AddComponent("debuffable");
    if (!skipTest && (!this.DebuffsEnabled() || this.HasAnyTag("isdead", "playerghost"))) return false;
    before?.();
    debuffable.AddDebuff(name, prefab, data, buffer);
    return true;
  }

  GetDebuff(name?: string): Entity | undefined {
    return this.components.debuffable?.GetDebuff(name);
  }

  HasDebuff(name?: string): boolean {
    return this.components.debuffable?.HasDebuff(name) ?? false;
  }

  RemoveDebuff(name?: string): void {
    this.components.debuffable?.RemoveDebuff(name);
  }

  DebuffsEnabled(): boolean {
    return this.components.debuffable?.IsEnabled() ?? true;
  }
}
