import type { ClassDeclaration } from "../../../declarations/declare.js";
import { FRAMES, TICKS_PER_SECOND } from "../frames.js";
import { CLEAR, type Colour, Part, WHITE } from "./part.js";

/** A name in the art, or its hash. */
type Name = string | number;

export interface SymbolStyle {
  build?: Name;
  replacement?: Name;
  hidden?: boolean;
  bloom?: boolean;
  light?: number;
  multColour?: Colour;
  addColour?: Colour;
}

/**
 * How an entity looks, and the animation that it plays. Raises `animover` and `animqueueover`.
 * @stateOnly Nothing is drawn, and the host supplies the lengths.
 */
export class AnimState extends Part {
  declare static readonly api: ClassDeclaration;

  /** @hidden */
  bank = "";
  /** @hidden */
  build = "";
  /** @hidden */
  skin = "";
  /** @hidden */
  overrideBuilds?: Set<Name>;
  /** @hidden */
  hiddenLayers?: Set<Name>;
  /** @hidden */
  symbols?: Map<Name, SymbolStyle>;
  /** @hidden */
  multColour = WHITE;
  /** @hidden */
  multColourOverride?: Colour;
  /** @hidden */
  addColour = CLEAR;
  /** @hidden */
  highlightColour = CLEAR;
  /** @hidden */
  scale?: readonly [x: number, y: number];
  /** @hidden */
  orientation?: number;
  /** @hidden */
  layer?: number;
  /** @hidden */
  sortOrder = 0;
  /** @hidden */
  finalOffset = 0;
  /** @hidden */
  lightOverride = 0;
  /** @hidden */
  bloom?: string;
  /** @hidden */
  rayTestOnBox = false;
  /** @hidden */
  haunted = false;
  /** @hidden */
  pointFiltering = false;
  /** @hidden */
  shaderParameters?: readonly number[];
  /** @hidden */
  oceanBlend = 0;

  /** @hidden */
  animation: string | undefined;
  /** @hidden */
  loop = false;
  /** @hidden */
  length = 0;
  /** @hidden */
  speed = 1;
  /** @hidden */
  animatesWhilePaused = false;
  /** @internal */
  due: number | undefined;
  private queue: { name: string; loop: boolean }[] | undefined;
  private finished = true;
  private paused = false;
  private held = false;
  // The time is worked out on demand from these three, so a playing animation costs nothing per tick.
  private markedTime = 0;
  private markedStep = 0;
  private rate = 0;

  // How it looks.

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

  /** @lua (symbol: string | number): any, any */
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

  // What it plays.

  /** Drops the queue. */
  PlayAnimation(name: Name = "", loop = false): void {
    this.queue = undefined;
    this.begin(String(name), loop);
  }

  /** Plays after those before it, and loops unless told not to. */
  PushAnimation(name: Name = "", loop = true): void {
    if (this.AnimDone()) {
      this.begin(String(name), loop);
    } else {
      this.queue ??= [];
      this.queue.push({ name: String(name), loop });
      this.refresh();
    }
  }

  SetBankAndPlayAnimation(bank: Name, name: Name, loop?: boolean): void {
    this.SetBank(bank);
    this.PlayAnimation(name, loop);
  }

  /** Holds the animation still at that point. */
  SetPercent(name: Name, fraction: number): void {
    this.PlayAnimation(name);
    this.held = true;
    this.SetTime(fraction * this.length);
  }

  IsCurrentAnimation(name?: Name): boolean {
    return name !== undefined && String(name) === this.animation;
  }

  AnimDone(): boolean {
    return this.finished;
  }

  GetCurrentAnimationLength(): number {
    return this.length;
  }

  GetCurrentAnimationTime(): number {
    const time = this.elapsed;
    return this.loop && this.length > 0 ? time % this.length : Math.min(time, this.length);
  }

  GetCurrentAnimationNumFrames(): number {
    return this.inst.world.clock.ticksFor(this.length);
  }

  GetCurrentAnimationFrame(): number {
    const frame = Math.floor(this.GetCurrentAnimationTime() * TICKS_PER_SECOND + 0.0001);
    return Math.min(frame, this.inst.world.clock.ticksFor(this.length) - 1);
  }

  GetCurrentFacing(): number {
    return this.inst.Transform?.GetFacing() ?? 0;
  }

  /** The bank, the animation and the frame. */
  GetHistoryData(): [string, string | undefined, number] {
    return [this.bank, this.animation, this.GetCurrentAnimationFrame()];
  }

  SetTime(seconds: number): void {
    this.seek(seconds);
    this.refresh();
  }

  SetFrame(frame: number): void {
    this.SetTime(frame * FRAMES);
  }

  SetDeltaTimeMultiplier(speed: number): void {
    this.speed = speed;
    this.refresh();
  }

  Pause(): void {
    this.paused = true;
    this.refresh();
  }

  Resume(): void {
    this.paused = false;
    this.refresh();
  }

  AnimateWhilePaused(on = false): void {
    this.show("animatesWhilePaused", on);
  }

  /** @internal Plans the end of the current animation anew. */
  refresh(): void {
    const { inst } = this;
    const { animations, clock } = inst.world;
    const isStopped = this.paused || this.held || inst.inlimbo || inst.retired || inst.AnimState !== this;
    this.seek(this.loop ? this.GetCurrentAnimationTime() : this.elapsed);
    this.rate = isStopped ? 0 : this.speed;
    // Loops that nobody is near would make a tick cost more as the world grows.
    const isIdle = this.finished || (this.loop && inst.asleep && !this.queue?.length);
    if (isIdle || !(this.rate > 0)) animations.clear(this);
    else
      animations.set(
        this,
        clock.steps + this.inst.world.clock.ticksFor((this.length - this.markedTime) / this.rate),
      );
  }

  /** @internal */
  fire(): void {
    const { inst } = this;
    const next = this.queue?.shift();
    const isLast = !next && !this.loop;
    if (next) this.begin(next.name, next.loop);
    else if (isLast) this.finished = true;
    else this.SetTime(0);
    inst.world.guard("the end of an animation", () => {
      inst.PushEvent("animover");
      if (isLast && this.finished) inst.PushEvent("animqueueover");
    });
  }

  private restyle(symbol: Name, style: SymbolStyle): void {
    this.symbols ??= new Map();
    this.symbols.set(symbol, { ...this.symbols.get(symbol), ...style });
    this.changed();
  }

  private get elapsed(): number {
    return this.markedTime + (this.inst.world.clock.steps - this.markedStep) * FRAMES * this.rate;
  }

  private seek(seconds: number): void {
    this.markedTime = seconds;
    this.markedStep = this.inst.world.clock.steps;
  }

  private begin(name: string, loop: boolean): void {
    const { world } = this.inst;
    this.animation = name;
    this.loop = loop;
    this.length = world.options.animationLength?.(this.bank, name) ?? 1;
    this.finished = false;
    this.held = false;
    this.SetTime(0);
    world.events.emit("animation", this.inst, name, loop);
  }
}
