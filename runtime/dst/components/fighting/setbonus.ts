import type { Effect } from "../../../world/effect.js";
import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    setbonus?: SetBonus;
  }
}

type Callback = (inst: Entity) => void;

/** A piece of equipment that does more while its wearer has the set's head and body pieces on. */
export class SetBonus extends Component {
  setname = "";
  enabled = false;
  onenabledfn?: Callback;
  ondisabledfn?: Callback;
  private watches: Effect[] = [];

  constructor(inst: Entity) {
    super(inst);
    this.listen("equipped", (_, { owner }: { owner: Entity }) => this.watch(owner));
    this.listen("unequipped", () => this.watch(undefined));
  }

  override OnRemoveFromEntity(): void {
    this.watch(undefined);
  }

  SetSetName(name: string): void {
    this.setname = name;
  }

  SetOnEnabledFn(fn?: Callback): void {
    this.onenabledfn = fn;
  }

  SetOnDisabledFn(fn?: Callback): void {
    this.ondisabledfn = fn;
  }

  IsEnabled(setname = this.setname): boolean {
    return this.enabled && setname === this.setname;
  }

  private watch(owner: Entity | undefined): void {
    for (const watch of this.watches) watch.end();
    this.watches = owner
      ? ["equip", "unequip"].map((event) => this.listen(event, () => this.refresh(owner), owner))
      : [];
    this.refresh(owner);
  }

  private refresh(owner: Entity | undefined): void {
    const isWorn = (slot: string) =>
      owner?.components.inventory?.GetEquippedItem(slot)?.components.setbonus?.setname === this.setname;
    const isComplete = isWorn("head") && isWorn("body");
    if (isComplete === this.enabled) return;
    this.enabled = isComplete;
    (isComplete ? this.onenabledfn : this.ondisabledfn)?.(this.inst);
  }
}
