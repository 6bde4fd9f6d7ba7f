import { Component } from "../../engine/component.js";
import { multipliers, type SourceModifierList } from "../support/source-modifier-list.js";

/** What damage bonuses and resistances share: factors that apply by the other side's tags. */
export class TagFactors extends Component {
  tags = new Map<string, SourceModifierList>();

  override GetDebugString(): string | undefined {
    return [...this.tags].map(([tag, list]) => `\n\t[${tag}] ${list.Get().toFixed(6)}`).join("") || undefined;
  }

  protected add(tag: string, source: unknown, factor?: number, key?: unknown): void {
    const list = this.tags.get(tag) ?? multipliers(this.inst);
    this.tags.set(tag, list);
    list.SetModifier(source, factor, key);
  }

  protected remove(tag: string, source: unknown, key?: unknown): void {
    const list = this.tags.get(tag);
    list?.RemoveModifier(source, key);
    if (list?.IsEmpty()) this.tags.delete(tag);
  }

  protected product(applies: (tag: string) => boolean | undefined): number {
    let product = 1;
    for (const [tag, list] of this.tags) if (applies(tag)) product *= list.Get();
    return product;
  }
}
