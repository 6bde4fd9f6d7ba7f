import { declareClass } from "../../../declarations/declare.js";
import { FRAMES, TICKS_PER_SECOND, ticksFor } from "../../../world/clock.js";
import { Art, artMethods, type Name } from "./art.js";

/** How an entity looks, and the animation that it plays. Raises `animover` and `animqueueover`. */
export class AnimState extends Art {
  static readonly api = declareClass<AnimState>({
    name: "AnimState",
    doc: "How an entity looks, and the animation that it plays. Raises `animover` and `animqueueover`.",
    stateOnly: "Nothing is drawn, and the host supplies the lengths.",
    methods: {
      ...artMethods,
      PlayAnimation: "(name?: string | number, loop?: boolean) // Drops the queue.",
      PushAnimation:
        "(name?: string | number, loop?: boolean) // Plays after those before it, and loops unless told not to.",
      SetBankAndPlayAnimation: "(bank: string | number, name: string | number, loop?: boolean)",
      SetPercent: "(name: string | number, fraction: number) // Holds the animation still at that point.",
      IsCurrentAnimation: "(name?: string | number): boolean",
      AnimDone: "(): boolean",
      GetCurrentAnimationLength: "(): number",
      GetCurrentAnimationTime: "(): number",
      GetCurrentAnimationNumFrames: "(): number",
      GetCurrentAnimationFrame: "(): number",
      GetCurrentFacing: "(): number",
      GetHistoryData: "(): string, string?, number // The bank, the animation and the frame.",
      SetTime: "(seconds: number)",
      SetFrame: "(frame: number)",
      SetDeltaTimeMultiplier: "(speed: number)",
      Pause: "()",
      Resume: "()",
      AnimateWhilePaused: "(on?: boolean)",
    },
  });

  animation: string | undefined;
  loop = false;
  length = 0;
  speed = 1;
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

  PlayAnimation(name: Name = "", loop = false): void {
    this.queue = undefined;
    this.begin(String(name), loop);
  }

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
    return ticksFor(this.length);
  }

  GetCurrentAnimationFrame(): number {
    const frame = Math.floor(this.GetCurrentAnimationTime() * TICKS_PER_SECOND + 0.0001);
    return Math.min(frame, ticksFor(this.length) - 1);
  }

  GetCurrentFacing(): number {
    return this.inst.Transform?.GetFacing() ?? 0;
  }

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
    else animations.set(this, clock.steps + ticksFor((this.length - this.markedTime) / this.rate));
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
