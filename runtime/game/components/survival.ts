import { Activatable } from "../../components/activatable.js";
import { Age } from "../../components/age.js";
import { AreaAware } from "../../components/areaaware.js";
import { Bait } from "../../components/bait.js";
import { BlinkStaff } from "../../components/blinkstaff.js";
import { Bloomer } from "../../components/bloomer.js";
import { Book } from "../../components/book.js";
import { Burnable } from "../../components/burnable.js";
import { ChildSpawner } from "../../components/childspawner.js";
import { ColourAdder } from "../../components/colouradder.js";
import { Container } from "../../components/container.js";
import { ContainerReplica } from "../../components/container_replica.js";
import { Cookable } from "../../components/cookable.js";
import { Cooker } from "../../components/cooker.js";
import { Crop } from "../../components/crop.js";
import { Debuff } from "../../components/debuff.js";
import { Debuffable } from "../../components/debuffable.js";
import { Drownable } from "../../components/drownable.js";
import { Dryable } from "../../components/dryable.js";
import { Dryer } from "../../components/dryer.js";
import { Eater } from "../../components/eater.js";
import { Edible } from "../../components/edible.js";
import { Explosive } from "../../components/explosive.js";
import { Fertilizer } from "../../components/fertilizer.js";
import { FoodAffinity } from "../../components/foodaffinity.js";
import { Freezable } from "../../components/freezable.js";
import { Grogginess } from "../../components/grogginess.js";
import { Growable } from "../../components/growable.js";
import { Harvestable } from "../../components/harvestable.js";
import { Healer } from "../../components/healer.js";
import { Heater } from "../../components/heater.js";
import { HomeSeeker } from "../../components/homeseeker.js";
import { Insulator } from "../../components/insulator.js";
import { KnownLocations } from "../../components/knownlocations.js";
import { Machine } from "../../components/machine.js";
import { Moisture } from "../../components/moisture.js";
import { Named } from "../../components/named.js";
import { PeriodicSpawner } from "../../components/periodicspawner.js";
import { Perishable } from "../../components/perishable.js";
import { Pickable } from "../../components/pickable.js";
import { PlayerProx } from "../../components/playerprox.js";
import { PlayerVision } from "../../components/playervision.js";
import { Preserver } from "../../components/preserver.js";
import { Propagator } from "../../components/propagator.js";
import { Prototyper } from "../../components/prototyper.js";
import { Reader } from "../../components/reader.js";
import { SanityAura } from "../../components/sanityaura.js";
import { Skinner } from "../../components/skinner.js";
import { Sleeper } from "../../components/sleeper.js";
import { SpellCaster } from "../../components/spellcaster.js";
import { Stewer } from "../../components/stewer.js";
import { Teleporter } from "../../components/teleporter.js";
import { Temperature } from "../../components/temperature.js";
import { Tradable } from "../../components/tradable.js";
import { Trader } from "../../components/trader.js";
import { Unwrappable } from "../../components/unwrappable.js";
import { UseableItem } from "../../components/useableitem.js";
import { Waterproofer } from "../../components/waterproofer.js";
import { WateryProtection } from "../../components/wateryprotection.js";
import { Writeable } from "../../components/writeable.js";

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
