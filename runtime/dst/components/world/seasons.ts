import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import { tuning } from "../support/tuning.js";
import type { Segments } from "./clock.js";

declare module "../../../world/entity.js" {
  interface Components {
    seasons?: Seasons;
  }
}

export const SEASONS = ["autumn", "winter", "spring", "summer"] as const;
export type Season = (typeof SEASONS)[number];

const DAYLIGHT: Record<Season, Segments> = {
  autumn: { day: 8, dusk: 6, night: 2 },
  winter: { day: 5, dusk: 5, night: 6 },
  spring: { day: 5, dusk: 8, night: 3 },
  summer: { day: 11, dusk: 1, night: 4 },
};

interface Saved {
  season: Season;
  elapsed: number;
  total: number;
  remaining: number;
  lengths: Record<Season, number>;
}

/**
 * Counts the days of the year, and tells the clock how long each is light. Hears `ms_setseason`,
 * `ms_advanceseason` and `ms_setseasonlength`.
 */
export class Seasons extends Component {
  private lengths = {
    autumn: tuning(this.world, "AUTUMN_LENGTH"),
    winter: tuning(this.world, "WINTER_LENGTH"),
    spring: tuning(this.world, "SPRING_LENGTH"),
    summer: tuning(this.world, "SUMMER_LENGTH"),
  };
  private season: Season = "autumn";
  private elapsed = 0;
  private remaining = this.lengths.autumn;
  // A world starts in the middle of an autumn of twice the length, so that it starts mild.
  private total = this.remaining * 2;

  constructor(inst: Entity) {
    super(inst);
    this.listen("ms_cyclecomplete", () => this.advance());
    this.listen("ms_advanceseason", () => this.advance());
    this.listen<Season>("ms_setseason", (_, season) => SEASONS.includes(season) && this.begin(season));
    this.listen<{ season: Season; length: number }>("ms_setseasonlength", (_, { season, length }) => {
      if (!SEASONS.includes(season)) return;
      this.lengths[season] = length;
      if (season === this.season) [this.total, this.remaining] = [length, Math.max(1, length - this.elapsed)];
      this.report();
    });
    this.report();
    inst.PushEvent("ms_setclocksegs", { ...DAYLIGHT.autumn });
  }

  override OnSave(): Saved {
    const { season, elapsed, total, remaining, lengths } = this;
    return { season, elapsed, total, remaining, lengths: { ...lengths } };
  }

  override OnLoad({ season, elapsed, total, remaining, lengths }: Saved): void {
    Object.assign(this, { season, elapsed, total, remaining, lengths: { ...lengths } });
  }

  override GetDebugString(): string {
    return `${this.season} ${this.elapsed} -> ${this.remaining} days`;
  }

  private advance(): void {
    this.elapsed++;
    this.remaining--;
    const from = SEASONS.indexOf(this.season) + 1;
    const coming = [...SEASONS.slice(from), ...SEASONS].find((season) => this.lengths[season] > 0);
    if (this.remaining > 0) this.report();
    else this.begin(coming ?? this.season);
  }

  private begin(season: Season): void {
    this.season = season;
    this.elapsed = 0;
    this.total = this.remaining = Math.max(1, this.lengths[season]);
    this.report();
    this.inst.PushEvent("ms_setclocksegs", { ...DAYLIGHT[season] });
  }

  private report(): void {
    this.inst.PushEvent("seasonlengthschanged", { ...this.lengths });
    this.inst.PushEvent("seasontick", {
      season: this.season,
      progress: 1 - this.remaining / this.total || 0,
      elapseddaysinseason: this.elapsed,
      remainingdaysinseason: this.remaining,
    });
  }
}
