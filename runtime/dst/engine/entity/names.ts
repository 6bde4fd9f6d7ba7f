import type { Entity } from "../entity.js";
import type { World } from "../world.js";
import { EntityPlace } from "./place.js";

export const nameMethods = {
  SetPrefabName: "(name: string)",
  SetPrefabNameOverride: "(name?: string) // Shows another prefab's name.",
  GetBasicDisplayName: "(): string?",
  GetDisplayName: "(): string",
  GetName: "(): string // The same as `GetDisplayName`.",
  GetAdjective: "(): string? // The first that a component offers.",
  GetIsWet: "(): boolean",
  GetSkinName: "(): string?",
  GetSkinBuild: "(): string?",
  GetTimeAlive: "(): number",
  GetDebugString: "(): string",
  describe: "(): string",
};

export const MISSING_NAME = "MISSING NAME";

export function nameOfPrefab(world: World, prefab: string): string | undefined {
  const strings = world.globals.STRINGS as { NAMES?: Record<string, unknown> } | undefined;
  const name = strings?.NAMES?.[prefab.toUpperCase()];
  return typeof name === "string" ? name : undefined;
}

/** What it is called, and how it describes itself. */
export abstract class EntityNames extends EntityPlace {
  SetPrefabName(name: string): void {
    this.prefab = name;
    this.name ??= nameOfPrefab(this.world, name) ?? MISSING_NAME;
  }

  SetPrefabNameOverride(name?: string): void {
    this.nameoverride = name;
  }

  GetBasicDisplayName(this: Entity): string | undefined {
    const override = this.nameoverride && nameOfPrefab(this.world, this.nameoverride);
    return this.displaynamefn?.(this) || override || this.name;
  }

  GetDisplayName(this: Entity): string {
    return this.GetBasicDisplayName() ?? MISSING_NAME;
  }

  GetName(this: Entity): string {
    return this.GetDisplayName();
  }

  GetAdjective(): string | undefined {
    for (const [, component] of this.listComponents()) {
      const adjective = (component as { GetAdjective?(): string | undefined }).GetAdjective?.();
      if (adjective) return adjective;
    }
    return undefined;
  }

  GetIsWet(): boolean {
    if (this.HasTag("moistureimmunity")) return false;
    return this.HasTag("wet") || (this.world.root?.state?.iswet === true && !this.HasTag("rainimmunity"));
  }

  GetSkinName(): string | undefined {
    return this.skinname;
  }

  GetSkinBuild(): string | undefined {
    return this.skinname;
  }

  GetTimeAlive(): number {
    return this.world.clock.time - this.spawntime;
  }

  GetDebugString(): string {
    const lines = [
      `${this} age ${this.GetTimeAlive().toFixed(2)}`,
      `Tags: ${[...(this.tagSet ?? [])].join(" ")}`,
    ];
    for (const [name, component] of this.listComponents()) {
      const text = component.GetDebugString?.();
      if (text) lines.push(`${name}: ${text}`);
    }
    return lines.join("\n");
  }

  override toString(): string {
    return this.describe();
  }

  describe(): string {
    return `${this.GUID} - ${this.prefab ?? ""}${this.inlimbo ? "(LIMBO)" : ""}`;
  }
}
