import { DayClock } from "./clock.js";
import { Seasons } from "./seasons.js";
import { WorldStateComponent } from "./worldstate.js";

export const WORLD_COMPONENTS = {
  clock: DayClock,
  seasons: Seasons,
  worldstate: WorldStateComponent,
};
