import { callForResults, truthy } from "../../../../declarations/callbacks.js";
import type { Entity } from "../../../engine/entity.js";
import type { Combat } from "../combat.js";
import { optionalComponent } from "../fighting.js";

export type HelperTest = (helper: Entity, inst: Entity) => unknown;
type Choice = [target: Entity | false | undefined, force: unknown];
export type Chooser = (inst: Entity) => Choice | Choice[0];

/** Asks `targetfn` for a target, which replaces the present one only if forced or if that is a structure. */
export function retarget(combat: Combat): void {
  const { inst, targetfn } = combat;
  if (!targetfn || inst.components.health?.IsDead() || optionalComponent(inst, "sleeper")?.IsInDeepSleep?.())
    return;
  const [chosen, force] = callForResults<[Entity], Choice>(targetfn, inst);
  if (!chosen || chosen === combat.target || chosen.HasTag("notarget")) return;
  const replacesStructure = combat.target?.HasTag("structure") && !chosen.HasTag("structure");
  if (truthy(force) || replacesStructure) combat.SetTarget(chosen);
  else combat.SuggestTarget(chosen);
}

/** Suggests the target to those in range, until `most` have taken it. */
export function callForHelp(
  combat: Combat,
  target: Entity | undefined,
  range: number,
  fn: HelperTest | undefined,
  most: number,
  musttags: string[],
): void {
  let helpers = 0;
  for (const other of combat.world.sim.FindEntities(...combat.inst.GetPosition().Get(), range, musttags)) {
    if (helpers >= most) return;
    if (other === combat.inst || other.components.health?.IsDead()) continue;
    if ((!fn || truthy(fn(other, combat.inst))) && other.components.combat?.SuggestTarget(target)) helpers++;
  }
}
