import { Bait } from "./bait.js";
import { Cookable } from "./cookable.js";
import { Cooker } from "./cooker.js";
import { Dryable } from "./dryable.js";
import { Dryer } from "./dryer.js";
import { Eater } from "./eater.js";
import { Edible } from "./edible.js";
import { FoodAffinity } from "./foodaffinity.js";
import { Healer } from "./healer.js";
import { Perishable } from "./perishable.js";
import { Preserver } from "./preserver.js";
import { Stewer } from "./stewer.js";

export const FOOD_COMPONENTS = {
  bait: Bait,
  cookable: Cookable,
  cooker: Cooker,
  dryable: Dryable,
  dryer: Dryer,
  eater: Eater,
  edible: Edible,
  foodaffinity: FoodAffinity,
  healer: Healer,
  perishable: Perishable,
  preserver: Preserver,
  stewer: Stewer,
};
