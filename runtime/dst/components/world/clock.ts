import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { FRAMES } from "../../engine/frames.js";
import { tuning } from "../support/tuning.js";

declare module "../../../world/entity.js" {
  interface Components {
    clock?: DayClock;
  }
}

export const PHASES = ["day", "dusk", "night"] as const;
export type Phase = (typeof PHASES)[number];
export type Segments = Record<Phase, number>;
const SEGMENTS_A_DAY = 16;

const WAXING = ["quarter", "half", "threequarter"].flatMap((phase) => [phase, phase, phase]);
const MOON = ["new", ...WAXING, "full", ...[...WAXING].reverse()];
const FULL_MOON = MOON.indexOf("full");

interface Saved {
  segs: Segments;
  cycles: number;
  phase: Phase;
  moonday: number;
  remainingtimeinphase: number;
}

/**
 * Day, dusk, night and the moon. It is steered by events and reports by events, both on its own entity. Hears
 * `ms_setphase`, `ms_nextphase`, `ms_nextcycle`, `ms_setclocksegs` and `ms_setmoonphase`.
 * @luaName Clock
 */
export class DayClock extends Component {
  private segs: Segments = {
    day: tuning(this.world, "DAY_SEGS_DEFAULT"),
    dusk: tuning(this.world, "DUSK_SEGS_DEFAULT"),
    night: tuning(this.world, "NIGHT_SEGS_DEFAULT"),
  };
  private cycles = 0;
  private phase: Phase = "day";
  private moonday = 0;
  private remaining = this.lengthOf("day");

  constructor(inst: Entity) {
    super(inst);
    this.listen<Phase>("ms_setphase", (_, phase) => PHASES.includes(phase) && this.jumpTo(phase));
    this.listen("ms_nextphase", () => this.pass(this.remaining));
    this.listen("ms_nextcycle", () => this.pass(this.remaining + this.lengthOf(...this.laterPhases)));
    this.listen<Partial<Segments> | undefined>("ms_setclocksegs", (_, segs) => segs && this.divide(segs));
    this.listen<{ moonphase: string; iswaxing?: boolean }>(
      "ms_setmoonphase",
      (_, { moonphase, iswaxing }) => {
        const day = MOON.indexOf(moonphase, iswaxing === false ? FULL_MOON : 0);
        this.setMoon(Math.max(day, 0));
      },
    );
    inst.StartUpdatingComponent(this);
  }

  GetTimeUntilPhase(phase: Phase): number {
    if (phase === this.phase || !PHASES.includes(phase)) return 0;
    return (
      this.remaining + this.lengthOf(...PHASES.filter((other) => other === this.next && other !== phase))
    );
  }

  override OnUpdate(dt = FRAMES): void {
    this.pass(dt);
  }

  override LongUpdate(dt: number): void {
    this.pass(dt);
  }

  override OnSave(): Saved {
    const { segs, cycles, phase, moonday, remaining } = this;
    return { segs: { ...segs }, cycles, phase, moonday, remainingtimeinphase: remaining };
  }

  override OnLoad({ segs, cycles, phase, moonday, remainingtimeinphase }: Saved): void {
    this.segs = { day: segs.day, dusk: segs.dusk, night: segs.night };
    this.cycles = cycles;
    this.phase = phase;
    this.moonday = moonday;
    this.remaining = remainingtimeinphase;
  }

  override GetDebugString(): string {
    return `${this.cycles + 1} ${this.phase}: ${this.remaining.toFixed(2)} left`;
  }

  private get laterPhases(): Phase[] {
    return PHASES.slice(PHASES.indexOf(this.phase) + 1);
  }

  private get next(): Phase {
    return PHASES[PHASES.indexOf(this.phase) + 1] ?? "day";
  }

  private lengthOf(...phases: Phase[]): number {
    // However a mod tunes it, a day takes time.
    const segment = Math.max(tuning(this.world, "SEG_TIME"), FRAMES);
    return phases.reduce((sum, phase) => sum + this.segs[phase] * segment, 0);
  }

  private pass(seconds: number): void {
    let left = seconds;
    while (left >= this.remaining - 1e-6) {
      left = Math.max(0, left - this.remaining);
      if (this.phase === "night") this.beginDay();
      else this.enter(this.next);
    }
    this.remaining -= left;
    const { phase, remaining } = this;
    const time = 1 - (remaining + this.lengthOf(...this.laterPhases)) / this.lengthOf(...PHASES);
    this.inst.PushEvent("clocktick", { phase, time, timeinphase: 1 - remaining / this.lengthOf(phase) });
  }

  private beginDay(): void {
    this.cycles++;
    this.inst.PushEvent("ms_cyclecomplete", this.cycles);
    this.inst.PushEvent("cycleschanged", this.cycles);
    this.enter("day");
    this.setMoon((this.moonday + 1) % MOON.length);
  }

  private jumpTo(phase: Phase): void {
    this.enter(phase);
    this.pass(0);
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.remaining = this.lengthOf(phase);
    if (this.remaining > 0) this.inst.PushEvent("phasechanged", phase);
  }

  private setMoon(day: number): void {
    this.moonday = day;
    this.inst.PushEvent("moonphasechanged2", { moonphase: MOON[day], waxing: day < FULL_MOON });
  }

  private divide({ day = 0, dusk = 0, night = 0 }: Partial<Segments>): void {
    if (day + dusk + night !== SEGMENTS_A_DAY || Math.min(day, dusk, night) < 0) {
      throw new Error(`the phases of a day must add up to ${SEGMENTS_A_DAY} segments`);
    }
    const share = this.remaining / this.lengthOf(this.phase) || 0;
    this.segs = { day, dusk, night };
    this.remaining = share * this.lengthOf(this.phase);
    this.inst.PushEvent("clocksegschanged", { ...this.segs });
  }
}
