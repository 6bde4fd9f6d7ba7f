import { Builder } from "./builder.js";
import { BuilderReplica } from "./builder_replica.js";
import { Deployable } from "./deployable.js";
import { FarmTiller } from "./farmtiller.js";
import { Prototyper } from "./prototyper.js";
import { Terraformer } from "./terraformer.js";

export const BUILDING_COMPONENTS = {
  builder: Builder,
  builder_replica: BuilderReplica,
  deployable: Deployable,
  farmtiller: FarmTiller,
  prototyper: Prototyper,
  terraformer: Terraformer,
};
