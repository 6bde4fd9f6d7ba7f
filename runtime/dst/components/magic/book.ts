import { callForResults, truthy } from "../../../declarations/callbacks.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";

declare module "../../../world/entity.js" {
  interface Components {
    book?: Book;
  }
}

type Reading = Callback<[reader: Entity], [unknown, string?]>;

/** A spell that a reader casts, for a use and some sanity. */
export class Book extends Component {
  onread?: Callback<[reader: Entity], [unknown, string?]>;
  onperuse?: Book["onread"];
  read_sanity = 0;
  peruse_sanity = 0;

  SetOnRead(fn?: Book["onread"]): void {
    this.onread = fn;
  }

  SetOnPeruse(fn?: Book["onperuse"]): void {
    this.onperuse = fn;
  }

  SetReadSanity(value: number): void {
    this.read_sanity = value;
  }

  SetPeruseSanity(value: number): void {
    this.peruse_sanity = value;
  }

  ConsumeUse(): void {
    this.inst.components.finiteuses?.Use();
  }

  /** @lua (fn: function, reader: EntityScript): boolean, string? */
  Interact(fn: Book["onread"], reader: Entity): [boolean, string | undefined] {
    const [worked, reason] = fn
      ? callForResults<Parameters<Reading>, ReturnType<Reading>>(fn, this.inst, reader)
      : [true];
    if (truthy(worked)) this.ConsumeUse();
    return [truthy(worked), reason];
  }

  OnRead(reader: Entity): [boolean, string | undefined] {
    return this.open(
      this.onread,
      reader,
      this.read_sanity * (reader.components.reader?.GetSanityPenaltyMultiplier() ?? 1),
    );
  }

  OnPeruse(reader: Entity): [boolean, string | undefined] {
    return this.open(this.onperuse, reader, this.peruse_sanity);
  }

  private open(fn: Reading | undefined, reader: Entity, sanity: number): [boolean, string | undefined] {
    const result = this.Interact(fn, reader);
    if (result[0]) reader.components.sanity?.DoDelta(sanity);
    return result;
  }
}
