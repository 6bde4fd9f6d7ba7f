import { BUILDING_COMPONENTS } from "../components/building/index.js";
import { CREATURE_COMPONENTS } from "../components/creatures/index.js";
import { ELEMENT_COMPONENTS } from "../components/elements/index.js";
import { FIGHTING_COMPONENTS } from "../components/fighting/index.js";
import { FOOD_COMPONENTS } from "../components/food/index.js";
import { ITEM_COMPONENTS } from "../components/items/index.js";
import { MAGIC_COMPONENTS } from "../components/magic/index.js";
import { OBJECT_COMPONENTS } from "../components/objects/index.js";
import { PLANT_COMPONENTS } from "../components/plants/index.js";
import { PLAYER_COMPONENTS } from "../components/player/index.js";
import { TOOL_COMPONENTS } from "../components/tools/index.js";
import { WORLD_COMPONENTS } from "../components/world/index.js";
import { Placer } from "../placement/placer.js";

/** The classes of the stock components by name, to hook or to extend. */
export const STOCK_COMPONENTS = {
  ...BUILDING_COMPONENTS,
  ...CREATURE_COMPONENTS,
  ...ELEMENT_COMPONENTS,
  ...FIGHTING_COMPONENTS,
  ...FOOD_COMPONENTS,
  ...ITEM_COMPONENTS,
  ...MAGIC_COMPONENTS,
  ...OBJECT_COMPONENTS,
  ...PLANT_COMPONENTS,
  ...PLAYER_COMPONENTS,
  ...TOOL_COMPONENTS,
  ...WORLD_COMPONENTS,
  placer: Placer,
};
