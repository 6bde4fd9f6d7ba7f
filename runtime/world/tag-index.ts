import type { Entity } from "../dst/engine/entity.js";

/** Who has which tag, kept only for the tags that someone has searched the whole world for. */
export class TagIndex {
  private readonly bearers = new Map<string, Set<Entity>>();

  constructor(private readonly entities: Map<number, Entity>) {}

  add(inst: Entity, tag: string): void {
    this.bearers.get(tag)?.add(inst);
  }

  delete(inst: Entity, tag: string): void {
    this.bearers.get(tag)?.delete(inst);
  }

  addAll(inst: Entity): void {
    if (this.bearers.size > 0) for (const tag of inst.tagSet ?? []) this.add(inst, tag);
  }

  deleteAll(inst: Entity): void {
    if (this.bearers.size > 0) for (const tag of inst.tagSet ?? []) this.delete(inst, tag);
  }

  first(tag: string): Entity | undefined {
    let bearers = this.bearers.get(tag);
    if (!bearers) {
      bearers = new Set([...this.entities.values()].filter((inst) => inst.tagSet?.has(tag)));
      this.bearers.set(tag, bearers);
    }
    return bearers.values().next().value;
  }
}
