import { Age } from "./age.js";
import { ChildSpawner } from "./childspawner.js";
import { FollowerComponent, FollowerReplica } from "./follower.js";
import { Grogginess } from "./grogginess.js";
import { HomeSeeker } from "./homeseeker.js";
import { Hunger, HungerReplica } from "./hunger.js";
import { KnownLocations } from "./knownlocations.js";
import { Leader } from "./leader.js";
import { LocoMotor } from "./locomotor.js";
import { PeriodicSpawner } from "./periodicspawner.js";
import { PetLeash } from "./petleash.js";
import { Rider, RiderReplica } from "./rider.js";
import { Rooted } from "./rooted.js";
import { Sanity } from "./sanity.js";
import { SanityReplica } from "./sanity_replica.js";
import { SanityAura } from "./sanityaura.js";
import { Sleeper } from "./sleeper.js";

export const CREATURE_COMPONENTS = {
  age: Age,
  childspawner: ChildSpawner,
  follower: FollowerComponent,
  follower_replica: FollowerReplica,
  grogginess: Grogginess,
  homeseeker: HomeSeeker,
  hunger: Hunger,
  hunger_replica: HungerReplica,
  knownlocations: KnownLocations,
  leader: Leader,
  locomotor: LocoMotor,
  periodicspawner: PeriodicSpawner,
  petleash: PetLeash,
  rider: Rider,
  rider_replica: RiderReplica,
  rooted: Rooted,
  sanity: Sanity,
  sanity_replica: SanityReplica,
  sanityaura: SanityAura,
  sleeper: Sleeper,
};
