import { EfficientUser } from "./efficientuser.js";
import { FiniteUses } from "./finiteuses.js";
import { ForgeRepair } from "./forgerepair.js";
import { ForgeRepairable } from "./forgerepairable.js";
import { Fuel } from "./fuel.js";
import { Fueled } from "./fueled.js";
import { Rechargeable } from "./rechargeable.js";
import { Repairable } from "./repairable.js";
import { Repairer } from "./repairer.js";
import { Tool } from "./tool.js";
import { Workable } from "./workable.js";
import { WorkerComponent } from "./worker.js";
import { WorkMultiplier } from "./workmultiplier.js";

export const TOOL_COMPONENTS = {
  efficientuser: EfficientUser,
  finiteuses: FiniteUses,
  forgerepair: ForgeRepair,
  forgerepairable: ForgeRepairable,
  fuel: Fuel,
  fueled: Fueled,
  rechargeable: Rechargeable,
  repairable: Repairable,
  repairer: Repairer,
  tool: Tool,
  workable: Workable,
  worker: WorkerComponent,
  workmultiplier: WorkMultiplier,
};
