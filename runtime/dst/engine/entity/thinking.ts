// An entity's brain and state graph, which scripts define.

import type { Entity } from "../entity.js";
import type { BufferedAction } from "./actions.js";

/** What the world asks of `inst.brain`. It is stopped in limbo, in sleep and on removal. */
export interface Brain {
  Start?(): void;
  Stop?(): void;
  /** Called when its agenda finds it due. */
  Step?(): void;
  PushEvent?(event: string, data: unknown): void;
}

/** What the world asks of `inst.sg`. `PushEvent` gets every event, to queue; `HandleEvent` acts at once. */
export interface StateGraph extends Brain {
  HandleEvent?(event: string, data: unknown): void;
  HasStateTag?(tag: string): boolean;
  GoToState?(name: string, data?: unknown): void;
  StartAction?(act: BufferedAction): unknown;
}

/** What the entity asks of those scripts. */
interface Builders {
  AttachStateGraph?: (inst: Entity, name: string) => void;
  AttachBrain?: (inst: Entity) => void;
  /** Asking shows a reload that the entity depends on the hooks of its brain. */
  GetBrainHookName?: (brainfn: unknown) => unknown;
}

const buildersOf = ({ world }: Entity) => world.globals as Builders;

export function attachStateGraph(inst: Entity, name: string): void {
  const { AttachStateGraph } = buildersOf(inst);
  if (!AttachStateGraph) throw new Error(`cannot load "${name}": this game has no state graphs`);
  AttachStateGraph(inst, name);
}

export function setBrain(inst: Entity, brainfn: unknown): void {
  dropBrain(inst);
  inst.brainfn = brainfn;
  if (brainfn) buildersOf(inst).GetBrainHookName?.(brainfn);
  // A prefab may name its brain before it adds the components that the brain needs.
  if (inst.asleep === false) startBrain(inst);
}

/** Makes one from `brainfn` if need be. */
export function startBrain(inst: Entity): void {
  if (!(inst.brain || inst.brainfn) || inst.inlimbo || inst.retired || inst.brainStops?.size) return;
  inst.world.guard(`starting the brain of ${inst}`, () => {
    const { AttachBrain } = buildersOf(inst);
    if (!inst.brain) AttachBrain?.(inst);
    inst.brain?.Start?.();
  });
}

export function dropBrain(inst: Entity): void {
  inst.brain?.Stop?.();
  inst.brain = undefined;
}

export function startThinking(inst: Entity): void {
  startBrain(inst);
  if (inst.sg) inst.world.guard("starting a state graph", () => inst.sg?.Start?.());
}

export function stopThinking(inst: Entity): void {
  if (inst.brain) inst.world.guard("stopping a brain", () => inst.brain?.Stop?.());
  if (inst.sg) inst.world.guard("stopping a state graph", () => inst.sg?.Stop?.());
}
