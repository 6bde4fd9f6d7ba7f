import { Component } from "../../engine/component.js";
import type { Entity } from "../../engine/entity.js";
import type { StateHandler } from "../../engine/world-state.js";
import { PHASES, type Phase } from "./clock.js";
import { SEASONS, type Season } from "./seasons.js";

declare module "../../../world/entity.js" {
  interface Components {
    worldstate?: WorldStateComponent;
  }
}

const all = <T>(value: T, names: string) => Object.fromEntries(names.split(" ").map((name) => [name, value]));

const START = {
  ...all(0, "time timeinphase cycles elapseddaysinseason remainingdaysinseason seasonprogress nightmaretime"),
  ...all(0, "moisture moistureceil pop precipitationrate snowlevel wetness lunarhaillevel"),
  ...all(false, "isdusk isnight iscavedusk iscavenight isfullmoon isnewmoon iswinter isspring issummer"),
  ...all(false, "israining issnowing isacidraining islunarhailing issnowcovered iswet isalterawake"),
  ...all(false, "isnightmarecalm isnightmarewarn isnightmarewild isnightmaredawn"),
  ...all(true, "isday iscaveday isautumn iswaxingmoon"),
  ...all("day", "phase cavephase"),
  ...all("none", "nightmarephase precipitation"),
  season: "autumn",
  moonphase: "new",
  temperature: 30,
};

const CLIMATE: Record<Season, (progress: number) => number> = {
  autumn: (progress) => 55 - 50 * progress,
  winter: (progress) => 5 - 30 * Math.sin(Math.PI * progress),
  spring: (progress) => 5 + 50 * progress,
  summer: (progress) => 55 + 40 * Math.sin(Math.PI * progress),
};
const DAILY_SWING: Record<Phase, number> = { day: 5, dusk: 0, night: -6 };

interface SeasonTick {
  season: Season;
  progress: number;
  elapseddaysinseason: number;
  remainingdaysinseason: number;
}

/**
 * Keeps `TheWorld.state`. It rains, or snows in winter, only after `ms_forceprecipitation`. The state follows
 * the clock and the seasons.
 * @luaName WorldState
 */
export class WorldStateComponent extends Component {
  /** The same table as `TheWorld.state`. */
  readonly data: Record<string, unknown> = Object.assign(Object.create(null), START);

  constructor(inst: Entity) {
    super(inst);
    inst.state = this.data;
    this.listen<{ time: number; timeinphase: number }>("clocktick", (_, tick) => this.setTime(tick));
    this.listen<number>("cycleschanged", (_, cycles) => this.set("cycles", cycles));
    this.listen<Phase>("phasechanged", (_, phase) => {
      this.choose("phase", PHASES, phase);
      this.choose("cavephase", PHASES, phase, "cave");
      this.showMoon();
    });
    this.listen<{ moonphase: string; waxing: boolean }>("moonphasechanged2", (_, moon) => {
      this.set("moonphase", moon.moonphase);
      this.set("iswaxingmoon", moon.waxing);
      this.showMoon();
    });
    this.listen<SeasonTick>("seasontick", (_, tick) => this.setSeason(tick));
    this.listen<Record<Season, number>>("seasonlengthschanged", (_, lengths) => {
      for (const season of SEASONS) this.set(`${season}length`, lengths[season]);
    });
    this.listen<boolean | undefined>("ms_forceprecipitation", (_, on) => this.precipitate(on !== false));
  }

  /** In days, from 1. */
  GetWorldAge(): number {
    return 1 + Number(this.data.cycles) + Number(this.data.time);
  }

  AddWatcher(variable: string, inst: Entity, fn: StateHandler, target: object = inst): void {
    this.world.state.watch(inst, target, variable, fn);
  }

  RemoveWatcher(variable: string, inst: Entity, fn?: StateHandler, target: object = inst): void {
    this.world.state.unwatch(inst, target, variable, fn);
  }

  override OnSave(): object {
    return { ...this.data };
  }

  /** Tells no watcher: to them, the world has always been so. */
  override OnLoad(data: object): void {
    Object.assign(this.data, data);
  }

  private set(variable: string, value: unknown, toggle?: string): void {
    this.world.state.set(variable, value, toggle);
  }

  /** Sets a variable and its flags, lowering the old flag before it raises the new one. */
  private choose(variable: string, names: readonly string[], chosen: string, prefix = ""): void {
    this.set(variable, chosen);
    for (const name of names) if (name !== chosen) this.set(`is${prefix}${name}`, false, prefix + name);
    this.set(`is${prefix}${chosen}`, true, prefix + chosen);
  }

  private setTime({ time, timeinphase }: { time: number; timeinphase: number }): void {
    const { season, seasonprogress, phase } = this.data;
    const swing = DAILY_SWING[phase as Phase] * Math.sin(Math.PI * timeinphase);
    this.set("time", time);
    this.set("timeinphase", timeinphase);
    this.set("temperature", (CLIMATE[season as Season] ?? CLIMATE.autumn)(Number(seasonprogress)) + swing);
  }

  private showMoon(): void {
    const { isnight, moonphase } = this.data;
    this.set("isfullmoon", isnight && moonphase === "full", "fullmoon");
    this.set("isnewmoon", isnight && moonphase === "new", "newmoon");
  }

  private setSeason({ season, progress, elapseddaysinseason, remainingdaysinseason }: SeasonTick): void {
    this.set("seasonprogress", progress);
    this.set("elapseddaysinseason", elapseddaysinseason);
    this.set("remainingdaysinseason", remainingdaysinseason);
    this.choose("season", SEASONS, season);
    if (this.data.precipitation !== "none") this.precipitate(true);
  }

  private precipitate(on: boolean): void {
    const falling = this.data.iswinter ? "snow" : "rain";
    const kind = on ? falling : "none";
    this.set("precipitation", kind);
    this.set("precipitationrate", on ? 1 : 0);
    this.set("israining", kind === "rain", "rain");
    this.set("issnowing", kind === "snow", "snow");
  }
}
