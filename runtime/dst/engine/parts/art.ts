import { CLEAR, type Colour, Part, WHITE } from "./part.js";

export const artMethods = {
  SetBank: "(bank?: string | number)",
  SetBuild: "(build?: string | number)",
  GetBuild: "(): string",
  SetSkin: "(skin?: string, fallback?: string)",
  GetSkinBuild: "(): string",
  AddOverrideBuild: "(build?: string | number)",
  ClearOverrideBuild: "(build?: string | number)",
  Hide: "(layer?: string | number)",
  Show: "(layer?: string | number)",
  OverrideSymbol: "(symbol: string | number, build?: string | number, replacement?: string | number)",
  OverrideSkinSymbol: "(symbol: string | number, build?: string | number, replacement?: string | number)",
  OverrideItemSkinSymbol: "(symbol: string | number, build?: string | number, replacement?: string | number)",
  ClearOverrideSymbol: "(symbol: string | number)",
  ClearAllOverrideSymbols: "()",
  GetSymbolOverride: "(symbol: string | number): any, any",
  HideSymbol: "(symbol: string | number)",
  ShowSymbol: "(symbol: string | number)",
  SetSymbolBloom: "(symbol: string | number)",
  ClearSymbolBloom: "(symbol: string | number)",
  SetSymbolLightOverride: "(symbol: string | number, light: number)",
  SetSymbolMultColour: "(symbol: string | number, red: number, green: number, blue: number, alpha?: number)",
  SetSymbolAddColour: "(symbol: string | number, red: number, green: number, blue: number, alpha?: number)",
  SetMultColour: "(red?: number, green?: number, blue?: number, alpha?: number)",
  GetMultColour: "(): number, number, number, number",
  SetAddColour: "(red?: number, green?: number, blue?: number, alpha?: number)",
  GetAddColour: "(): number, number, number, number",
  SetHighlightColour: "(red?: number, green?: number, blue?: number, alpha?: number)",
  OverrideMultColour: "(red?: number, green?: number, blue?: number, alpha?: number)",
  SetScale: "(x: number, y?: number)",
  SetOrientation: "(orientation?: number)",
  SetLayer: "(layer?: number)",
  GetLayer: "(): number?",
  SetSortOrder: "(sortOrder: number)",
  GetSortOrder: "(): number",
  SetFinalOffset: "(finalOffset: number)",
  SetLightOverride: "(lightOverride: number)",
  GetLightOverride: "(): number",
  SetBloomEffectHandle: "(shader?: string)",
  ClearBloomEffectHandle: "()",
  SetRayTestOnBB: "(on?: boolean)",
  SetHaunted: "(haunted?: boolean)",
  UsePointFiltering: "(on?: boolean)",
  SetFloatParams: "(x: number, y: number, z: number)",
  SetOceanBlendParams: "(blend: number)",
};

/** A name in the art, or its hash. */
export type Name = string | number;

export interface SymbolStyle {
  build?: Name;
  replacement?: Name;
  hidden?: boolean;
  bloom?: boolean;
  light?: number;
  multColour?: Colour;
  addColour?: Colour;
}

/** The half of `AnimState` that says how an entity looks. */
export abstract class Art extends Part {
  bank = "";
  build = "";
  skin = "";
  overrideBuilds?: Set<Name>;
  hiddenLayers?: Set<Name>;
  symbols?: Map<Name, SymbolStyle>;
  multColour = WHITE;
  multColourOverride?: Colour;
  addColour = CLEAR;
  highlightColour = CLEAR;
  scale?: readonly [x: number, y: number];
  orientation?: number;
  layer?: number;
  sortOrder = 0;
  finalOffset = 0;
  lightOverride = 0;
  bloom?: string;
  rayTestOnBox = false;
  haunted = false;
  pointFiltering = false;
  shaderParameters?: readonly number[];
  oceanBlend = 0;

  SetBank(bank: Name = ""): void {
    this.show("bank", String(bank));
  }

  SetBuild(build: Name = ""): void {
    this.show("build", String(build));
  }

  GetBuild(): string {
    return this.build;
  }

  SetSkin(skin = "", fallback?: string): void {
    this.skin = skin;
    this.show("build", skin || fallback || this.build);
  }

  GetSkinBuild(): string {
    return this.skin;
  }

  AddOverrideBuild(build?: Name): void {
    if (build === undefined) return;
    this.overrideBuilds ??= new Set();
    this.overrideBuilds.add(build);
    this.changed();
  }

  ClearOverrideBuild(build?: Name): void {
    if (build === undefined) return;
    if (this.overrideBuilds?.delete(build)) this.changed();
  }

