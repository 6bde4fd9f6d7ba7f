import type { ClassDeclaration } from "../../declarations/declare.js";
import { type Timed, Timetable } from "../../world/timetable.js";
import type { Entity } from "../engine/entity.js";
import type { World } from "../engine/world.js";

/** A state graph or a brain. */
interface Thinker {
  inst: Entity;
}

const KINDS = {
  sg: { phase: "stategraphs", noun: "state graph" },
  brain: { phase: "brains", noun: "brain" },
} as const;

/**
 * `SGManager` and `BrainManager`: they call `Step` on each state graph or brain that is due. One that waits
 * costs nothing, and one that fails stops no other.
 */
export class Agenda {
  declare static readonly api: ClassDeclaration;

  private readonly timetable = new Timetable();
  private readonly turns = new WeakMap<Entity, Timed>();

  constructor(
    private readonly world: World,
    private readonly kind: keyof typeof KINDS,
  ) {
    this.timetable.runUntil(world.clock.steps);
    world.onPhase(KINDS[kind].phase, () => this.timetable.runUntil(world.clock.steps));
  }

  /** Due as soon as possible. */
  Wake({ inst }: Thinker): void {
    this.timetable.set(this.turnOf(inst), this.timetable.next);
  }

  Sleep({ inst }: Thinker, seconds: number): void {
    this.timetable.set(this.turnOf(inst), this.world.clock.steps + this.world.clock.ticksFor(seconds));
  }

  /** Not due until it is woken. */
  Hibernate({ inst }: Thinker): void {
    this.timetable.clear(this.turnOf(inst));
  }

  // The turn is the entity's, so that a thinker that has been replaced is never stepped.
  private turnOf(inst: Entity): Timed {
    const turn = this.turns.get(inst) ?? { due: undefined, fire: () => this.step(inst) };
    this.turns.set(inst, turn);
    return turn;
  }

  private step(inst: Entity): void {
    if (inst.retired) return;
    try {
      inst[this.kind]?.Step?.();
    } catch (error) {
      // It had no chance to say when it is next due.
      this.Wake({ inst });
      this.world.delegate.fault(error, `the ${KINDS[this.kind].noun} of ${inst}`);
    }
  }
}
