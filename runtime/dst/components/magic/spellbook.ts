import { callForResults, truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    spellbook?: SpellBook;
  }
}

type Callback = (inst: Entity) => void;
type UserTest = (inst: Entity, user?: Entity) => unknown;

interface Spell {
  label?: string;
  onselect?: Callback;
  execute?: Callback;
}

/** A choice of spells. Selecting one sets the item up to cast it. */
export class SpellBook extends Component {
  /** Each has `label`, `onselect` and `execute`. */
  items?: Spell[];
  /** Its user needs this. */
  tag?: string;
  spell_id?: number;
  spellname?: unknown;
  spellaction?: unknown;
  radius = 175;
  focus_radius = 178;
  bgdata?: unknown;
  /** Gets the book and its user, as do the next two. */
  spellfn?: UserTest;
  canusefn?: UserTest;
  shouldopenfn?: UserTest;
  onopenfn?: Callback;
  onclosefn?: Callback;

  SetItems(items?: Spell[]): void {
    this.items = items;
  }

  SetRequiredTag(tag?: string): void {
    this.tag = tag;
  }

  SetCanUseFn(fn?: UserTest): void {
    this.canusefn = fn;
  }

  CanBeUsedBy(user: Entity): boolean {
    if (this.tag !== undefined && !user.HasTag(this.tag)) return false;
    return (!this.canusefn || truthy(this.canusefn(this.inst, user))) && Boolean(this.items?.length);
  }

  SetShouldOpenFn(fn?: UserTest): void {
    this.shouldopenfn = fn;
  }

  ShouldOpen(user?: Entity): boolean {
    return !this.shouldopenfn || truthy(this.shouldopenfn(this.inst, user));
  }

  /** Whether there is such a spell. */
  SelectSpell(index?: number): boolean {
    this.spell_id = index;
    const spell = index === undefined ? undefined : this.items?.[index - 1];
    const onselect = spell?.onselect;
    onselect?.(this.inst);
    return spell !== undefined;
  }

  GetSelectedSpell(): number | undefined {
    return this.spell_id;
  }

  SetSpellFn(fn?: UserTest): void {
    this.spellfn = fn;
  }

  HasSpellFn(): boolean {
    return this.spellfn !== undefined;
  }

  /** For spells that need no aim. */
  CastSpell(user?: Entity): [success?: unknown, reason?: unknown] {
    if (!this.spellfn) return [false];
    return callForResults<Parameters<UserTest>, [unknown, unknown]>(this.spellfn, this.inst, user);
  }

  SetSpellName(name?: unknown): void {
    this.spellname = name;
  }

  GetSpellName(): unknown {
    return this.spellname;
  }

  SetSpellAction(action?: unknown): void {
    this.spellaction = action;
  }

  GetSpellAction(): unknown {
    return this.spellaction;
  }

  SetRadius(radius: number): void {
    this.radius = radius;
  }

  SetFocusRadius(radius: number): void {
    this.focus_radius = radius;
  }

  SetBgData(data?: unknown): void {
    this.bgdata = data;
  }

  SetOnOpenFn(fn?: Callback): void {
    this.onopenfn = fn;
  }

  SetOnCloseFn(fn?: Callback): void {
    this.onclosefn = fn;
  }
}
