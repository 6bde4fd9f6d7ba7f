import { Prototyper } from "../../components/building/prototyper.js";
import { Age } from "../../components/creatures/age.js";
import { ChildSpawner } from "../../components/creatures/childspawner.js";
import { Grogginess } from "../../components/creatures/grogginess.js";
import { HomeSeeker } from "../../components/creatures/homeseeker.js";
import { KnownLocations } from "../../components/creatures/knownlocations.js";
import { PeriodicSpawner } from "../../components/creatures/periodicspawner.js";
import { SanityAura } from "../../components/creatures/sanityaura.js";
import { Sleeper } from "../../components/creatures/sleeper.js";
import { Burnable } from "../../components/elements/burnable.js";
import { Drownable } from "../../components/elements/drownable.js";
import { Freezable } from "../../components/elements/freezable.js";
import { Heater } from "../../components/elements/heater.js";
import { Insulator } from "../../components/elements/insulator.js";
import { Moisture } from "../../components/elements/moisture.js";
import { Propagator } from "../../components/elements/propagator.js";
import { Temperature } from "../../components/elements/temperature.js";
import { Waterproofer } from "../../components/elements/waterproofer.js";
import { WateryProtection } from "../../components/elements/wateryprotection.js";
import { Explosive } from "../../components/fighting/explosive.js";
import { Bait } from "../../components/food/bait.js";
import { Cookable } from "../../components/food/cookable.js";
import { Cooker } from "../../components/food/cooker.js";
import { Dryable } from "../../components/food/dryable.js";
import { Dryer } from "../../components/food/dryer.js";
import { Eater } from "../../components/food/eater.js";
import { Edible } from "../../components/food/edible.js";
import { FoodAffinity } from "../../components/food/foodaffinity.js";
import { Healer } from "../../components/food/healer.js";
import { Perishable } from "../../components/food/perishable.js";
import { Preserver } from "../../components/food/preserver.js";
import { Stewer } from "../../components/food/stewer.js";
import { Container } from "../../components/items/container.js";
import { ContainerReplica } from "../../components/items/container_replica.js";
import { Tradable } from "../../components/items/tradable.js";
import { Trader } from "../../components/items/trader.js";
import { Unwrappable } from "../../components/items/unwrappable.js";
import { UseableItem } from "../../components/items/useableitem.js";
import { BlinkStaff } from "../../components/magic/blinkstaff.js";
import { Book } from "../../components/magic/book.js";
import { Debuff } from "../../components/magic/debuff.js";
import { Debuffable } from "../../components/magic/debuffable.js";
import { Reader } from "../../components/magic/reader.js";
import { SpellCaster } from "../../components/magic/spellcaster.js";
import { Teleporter } from "../../components/magic/teleporter.js";
import { Activatable } from "../../components/objects/activatable.js";
import { Bloomer } from "../../components/objects/bloomer.js";
import { ColourAdder } from "../../components/objects/colouradder.js";
import { Machine } from "../../components/objects/machine.js";
import { Named } from "../../components/objects/named.js";
import { Writeable } from "../../components/objects/writeable.js";
import { Crop } from "../../components/plants/crop.js";
import { Fertilizer } from "../../components/plants/fertilizer.js";
import { Growable } from "../../components/plants/growable.js";
import { Harvestable } from "../../components/plants/harvestable.js";
import { Pickable } from "../../components/plants/pickable.js";
import { AreaAware } from "../../components/player/areaaware.js";
import { PlayerProx } from "../../components/player/playerprox.js";
import { PlayerVision } from "../../components/player/playervision.js";
import { Skinner } from "../../components/player/skinner.js";

export const SURVIVAL_COMPONENTS = {
  activatable: Activatable,
  age: Age,
  areaaware: AreaAware,
  bait: Bait,
  blinkstaff: BlinkStaff,
  bloomer: Bloomer,
  book: Book,
  burnable: Burnable,
  childspawner: ChildSpawner,
  colouradder: ColourAdder,
  container: Container,
  container_replica: ContainerReplica,
  cookable: Cookable,
  cooker: Cooker,
  crop: Crop,
  debuff: Debuff,
  debuffable: Debuffable,
  drownable: Drownable,
  dryable: Dryable,
  dryer: Dryer,
  eater: Eater,
  edible: Edible,
  explosive: Explosive,
  fertilizer: Fertilizer,
  foodaffinity: FoodAffinity,
  freezable: Freezable,
  grogginess: Grogginess,
  growable: Growable,
  harvestable: Harvestable,
  healer: Healer,
  heater: Heater,
  homeseeker: HomeSeeker,
  insulator: Insulator,
  knownlocations: KnownLocations,
  machine: Machine,
  moisture: Moisture,
  named: Named,
  periodicspawner: PeriodicSpawner,
  perishable: Perishable,
  pickable: Pickable,
  playerprox: PlayerProx,
  playervision: PlayerVision,
  preserver: Preserver,
  propagator: Propagator,
  prototyper: Prototyper,
  reader: Reader,
  sanityaura: SanityAura,
  skinner: Skinner,
  sleeper: Sleeper,
  spellcaster: SpellCaster,
  stewer: Stewer,
  teleporter: Teleporter,
  temperature: Temperature,
  tradable: Tradable,
  trader: Trader,
  unwrappable: Unwrappable,
  useableitem: UseableItem,
  waterproofer: Waterproofer,
  wateryprotection: WateryProtection,
  writeable: Writeable,
};
