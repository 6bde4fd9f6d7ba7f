import { Builder } from "../../components/building/builder.js";
import { BuilderReplica } from "../../components/building/builder_replica.js";
import { Deployable } from "../../components/building/deployable.js";
import { FarmTiller } from "../../components/building/farmtiller.js";
import { Terraformer } from "../../components/building/terraformer.js";
import { PlayerActionPicker } from "../../components/player/playeractionpicker.js";
import { PlayerController } from "../../components/player/playercontroller.js";
import { Placer } from "../../placement/placer.js";

export const PLACEMENT_COMPONENTS = {
  builder: Builder,
  builder_replica: BuilderReplica,
  deployable: Deployable,
  farmtiller: FarmTiller,
  placer: Placer,
  playeractionpicker: PlayerActionPicker,
  playercontroller: PlayerController,
  terraformer: Terraformer,
};