  Hide(layer?: Name): void {
    if (layer === undefined) return;
    this.hiddenLayers ??= new Set();
    this.hiddenLayers.add(layer);
    this.changed();
  }

  Show(layer?: Name): void {
    if (layer === undefined) return;
    if (this.hiddenLayers?.delete(layer)) this.changed();
  }

  OverrideSymbol(symbol: Name, build?: Name, replacement?: Name): void {
    this.restyle(symbol, { build, replacement });
  }

  OverrideSkinSymbol(symbol: Name, build?: Name, replacement?: Name): void {
    this.restyle(symbol, { build, replacement });
  }

  OverrideItemSkinSymbol(symbol: Name, build?: Name, replacement?: Name): void {
    this.restyle(symbol, { build, replacement });
  }

  ClearOverrideSymbol(symbol: Name): void {
    this.restyle(symbol, { build: undefined, replacement: undefined });
  }

  ClearAllOverrideSymbols(): void {
    for (const symbol of this.symbols?.keys() ?? []) this.ClearOverrideSymbol(symbol);
  }

  GetSymbolOverride(symbol: Name): [Name | undefined, Name | undefined] {
    const style = this.symbols?.get(symbol);
    return [style?.build, style?.replacement];
  }

  HideSymbol(symbol: Name): void {
    this.restyle(symbol, { hidden: true });
  }

  ShowSymbol(symbol: Name): void {
    this.restyle(symbol, { hidden: false });
  }

  SetSymbolBloom(symbol: Name): void {
    this.restyle(symbol, { bloom: true });
  }

  ClearSymbolBloom(symbol: Name): void {
    this.restyle(symbol, { bloom: false });
  }

  SetSymbolLightOverride(symbol: Name, light: number): void {
    this.restyle(symbol, { light });
  }

  SetSymbolMultColour(symbol: Name, red: number, green: number, blue: number, alpha = 1): void {
    this.restyle(symbol, { multColour: [red, green, blue, alpha] });
  }

  SetSymbolAddColour(symbol: Name, red: number, green: number, blue: number, alpha = 1): void {
    this.restyle(symbol, { addColour: [red, green, blue, alpha] });
  }

  SetMultColour(red = 1, green = 1, blue = 1, alpha = 1): void {
    this.show("multColour", [red, green, blue, alpha]);
  }

  GetMultColour(): Colour {
    return [...this.multColour];
  }

  SetAddColour(red = 0, green = 0, blue = 0, alpha = 0): void {
    this.show("addColour", [red, green, blue, alpha]);
  }

  GetAddColour(): Colour {
    return [...this.addColour];
  }

  SetHighlightColour(red = 0, green = 0, blue = 0, alpha = 0): void {
    this.show("highlightColour", [red, green, blue, alpha]);
  }

  OverrideMultColour(red?: number, green = 1, blue = 1, alpha = 1): void {
    this.show("multColourOverride", red === undefined ? undefined : [red, green, blue, alpha]);
  }

  SetScale(x: number, y = x): void {
    this.show("scale", [x, y]);
  }

  SetOrientation(orientation?: number): void {
    this.show("orientation", orientation);
  }

  SetLayer(layer?: number): void {
    this.show("layer", layer);
  }

  GetLayer(): number | undefined {
    return this.layer;
  }

  SetSortOrder(sortOrder: number): void {
    this.show("sortOrder", sortOrder);
  }

  GetSortOrder(): number {
    return this.sortOrder;
  }

  SetFinalOffset(finalOffset: number): void {
    this.show("finalOffset", finalOffset);
  }

  SetLightOverride(lightOverride: number): void {
    this.show("lightOverride", lightOverride);
  }

  GetLightOverride(): number {
    return this.lightOverride;
  }

  SetBloomEffectHandle(shader?: string): void {
    this.show("bloom", shader);
  }

  ClearBloomEffectHandle(): void {
    this.show("bloom", undefined);
  }

  SetRayTestOnBB(on = false): void {
    this.show("rayTestOnBox", on);
  }

  SetHaunted(haunted = false): void {
    this.show("haunted", haunted);
  }

  UsePointFiltering(on = false): void {
    this.show("pointFiltering", on);
  }

  SetFloatParams(x: number, y: number, z: number): void {
    this.show("shaderParameters", [x, y, z]);
  }

  SetOceanBlendParams(blend: number): void {
    this.show("oceanBlend", blend);
  }

  private restyle(symbol: Name, style: SymbolStyle): void {
    this.symbols ??= new Map();
    this.symbols.set(symbol, { ...this.symbols.get(symbol), ...style });
    this.changed();
  }
}
