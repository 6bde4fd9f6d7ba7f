import { Crop } from "./crop.js";
import { Fertilizer } from "./fertilizer.js";
import { Growable } from "./growable.js";
import { Harvestable } from "./harvestable.js";
import { Pickable } from "./pickable.js";

export const PLANT_COMPONENTS = {
  crop: Crop,
  fertilizer: Fertilizer,
  growable: Growable,
  harvestable: Harvestable,
  pickable: Pickable,
};
