import { Component } from "../../engine/component.js";

/** A component that shows its state in tags, which is how actions and searches find it. */
export abstract class TaggedComponent extends Component {
  private shown: string[] = [];

  /** Makes each field, which the class only `declare`s, refresh the tags when it is assigned. */
  protected static watch<T extends TaggedComponent>(
    type: { prototype: T },
    ...fields: (keyof T & string)[]
  ): void {
    for (const field of fields) {
      const slot = Symbol(field);
      Object.defineProperty(type.prototype, field, {
        get() {
          return this[slot];
        },
        set(value: unknown) {
          this[slot] = value;
          this.retag();
        },
      });
    }
  }

  /** The tags that its state calls for. Entries that are not strings are skipped. */
  protected abstract tags(): unknown[];

  protected retag(): void {
    this.show(this.tags().filter((tag) => typeof tag === "string"));
  }

  override OnRemoveFromEntity(): void {
    this.show([]);
  }

  private show(tags: string[]): void {
    for (const tag of this.shown) if (!tags.includes(tag)) this.inst.RemoveTag(tag);
    for (const tag of tags) if (!this.shown.includes(tag)) this.inst.AddTag(tag);
    this.shown = tags;
  }
}
