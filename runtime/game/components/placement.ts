import { Builder } from "../../components/builder.js";
import { BuilderReplica } from "../../components/builder_replica.js";
import { Deployable } from "../../components/deployable.js";
import { FarmTiller } from "../../components/farmtiller.js";
import { PlayerActionPicker } from "../../components/playeractionpicker.js";
import { PlayerController } from "../../components/playercontroller.js";
import { Terraformer } from "../../components/terraformer.js";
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
