import { AreaAware } from "./areaaware.js";
import { PlayerActionPicker } from "./playeractionpicker.js";
import { PlayerController } from "./playercontroller.js";
import { PlayerProx } from "./playerprox.js";
import { PlayerVision } from "./playervision.js";
import { SkillTreeUpdater } from "./skilltreeupdater.js";
import { Skinner } from "./skinner.js";

export const PLAYER_COMPONENTS = {
  areaaware: AreaAware,
  playeractionpicker: PlayerActionPicker,
  playercontroller: PlayerController,
  playerprox: PlayerProx,
  playervision: PlayerVision,
  skilltreeupdater: SkillTreeUpdater,
  skinner: Skinner,
};
