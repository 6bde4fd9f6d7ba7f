import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity, NewEntities } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    entitytracker?: EntityTracker;
  }
}

interface Saved {
  entities?: { name: unknown; GUID: number }[];
}

/** Named references to other entities, which survive a save. */
export class EntityTracker extends Component {
  /** By name, each with `inst`. */
  entities = new Map<unknown, { inst: Entity }>();
  private readonly removals = new Map<unknown, Effect>();

  TrackEntity(name: unknown, entity?: Entity): void {
    this.forget(name);
    if (!entity) return;
    this.entities.set(name, { inst: entity });
    this.removals.set(
      name,
      this.listen("onremove", () => this.forget(name), entity),
    );
  }

  GetEntity(name: unknown): Entity | undefined {
    return this.entities.get(name)?.inst;
  }

  ForgetEntity(name: unknown): void {
    this.forget(name);
  }

  override OnSave(): [Saved, number[]] | undefined {
    const entities = [...this.entities].map(([name, { inst }]) => ({ name, GUID: inst.GUID }));
    return entities.length > 0 ? [{ entities }, entities.map(({ GUID }) => GUID)] : undefined;
  }

  override LoadPostPass(newents: NewEntities, { entities }: Saved): void {
    for (const { name, GUID } of entities ?? []) {
      const found = newents.get(GUID);
      if (found) this.TrackEntity(name, found.entity);
    }
  }

  override GetDebugString(): string {
    return [...this.entities].map(([name, { inst }]) => `${name}: ${inst}`).join(", ");
  }

  private forget(name: unknown): void {
    this.removals.get(name)?.end();
    this.removals.delete(name);
    this.entities.delete(name);
  }
}
