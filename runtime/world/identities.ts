import type { Entity } from "./entity.js";
import type { SaveRecord } from "./records.js";
import { Scoped } from "./scoped.js";

/** Builds live entities again in place, and so must keep them from being copied or removed meanwhile. */
export interface Rebuilder {
  recordTaken(record: SaveRecord, inst: Entity): void;
  /** The live entity that the record was taken from. */
  entityOf(record: SaveRecord): Entity | undefined;
  /** True if it takes the removal over. */
  postponesRemoval(inst: Entity): boolean;
}

/** Lets an entity stay the same one through a load or a rebuilding. */
export class Identities<E extends Entity> {
  readonly rebuilder = new Scoped<Rebuilder>();
  /** While true, save records hold their entity's GUID, and spawn it under that GUID again. */
  readonly keepsGuids = new Scoped<boolean>();
  private reserved: E | number | undefined;

  /** The entity that the prefab which is about to run will fill. */
  get target(): E | undefined {
    return typeof this.reserved === "object" ? this.reserved : undefined;
  }

  /** The first entity that `work` creates is that one again, or has that GUID. */
  reserve<Result>(identity: E | number | undefined, work: () => Result): Result {
    const outer = this.reserved;
    this.reserved = identity;
    try {
      return work();
    } finally {
      this.reserved = outer;
    }
  }

  take(): E | number | undefined {
    const { reserved } = this;
    this.reserved = undefined;
    return reserved;
  }
}
