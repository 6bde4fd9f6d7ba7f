import type { Entity } from "../../engine/entity.js";
import type { Callback } from "../support/surroundings.js";
import { TaggedComponent } from "../support/tagged-component.js";

declare module "../../../world/entity.js" {
  interface Components {
    reader?: Reader;
  }
}

/** Can read books. An aspiring bookworm only peruses them. */
export class Reader extends TaggedComponent {
  declare aspiring_bookworm?: boolean;
  sanity_mult = 1;
  onread?: Callback<[book: Entity]>;

  static {
    TaggedComponent.watch(Reader, "aspiring_bookworm");
  }

  constructor(inst: Entity) {
    super(inst);
    this.retag();
  }

  SetAspiringBookworm(value?: boolean): void {
    this.aspiring_bookworm = value;
  }

  SetSanityPenaltyMultiplier(value: number): void {
    this.sanity_mult = value;
  }

  SetOnReadFn(fn?: Reader["onread"]): void {
    this.onread = fn;
  }

  IsAspiringBookworm(): boolean | undefined {
    return this.aspiring_bookworm;
  }

  GetSanityPenaltyMultiplier(): number {
    return this.sanity_mult;
  }

  Read(item: Entity): [boolean, string | undefined] {
    const { book } = item.components;
    if (!book) return [false, undefined];
    const result = this.aspiring_bookworm ? book.OnPeruse(this.inst) : book.OnRead(this.inst);
    if (result[0]) this.onread?.(this.inst, item);
    return result;
  }

  protected tags() {
    return ["reader", this.aspiring_bookworm && "aspiring_bookworm"];
  }
}
