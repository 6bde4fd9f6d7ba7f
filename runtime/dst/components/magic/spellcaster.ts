import { truthy } from "../../../declarations/callbacks.js";
import type { Point } from "../../../world/vector3.js";
import type { Entity } from "../../engine/entity.js";
import { isDead, scriptGlobal } from "../support/helpers.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    spellcaster?: SpellCaster;
  }
}

/** A staff's spell, and what it may be cast on. */
export class SpellCaster extends TaggedComponent {
  declare spell?: Callback<[target?: Entity, position?: Point, doer?: Entity]>;
  onspellcast?: SpellCaster["spell"];
  can_cast_fn?: (doer?: Entity, target?: Entity, position?: Point, inst?: Entity) => unknown;
  declare canusefrominventory?: boolean;
  declare canuseontargets?: boolean;
  declare canonlyuseonrecipes?: boolean;
  declare canonlyuseonlocomotors?: boolean;
  declare canonlyuseonworkable?: boolean;
  declare canonlyuseoncombat?: boolean;
  declare canuseonpoint?: boolean;
  declare canuseonpoint_water?: boolean;
  declare quickcast?: boolean;
  declare veryquickcast?: boolean;
  canuseondead?: boolean;
  spelltype?: string;

  static {
    TaggedComponent.watch(
      SpellCaster,
      "spell",
      "canusefrominventory",
      "canuseontargets",
      "canonlyuseonrecipes",
      "canonlyuseonlocomotors",
      "canonlyuseonworkable",
      "canonlyuseoncombat",
      "canuseonpoint",
      "canuseonpoint_water",
      "quickcast",
      "veryquickcast",
    );
  }

  SetSpellFn(fn?: SpellCaster["spell"]): void {
    this.spell = fn;
  }

  SetOnSpellCastFn(fn?: SpellCaster["onspellcast"]): void {
    this.onspellcast = fn;
  }

  SetCanCastFn(fn?: SpellCaster["can_cast_fn"]): void {
    this.can_cast_fn = fn;
  }

  SetSpellType(value?: string): void {
    this.spelltype = value;
  }

  CastSpell(target?: Entity, position?: Point, doer?: Entity): void {
    if (!this.spell) return;
    this.spell(this.inst, target, position, doer);
    this.onspellcast?.(this.inst, target, position, doer);
  }

  CanCast(doer?: Entity, target?: Entity, position?: Point): boolean {
    if (!this.spell) return false;
    const isAllowed = target ? this.suits(target, doer) : this.reaches(position);
    return (
      Boolean(isAllowed) && (!this.can_cast_fn || truthy(this.can_cast_fn(doer, target, position, this.inst)))
    );
  }

  protected tags() {
    if (!this.spell) return [];
    const limits = [
      this.canonlyuseonrecipes && "castonrecipes",
      this.canonlyuseonlocomotors && "castonlocomotors",
      this.canonlyuseonworkable && "castonworkable",
      this.canonlyuseoncombat && "castoncombat",
    ];
    const targets = limits.some(Boolean) ? limits : ["castontargets"];
    return [
      ...(this.canuseontargets ? targets : []),
      this.canusefrominventory && "castfrominventory",
      this.canuseonpoint && "castonpoint",
      this.canuseonpoint_water && "castonpointwater",
      this.quickcast && "quickcast",
      this.veryquickcast && "veryquickcast",
    ];
  }

  private reaches(position?: Point): unknown {
    if (!position) return this.canusefrominventory;
    return this.world.map.IsOceanAtPoint(position.x, 0, position.z)
      ? this.canuseonpoint_water
      : this.canuseonpoint;
  }

  private suits(target: Entity, doer?: Entity): unknown {
    if (!this.canuseontargets || target.IsInLimbo() || (isDead(target) && !this.canuseondead)) return false;
    const recipes = scriptGlobal<Record<string, unknown>>(this.world, "AllRecipes");
    const limits = [
      [this.canonlyuseonrecipes, recipes?.[target.prefab ?? ""]],
      [this.canonlyuseonlocomotors, target.components.locomotor],
      [this.canonlyuseonworkable, target.components.workable?.CanBeWorked()],
      [this.canonlyuseoncombat, doer?.components.combat?.CanTarget(target)],
    ].filter(([applies]) => applies);
    return limits.length === 0 || limits.some(([, isMet]) => isMet);
  }
}
