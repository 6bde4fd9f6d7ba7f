import { callForResults } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { canCastAt } from "../fighting/fighting.js";

declare module "../../../world/entity.js" {
  interface Components {
    aoespell?: AOESpell;
  }
}

type Outcome = [success: unknown, reason: unknown];
// biome-ignore lint/suspicious/noConfusingVoidType: a spell may return nothing at all
type Spell = (inst: Entity, doer?: Entity, pos?: Point) => Outcome | boolean | void;

/** A spell cast at a point. */
export class AOESpell extends Component {
  /** Gets the item, the caster and the point; gives success and a reason. */
  spellfn?: Spell;

  SetSpellFn(fn?: Spell): void {
    this.spellfn = fn;
  }

  /** Checks nothing first. */
  CastSpell(doer?: Entity, pos?: Point): Outcome {
    const [result, reason] = this.spellfn
      ? callForResults<Parameters<Spell>, Outcome>(this.spellfn, this.inst, doer, pos)
      : [];
    const success = result === undefined && reason === undefined ? true : result;
    if (doer?.IsValid()) doer.PushEvent("oncastaoespell", { item: this.inst, pos, success });
    return [success, reason];
  }

  /** Distance is not tested. */
  CanCast(doer?: Entity, pos?: Point): boolean {
    if (!this.spellfn || !pos || !this.bookAllows(doer)) return false;
    const targeting = this.inst.components.aoetargeting;
    if (targeting && !targeting.IsEnabled()) return false;
    if (doer?.components.rider?.IsRiding() && !targeting?.allowriding) return false;
    return canCastAt(this.inst, pos);
  }

  private bookAllows(doer: Entity | undefined): boolean {
    const { spellbook, inventoryitem, fueled } = this.inst.components;
    if (!spellbook) return true;
    if (!doer || !spellbook.CanBeUsedBy(doer)) return false;
    if (inventoryitem) return inventoryitem.GetGrandOwner() === doer && !fueled?.IsEmpty();
    return this.inst === doer && Boolean(doer.isplayer);
  }
}
