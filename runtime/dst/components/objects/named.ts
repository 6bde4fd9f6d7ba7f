import { Component } from "../../engine/component.js";
import { MISSING_NAME, nameOfPrefab } from "../../engine/entity/names.js";

declare module "../../../world/entity.js" {
  interface Components {
    named?: Named;
  }
}

/** A name of its own, given or drawn from `possiblenames`. */
export class Named extends Component {
  name?: string;
  nameformat?: string;
  possiblenames?: string[];

  SetName(name?: string): void {
    const { inst } = this;
    this.name = name;
    if (name === undefined) inst.name = nameOfPrefab(this.world, inst.prefab ?? "") ?? MISSING_NAME;
    else inst.name = this.nameformat?.replace("%s", () => name) ?? name;
  }

  PickNewName(): void {
    const names = this.possiblenames;
    if (names?.length) this.SetName(names[this.world.random.between(0, names.length - 1)]);
  }

  override OnSave(): object {
    return { name: this.name, nameformat: this.nameformat };
  }

  override OnLoad({ name, nameformat }: { name?: string; nameformat?: string }): void {
    this.nameformat = nameformat;
    if (name !== undefined) this.SetName(name);
  }
}
