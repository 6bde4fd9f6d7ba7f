import type { Entity } from "../../world/entity.js";
import type { World } from "../../world/world.js";

/** Components that a fight consults if they are there, whether the stock game or a mod supplies them. */
interface Bystanders {
  catcher: { StartWatching(projectile: Entity): void };
  electricattacks: object;
  saddler: { GetBonusDamage(target?: Entity): number };
  sleeper: { IsInDeepSleep?(): boolean };
  moisture: { GetMoisturePercent(): number };
  burnable: { IsBurning(): boolean; IsSmoldering(): boolean; canlight?: boolean };
}

export function bystander<Name extends keyof Bystanders>(inst: Entity | undefined, name: Name) {
  return inst?.components[name] as Bystanders[Name] | undefined;
}

export function isPvp(world: World): boolean {
  return Boolean((world.globals.TheNet as { GetPVPEnabled?(): unknown } | undefined)?.GetPVPEnabled?.());
}

export function inState(inst: Entity, tag: string): boolean {
  return Boolean(inst.sg?.HasStateTag?.(tag));
}

/** The object that scripts know as `ACTIONS[id]`. */
export function actionNamed(world: World, id: string): object | undefined {
  return (world.globals.ACTIONS as Record<string, object> | undefined)?.[id];
}

/** A callback's result, where giving nothing is allowed. */
export function numberOr(value: unknown, fallback: number): number {
  return typeof value === "number" ? value : fallback;
}
