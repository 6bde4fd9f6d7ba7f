import type { Point } from "../../../world/vector3.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    debuff?: Debuff;
  }
}

/** Makes its entity an effect, good or bad, that attaches to a debuffable. */
export class Debuff extends Component {
  name?: string;
  target?: Entity;
  keepondespawn?: boolean;
  onattachedfn?: Callback<[target: Entity, symbol?: string, offset?: Point, data?: unknown, buffer?: Entity]>;
  onextendedfn?: Debuff["onattachedfn"];
  onchangefollowsymbolfn?: Debuff["onattachedfn"];
  ondetachedfn?: Callback<[target?: Entity]>;

  SetAttachedFn(fn?: Debuff["onattachedfn"]): void {
    this.onattachedfn = fn;
  }

  SetDetachedFn(fn?: Debuff["ondetachedfn"]): void {
    this.ondetachedfn = fn;
  }

  SetExtendedFn(fn?: Debuff["onextendedfn"]): void {
    this.onextendedfn = fn;
  }

  SetChangeFollowSymbolFn(fn?: Debuff["onchangefollowsymbolfn"]): void {
    this.onchangefollowsymbolfn = fn;
  }

  Stop(): void {
    this.target?.components.debuffable?.RemoveDebuff(this.name);
  }

  AttachTo(
    name: string,
    target: Entity,
    symbol?: string,
    offset?: Point,
    data?: unknown,
    buffer?: Entity,
  ): void {
    this.name = name;
    this.target = target;
    this.onattachedfn?.(this.inst, target, symbol, offset, data, buffer);
  }

  Extend(symbol?: string, offset?: Point, data?: unknown, buffer?: Entity): void {
    if (this.target) this.onextendedfn?.(this.inst, this.target, symbol, offset, data, buffer);
  }

  OnDetach(): void {
    const { target } = this;
    this.name = this.target = undefined;
    this.ondetachedfn?.(this.inst, target);
  }
}
