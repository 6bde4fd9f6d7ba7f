import { declareClass } from "../../../declarations/declare.js";
import type { Triple } from "../../../world/vector3.js";
import { Part, WHITE } from "./part.js";

/** The shadow beneath an entity. */
export class DynamicShadow extends Part {
  static readonly api = declareClass<DynamicShadow>({
    name: "DynamicShadow",
    doc: "The shadow beneath an entity.",
    stateOnly: "Nothing is drawn.",
    methods: {
      Enable: "(enabled?: boolean)",
      SetSize: "(width: number, depth: number)",
    },
  });

  enabled = true;
  size: readonly [width: number, depth: number] = [1, 1];

  Enable(enabled = false): void {
    this.show("enabled", enabled);
  }

  SetSize(width: number, depth: number): void {
    this.show("size", [width, depth]);
  }
}

/** An entity's icon on the map. */
export class MiniMapEntity extends Part {
  static readonly api = declareClass<MiniMapEntity>({
    name: "MiniMapEntity",
    doc: "An entity's icon on the map.",
    stateOnly: "No map is drawn.",
    methods: {
      SetIcon: "(icon?: string)",
      CopyIcon: "(other: MiniMapEntity)",
      SetPriority: "(priority: number)",
      SetEnabled: "(enabled?: boolean)",
      SetCanUseCache: "(canUseCache?: boolean)",
      SetDrawOverFogOfWar: "(overFogOfWar?: boolean)",
      SetIsProxy: "(isProxy?: boolean)",
      SetIsFogRevealer: "(isFogRevealer?: boolean)",
      SetRestriction: "(tag?: string)",
    },
  });

  icon: string | undefined;
  priority = 0;
  enabled = true;
  canUseCache = true;
  overFogOfWar = false;
  isProxy = false;
  isFogRevealer = false;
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

/** Text that floats by an entity. */
export class Label extends Part {
  static readonly api = declareClass<Label>({
    name: "Label",
    doc: "Text that floats by an entity.",
    stateOnly: "Nothing is drawn.",
    methods: {
      SetText: "(text?: string)",
      GetText: "(): string",
      SetFont: "(font?: string)",
      SetFontSize: "(fontSize: number)",
      SetColour: "(red?: number, green?: number, blue?: number, alpha?: number)",
      Enable: "(enabled?: boolean)",
      SetWorldOffset: "(x: number, y: number, z: number)",
      SetUIOffset: "(x: number, y: number, z: number)",
    },
  });

  text = "";
  font: string | undefined;
  fontSize = 20;
  colour = WHITE;
  enabled = true;
  worldOffset: Triple = [0, 0, 0];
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
