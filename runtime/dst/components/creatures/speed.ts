import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import { Entity } from "../../engine/entity.js";
import { tuning } from "../support/tuning.js";

export const speedFields = {
  walkspeed: "number?",
  runspeed: "number?",
  throttle: "number",
  externalspeedmultiplier: "number // The product of the external multipliers.",
  groundspeedmultiplier: "number",
  enablegroundspeedmultiplier: "boolean?",
  fastmultiplier: "number // On the tiles of `SetFasterOnGroundTile`.",
  slowmultiplier: "number",
};

export const speedMethods = {
  SetExternalSpeedMultiplier: "(source?: any, key?: any, multiplier?: number) // Nil or 1 removes it.",
  RemoveExternalSpeedMultiplier: "(source?: any, key?: any) // Without a key, all of the source's.",
  GetExternalSpeedMultiplier: "(source?: any, key?: any): number",
  GetSpeedMultiplier: "(): number // External multipliers, equipment and ground together.",
  GetWalkSpeed: "(): number",
  GetRunSpeed: "(): number",
  EnableGroundSpeedMultiplier: "(enable?: boolean)",
  SetFasterOnGroundTile: "(tile: number, faster?: boolean)",
  IsFasterOnGroundTile: "(tile: number): boolean",
  SetSlowMultiplier: "(multiplier: number)",
};

interface Source {
  multipliers: Map<unknown, number>;
  removal?: Effect;
}

const product = (factors: Iterable<number>): number => [...factors].reduce((all, factor) => all * factor, 1);

/** The half of a locomotor that knows how fast it goes. */
export abstract class Speed extends Component {
  walkspeed = tuning(this.world, "WILSON_WALK_SPEED");
  runspeed = tuning(this.world, "WILSON_RUN_SPEED");
  throttle = 1;
  externalspeedmultiplier = 1;
  groundspeedmultiplier = 1;
  enablegroundspeedmultiplier = true;
  fastmultiplier = 1.3;
  slowmultiplier = 0.6;
  private readonly sources = new Map<unknown, Source>();
  private fastTiles?: Set<number>;

  SetExternalSpeedMultiplier(source: unknown, key: unknown, multiplier?: number): void {
    if (source === undefined || key === undefined) return;
    if (multiplier === undefined || multiplier === 1) {
      this.RemoveExternalSpeedMultiplier(source, key);
      return;
    }
    const entry = this.sources.get(source) ?? this.admit(source);
    entry.multipliers.set(key, multiplier);
    this.recalculate();
  }

  RemoveExternalSpeedMultiplier(source: unknown, key?: unknown): void {
    const entry = this.sources.get(source);
    if (!entry) return;
    entry.multipliers.delete(key);
    if (key === undefined || entry.multipliers.size === 0) {
      entry.removal?.end();
      this.sources.delete(source);
    }
    this.recalculate();
  }

  GetExternalSpeedMultiplier(source: unknown, key?: unknown): number {
    const multipliers = this.sources.get(source)?.multipliers;
    return key === undefined ? product(multipliers?.values() ?? []) : (multipliers?.get(key) ?? 1);
  }

  GetSpeedMultiplier(): number {
    const worn = this.mount ? [] : Object.values(this.inst.components.inventory?.equipslots ?? {});
    const equipment = product(worn.map((item) => item?.components.equippable?.GetWalkSpeedMult() ?? 1));
    return this.externalspeedmultiplier * equipment * this.groundspeedmultiplier * this.throttle;
  }

  GetWalkSpeed(): number {
    return (this.walkspeed ?? 0) * this.GetSpeedMultiplier();
  }

  GetRunSpeed(): number {
    return (this.mount?.components.locomotor?.runspeed ?? this.runspeed ?? 0) * this.GetSpeedMultiplier();
  }

  EnableGroundSpeedMultiplier(enable = false): void {
    this.enablegroundspeedmultiplier = enable;
    if (!enable) this.groundspeedmultiplier = 1;
  }

  SetFasterOnGroundTile(tile: number, faster?: boolean): void {
    this.fastTiles ??= new Set();
    if (faster) this.fastTiles.add(tile);
    else this.fastTiles.delete(tile);
  }

  IsFasterOnGroundTile(tile: number): boolean {
    return this.fastTiles?.has(tile) ?? false;
  }

  SetSlowMultiplier(multiplier: number): void {
    this.slowmultiplier = multiplier;
  }

  protected feelGround(): void {
    if (!this.fastTiles || !this.enablegroundspeedmultiplier) return;
    const isFast = this.IsFasterOnGroundTile(this.inst.GetCurrentTileType());
    this.groundspeedmultiplier = isFast ? this.fastmultiplier : 1;
  }

  private get mount(): Entity | undefined {
    return this.inst.components.rider?.GetMount();
  }

  private admit(source: unknown): Source {
    const entry: Source = { multipliers: new Map() };
    if (source instanceof Entity) {
      entry.removal = this.listen("onremove", () => this.RemoveExternalSpeedMultiplier(source), source);
    }
    this.sources.set(source, entry);
    return entry;
  }

  private recalculate(): void {
    const factors = [...this.sources.values()].flatMap(({ multipliers }) => [...multipliers.values()]);
    this.externalspeedmultiplier = product(factors);
  }
}
