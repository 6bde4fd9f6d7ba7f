import type { Entity } from "./entity.js";

/** Who has which tag, kept only for the tags that someone has searched the whole world for. */
export class TagIndex<E extends Entity> {
  private readonly bearers = new Map<string, Set<E>>();

  constructor(private readonly entities: Map<number, E>) {}

  add(inst: E, tag: string): void {
    this.bearers.get(tag)?.add(inst);
  }

  delete(inst: E, tag: string): void {
    this.bearers.get(tag)?.delete(inst);
  }

  addAll(inst: E): void {
    if (this.bearers.size > 0) for (const tag of inst.tagSet ?? []) this.add(inst, tag);
  }

  deleteAll(inst: E): void {
    if (this.bearers.size > 0) for (const tag of inst.tagSet ?? []) this.delete(inst, tag);
  }

  first(tag: string): E | undefined {
    let bearers = this.bearers.get(tag);
    if (!bearers) {
      bearers = new Set([...this.entities.values()].filter((inst) => inst.tagSet?.has(tag)));
      this.bearers.set(tag, bearers);
    }
    return bearers.values().next().value;
  }
}
