import { DayClock } from "../../components/clock.js";
import { Seasons } from "../../components/seasons.js";
import { Labourer } from "../../components/worker.js";
import { WorkMultiplier } from "../../components/workmultiplier.js";
import { WorldStateComponent } from "../../components/worldstate.js";

export const WORLD_COMPONENTS = {
  clock: DayClock,
  seasons: Seasons,
  worker: Labourer,
  workmultiplier: WorkMultiplier,
  worldstate: WorldStateComponent,
};
