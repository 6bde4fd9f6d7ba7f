import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";

declare module "../../../world/entity.js" {
  interface Components {
    skinner?: Skinner;
  }
}

const NAKED = { body: "", hand: "", legs: "", feet: "" };

/**
 * A character's skin and clothes.
 * @stateOnly There are no skins to draw: only the build of the skin mode is set.
 */
export class Skinner extends Component {
  skin_name = "";
  skintype = "normal_skin";
  clothing: Record<string, string> = { ...NAKED };

  GetSkinMode(): string {
    return this.skintype;
  }

  SetSkinName(name = ""): void {
    this.skin_name = name;
  }

  SetSkinMode(mode: string = this.skintype, build?: string): void {
    this.skintype = mode;
    if (build) this.inst.AnimState?.SetBuild(build);
  }

  GetClothing(): object {
    return { base: this.skin_name, ...this.clothing };
  }

  SetClothing(name = ""): void {
    const part = name.split("_")[0] ?? "";
    if (Object.hasOwn(NAKED, part)) this.clothing[part] = name;
  }

  ClearClothing(part: string): void {
    this.clothing[part] = "";
  }

  ClearAllClothing(): void {
    this.clothing = { ...NAKED };
  }

  SetupNonPlayerData(): void {
    this.SetSkinName();
    this.ClearAllClothing();
  }

  CopySkinsFromPlayer(player: Entity): void {
    const { skinner } = player.components;
    this.SetSkinName(skinner?.skin_name);
    this.clothing = { ...NAKED, ...skinner?.clothing };
  }

  override OnSave(): object | undefined {
    const isPlain = !this.skin_name && !Object.values(this.clothing).some(Boolean);
    return isPlain ? undefined : { skin_name: this.skin_name, clothing: { ...this.clothing } };
  }

  override OnLoad({ skin_name, clothing }: { skin_name?: string; clothing?: object }): void {
    this.SetSkinName(skin_name);
    this.clothing = { ...NAKED, ...clothing };
  }
}
