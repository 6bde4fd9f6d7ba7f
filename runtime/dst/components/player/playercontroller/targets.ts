import type { Entity } from "../../../engine/entity.js";
import { type BufferedAction, bufferAction } from "../../support/actions.js";
import { nearby } from "../../support/surroundings.js";

const ACTION_RANGE = 6;
const ATTACK_RANGE = 6;
const UNREACHABLE = ["FX", "NOCLICK", "DECOR", "INLIMBO"];
const WORK = ["CHOP", "MINE", "NET", "HAMMER", "DIG"];
/** What the action button does with bare hands, by the target's tag. */
const GATHERING = {
  minesprung: "RESETMINE",
  pickable: "PICK",
  harvestable: "HARVEST",
  donecooking: "HARVEST",
};

function visibleNearby(inst: Entity, radius: number, must?: string[]): Entity[] {
  return nearby(inst, radius, must, UNREACHABLE).filter((other) => other.entity.IsVisible());
}

function actionOn(doer: Entity, target: Entity): BufferedAction | undefined {
  const tool = doer.components.inventory?.GetEquippedItem("hands");
  const work = WORK.find((id) => tool?.HasTag(`${id}_tool`) && target.HasTag(`${id}_workable`));
  if (work) return bufferAction(doer, work, { target, invobject: tool });
  const gathering = Object.entries(GATHERING).find(([tag]) => target.HasTag(tag))?.[1];
  const id = gathering ?? (target.components.inventoryitem?.canbepickedup && "PICKUP");
  return id ? bufferAction(doer, id, { target }) : undefined;
}

/** The work or gathering at `forced`, or else the nearest. */
export function findWork(doer: Entity, forced?: Entity): BufferedAction | undefined {
  for (const target of forced ? [forced] : visibleNearby(doer, ACTION_RANGE)) {
    const act = actionOn(doer, target);
    if (act) return act;
  }
  return undefined;
}

/** The nearest enemy; when `isForced`, the nearest of anything that can be attacked. */
export function findEnemy(inst: Entity, isForced: boolean, wanted?: Entity): Entity | undefined {
  const { combat } = inst.components;
  if (!combat) return undefined;
  const isEnemy = (other: Entity) =>
    other.HasAnyTag("hostile", "monster") || other.components.combat?.target === inst;
  const candidates = wanted
    ? [wanted]
    : visibleNearby(inst, ATTACK_RANGE + combat.GetAttackRange(), ["_combat"]);
  return candidates.find((other) => combat.CanTarget(other) && (isForced || wanted || isEnemy(other)));
}
