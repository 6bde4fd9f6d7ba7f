import type { ClassDeclaration } from "../../../declarations/declare.js";
import type { Triple } from "../../../world/vector3.js";
import { Part, WHITE } from "./part.js";

/**
 * The shadow beneath an entity.
 * @stateOnly Nothing is drawn.
 */
export class DynamicShadow extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  enabled = true;
  /** @hidden */
  size: readonly [width: number, depth: number] = [1, 1];

  Enable(enabled = false): void {
    this.show("enabled", enabled);
  }

  SetSize(width: number, depth: number): void {
    this.show("size", [width, depth]);
  }
}

/**
 * An entity's icon on the map.
 * @stateOnly No map is drawn.
 */
export class MiniMapEntity extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  icon: string | undefined;
  /** @hidden */
  priority = 0;
  /** @hidden */
  enabled = true;
  /** @hidden */
  canUseCache = true;
  /** @hidden */
  overFogOfWar = false;
  /** @hidden */
  isProxy = false;
  /** @hidden */
  isFogRevealer = false;
  /** @hidden */
  restriction: string | undefined;

  SetIcon(icon?: string): void {
    this.show("icon", icon);
  }

  CopyIcon(other: MiniMapEntity): void {
    this.show("icon", other.icon);
  }

  SetPriority(priority: number): void {
    this.show("priority", priority);
  }

  SetEnabled(enabled = false): void {
    this.show("enabled", enabled);
  }

  SetCanUseCache(canUseCache = false): void {
    this.show("canUseCache", canUseCache);
  }

  SetDrawOverFogOfWar(overFogOfWar = false): void {
    this.show("overFogOfWar", overFogOfWar);
  }

  SetIsProxy(isProxy = false): void {
    this.show("isProxy", isProxy);
  }

  SetIsFogRevealer(isFogRevealer = false): void {
    this.show("isFogRevealer", isFogRevealer);
  }

  SetRestriction(tag?: string): void {
    this.show("restriction", tag);
  }
}

/**
 * Text that floats by an entity.
 * @stateOnly Nothing is drawn.
 */
export class Label extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  text = "";
  /** @hidden */
  font: string | undefined;
  /** @hidden */
  fontSize = 20;
  /** @hidden */
  colour = WHITE;
  /** @hidden */
  enabled = true;
  /** @hidden */
  worldOffset: Triple = [0, 0, 0];
  /** @hidden */
  screenOffset: Triple = [0, 0, 0];

  SetText(text = ""): void {
    this.show("text", text);
  }

  GetText(): string {
    return this.text;
  }

  SetFont(font?: string): void {
    this.show("font", font);
  }

  SetFontSize(fontSize: number): void {
    this.show("fontSize", fontSize);
  }

  SetColour(red = 1, green = 1, blue = 1, alpha = 1): void {
    this.show("colour", [red, green, blue, alpha]);
  }

  Enable(enabled = false): void {
    this.show("enabled", enabled);
  }

  SetWorldOffset(x: number, y: number, z: number): void {
    this.show("worldOffset", [x, y, z]);
  }

  SetUIOffset(x: number, y: number, z: number): void {
    this.show("screenOffset", [x, y, z]);
  }
}
