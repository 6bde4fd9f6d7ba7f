import { declareClass } from "../../../declarations/declare.js";
import type { Entity } from "../../engine/entity.js";
import { dealingFields, dealingMethods } from "./combat/dealing.js";
import { readinessFields, readinessMethods } from "./combat/readiness.js";
import { CombatTaking, takingFields, takingMethods } from "./combat/taking.js";
import { targetingFields, targetingMethods } from "./combat/targeting.js";

declare module "../../engine/entity.js" {
  interface Components {
    combat?: Combat;
  }
}

const BATTLE_CRY_SECONDS = 5;
const BATTLE_CRY_SPREAD = 3;

/** Targets, attacks and hits. Most of its methods are in combat/, one topic a file. */
export class Combat extends CombatTaking {
  static override readonly api = declareClass<Combat>({
    name: "Combat",
    doc: "Targets, attacks and hits.",
    module: "components/combat",
    construct: "(inst: EntityScript)",
    fields: {
      ...targetingFields,
      ...readinessFields,
      ...dealingFields,
      ...takingFields,
      battlecryenabled: "boolean?",
      battlecryinterval: "number?",
      nextbattlecrytime: "number?",
    },
    methods: {
      ...targetingMethods,
      ...readinessMethods,
      ...dealingMethods,
      ...takingMethods,
      BattleCry: "()",
      ResetBattleCryCooldown: "(now?: number)",
      GetBattleCryString: "(target?: EntityScript): any // Nothing, until a prefab replaces it.",
      GiveUp: "()",
      GetGiveUpString: "(target?: EntityScript): any // Nothing, until a prefab replaces it.",
    },
  });

  battlecryenabled = true;
  battlecryinterval?: number;
  nextbattlecrytime?: number;

  BattleCry(): void {
    const now = this.world.clock.time;
    if (!this.battlecryenabled || now <= (this.nextbattlecrytime ?? -1)) return;
    this.ResetBattleCryCooldown(now);
    this.say(this.GetBattleCryString(this.target));
  }

  ResetBattleCryCooldown(now = this.world.clock.time): void {
    const wait =
      (this.battlecryinterval ?? BATTLE_CRY_SECONDS) + this.world.random.next() * BATTLE_CRY_SPREAD;
    this.nextbattlecrytime = now + wait;
  }

  GetBattleCryString(_target?: Entity): unknown {
    return undefined;
  }

  GiveUp(): void {
    this.say(this.GetGiveUpString(this.target));
    this.inst.PushEvent("giveuptarget", { target: this.target });
    this.DropTarget();
  }

  GetGiveUpString(_target?: Entity): unknown {
    return undefined;
  }

  override GetDebugString(): string {
    const range = `${this.GetAttackRange().toFixed(2)}/${this.GetHitRange().toFixed(2)}`;
    return `target:${this.target ?? "nil"}, damage:${this.defaultdamage}, range:${range}, cooldown:${this.GetCooldown().toFixed(2)}`;
  }

  private say(line: unknown): void {
    if (typeof line === "string") this.inst.components.talker?.Say(line);
  }
}
