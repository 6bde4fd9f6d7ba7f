import type { Effect } from "../../../../world/effect.js";
import type { Task } from "../../../../world/tasks.js";
import { Component } from "../../../engine/component.js";
import { Entity } from "../../../engine/entity.js";

export const regenerationMethods = {
  StartRegen:
    "(amount: number, period: number, interrupt?: boolean) // With false, a running one keeps its beat.",
  StopRegen: "()",
  AddRegenSource: "(source: any, amount: number, period: number, key?: any)",
  RemoveRegenSource: "(source: any, key?: any) // Without a key, all of that source's.",
};

interface RegenSource {
  tasks: Map<unknown, Task>;
  onRemove?: Effect;
}

/** Health that comes back by itself. */
export abstract class Regeneration extends Component {
  regen?: { amount: number; period: number; task?: Task };
  private regenSources: Map<unknown, RegenSource> | undefined;

  abstract IsDead(): boolean;
  abstract DoDelta(amount: number, overtime?: boolean, cause?: unknown): number | undefined;

  StartRegen(amount: number, period: number, interrupt = true): void {
    if (interrupt) this.StopRegen();
    const task = this.regen?.task ?? this.every(period, () => this.regenerate(this.regen?.amount ?? 0));
    this.regen = { amount, period, task };
  }

  StopRegen(): void {
    this.regen?.task?.Cancel();
    this.regen = undefined;
  }

  AddRegenSource(source: unknown, amount: number, period: number, key: unknown = "key"): void {
    this.regenSources ??= new Map();
    const entry: RegenSource = this.regenSources.get(source) ?? { tasks: new Map() };
    this.regenSources.set(source, entry);
    if (source instanceof Entity)
      entry.onRemove ??= this.listen("onremove", () => this.RemoveRegenSource(source), source);
    entry.tasks.get(key)?.Cancel();
    entry.tasks.set(
      key,
      this.every(period, () => this.regenerate(amount)),
    );
  }

  RemoveRegenSource(source: unknown, key?: unknown): void {
    const entry = this.regenSources?.get(source);
    if (!entry) return;
    for (const name of key === undefined ? [...entry.tasks.keys()] : [key]) {
      entry.tasks.get(name)?.Cancel();
      entry.tasks.delete(name);
    }
    if (entry.tasks.size > 0) return;
    entry.onRemove?.end();
    this.regenSources?.delete(source);
  }

  private regenerate(amount: number): void {
    if (!this.IsDead()) this.DoDelta(amount, true, "regen");
  }
}
