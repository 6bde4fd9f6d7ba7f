import { WorkerComponent } from "../../components/tools/worker.js";
import { WorkMultiplier } from "../../components/tools/workmultiplier.js";
import { DayClock } from "../../components/world/clock.js";
import { Seasons } from "../../components/world/seasons.js";
import { WorldStateComponent } from "../../components/world/worldstate.js";

export const WORLD_COMPONENTS = {
  clock: DayClock,
  seasons: Seasons,
  worker: WorkerComponent,
  workmultiplier: WorkMultiplier,
  worldstate: WorldStateComponent,
};
