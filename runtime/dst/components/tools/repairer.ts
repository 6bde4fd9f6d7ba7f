import { Component } from "../../engine/component.js";

declare module "../../../world/entity.js" {
  interface Components {
    repairer?: Repairer;
  }
}

/** Material for mending a `repairable`. */
export class Repairer extends Component {
  private material?: string;
  private work = 0;
  private health = 0;
  private healthShare = 0;
  private freshness = 0;
  private uses = 0;
  private tags: string[] = [];

  get repairmaterial(): string | undefined {
    return this.material;
  }

  set repairmaterial(value: string | undefined) {
    this.material = value;
    this.showTags();
  }

  get workrepairvalue(): number {
    return this.work;
  }

  set workrepairvalue(value: number) {
    this.work = value;
    this.showTags();
  }

  get healthrepairvalue(): number {
    return this.health;
  }

  set healthrepairvalue(value: number) {
    this.health = value;
    this.showTags();
  }

  get healthrepairpercent(): number {
    return this.healthShare;
  }

  set healthrepairpercent(value: number) {
    this.healthShare = value;
    this.showTags();
  }

  get perishrepairpercent(): number {
    return this.freshness;
  }

  set perishrepairpercent(value: number) {
    this.freshness = value;
    this.showTags();
  }

  get finiteusesrepairvalue(): number {
    return this.uses;
  }

  set finiteusesrepairvalue(value: number) {
    this.uses = value;
    this.showTags();
  }

  override OnRemoveFromEntity(): void {
    this.repairmaterial = undefined;
  }

  /** One tag for each thing that it mends, such as `work_stone`. */
  private showTags(): void {
    const { inst, material, work, freshness } = this;
    const amounts = {
      work,
      health: this.health + this.healthShare,
      freshen: freshness,
      finiteuses: this.uses,
    };
    for (const tag of this.tags) inst.RemoveTag(tag);
    this.tags = Object.entries(amounts).flatMap(([kind, amount]) =>
      material && amount > 0 ? `${kind}_${material}` : [],
    );
    for (const tag of this.tags) inst.AddTag(tag);
  }
}
