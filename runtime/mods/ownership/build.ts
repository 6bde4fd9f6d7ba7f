import type { Effect } from "../../world/effect.js";
import type { Entity } from "../../world/entity.js";
import type { Mod } from "../model/mod.js";
import { Reads } from "../model/reads.js";

/** The entities that one prefab built, or that got one component later. A reload rebuilds them together. */
export class BuildGroup {
  readonly reads = new Reads();
  readonly entities = new Set<Entity>();
  /** Mods that had a hand in them in a way that no read shows. */
  readonly contributors = new Set<Mod>();
  /** Mods that must run again if they are rebuilt: a write of theirs would happen twice, or be lost. */
  readonly writers = new Set<Mod>();
  /** The ids of the mods whose prefab, component or post-init built them. */
  readonly builders = new Set<string>();
}

/** What building one entity brought about, and building it again would bring about anew. */
export class Build {
  inst: Entity | undefined = undefined;
  /** The build that this entity was made for. */
  parent: Build | undefined = undefined;
  effects: Set<Effect> | undefined = undefined;
  /** Every entity made meanwhile. Once it is built, every other. */
  made: Entity[] | undefined = undefined;
  /** The entities that mods made from its tasks. */
  offspring: Set<Entity> | undefined = undefined;
  laterGroups: BuildGroup[] | undefined = undefined;
  /** The components that a script added. It cannot be run again, so a rebuilding adds them for it. */
  scripted: Set<string> | undefined = undefined;

  constructor(
    readonly group: BuildGroup,
    readonly prefab: string | undefined,
  ) {}

  get groups(): BuildGroup[] {
    return [this.group, ...(this.laterGroups ?? [])];
  }

  hold(effect: Effect): void {
    effect.cause = this;
    this.effects ??= new Set();
    effect.holdIn(this.effects);
  }
}
