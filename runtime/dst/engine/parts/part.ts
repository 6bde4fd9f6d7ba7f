import type { Entity } from "../entity.js";

export type Colour = readonly [red: number, green: number, blue: number, alpha: number];

export const WHITE: Colour = [1, 1, 1, 1];
export const CLEAR: Colour = [0, 0, 0, 0];

/** An engine part of an entity. Its plain fields are there for the host's renderer to read. */
export abstract class Part {
  constructor(
    /** @hidden */
    readonly inst: Entity,
  ) {}

  /** Stores a field, and tells the renderer. */
  protected show<Key extends keyof this>(field: Key, value: this[Key]): void {
    this[field] = value;
    this.changed();
  }

  protected changed(): void {
    this.inst.world.events.emit("appearance", this.inst);
  }
}
