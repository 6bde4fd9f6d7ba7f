import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    rooted?: Rooted;
  }
}

/** Holds its entity in place for as long as it has a source, then removes itself. */
export class Rooted extends Component {
  sources = new Map<Entity, boolean>();
  private readonly removals = new Map<Entity, Effect>();

  constructor(inst: Entity) {
    super(inst);
    const { locomotor } = inst.components;
    inst.AddTag("rooted");
    inst.Physics?.Stop();
    locomotor?.Stop();
    locomotor?.SetExternalSpeedMultiplier(inst, "rooted", 0);
    inst.PushEvent("rooted");
  }

  AddSource(source: Entity): void {
    if (this.sources.has(source)) return;
    this.sources.set(source, true);
    // The entity's own removal needs no release.
    if (source !== this.inst)
      this.removals.set(
        source,
        this.listen("onremove", () => this.RemoveSource(source), source),
      );
  }

  RemoveSource(source: Entity): void {
    if (!this.sources.delete(source)) return;
    this.removals.get(source)?.end();
    this.removals.delete(source);
    if (this.sources.size === 0) this.inst.RemoveComponent("rooted");
  }

  override OnRemoveFromEntity(): void {
    const { inst } = this;
    inst.RemoveTag("rooted");
    inst.components.locomotor?.RemoveExternalSpeedMultiplier(inst, "rooted");
    inst.PushEvent("unrooted");
  }

  override detach(): () => void {
    const sources = [...this.sources.keys()];
    return () => {
      const { inst } = this;
      for (const source of sources) {
        if (source.IsValid()) (inst.components.rooted ?? inst.AddComponent("rooted")).AddSource(source);
      }
    };
  }
}
