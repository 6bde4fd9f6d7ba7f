import { EfficientUser } from "../../components/efficientuser.js";
import { EntityTracker } from "../../components/entitytracker.js";
import { Equippable, EquippableReplica } from "../../components/equippable.js";
import { Floater } from "../../components/floater.js";
import { FollowerComponent, FollowerReplica } from "../../components/follower.js";
import { Fuel } from "../../components/fuel.js";
import { Fueled } from "../../components/fueled.js";
import { Hauntable } from "../../components/hauntable.js";
import { Hunger, HungerReplica } from "../../components/hunger.js";
import { Inspectable } from "../../components/inspectable.js";
import { Inventory } from "../../components/inventory.js";
import { InventoryReplica } from "../../components/inventory_replica.js";
import { InventoryItem } from "../../components/inventoryitem.js";
import { InventoryItemReplica } from "../../components/inventoryitem_replica.js";
import { Leader } from "../../components/leader.js";
import { LocoMotor } from "../../components/locomotor.js";
import { LootDropper } from "../../components/lootdropper.js";
import { PetLeash } from "../../components/petleash.js";
import { Rechargeable } from "../../components/rechargeable.js";
import { Repairable } from "../../components/repairable.js";
import { Repairer } from "../../components/repairer.js";
import { Rider, RiderReplica } from "../../components/rider.js";
import { Rooted } from "../../components/rooted.js";
import { Sanity } from "../../components/sanity.js";
import { SanityReplica } from "../../components/sanity_replica.js";
import { ShadowLevel } from "../../components/shadowlevel.js";
import { SkillTreeUpdater } from "../../components/skilltreeupdater.js";
import { Stackable, StackableReplica } from "../../components/stackable.js";
import { Talker } from "../../components/talker.js";
import { Timer } from "../../components/timer.js";
import { Workable } from "../../components/workable.js";

export const ITEMS_COMPONENTS = {
  efficientuser: EfficientUser,
  entitytracker: EntityTracker,
  equippable: Equippable,
  equippable_replica: EquippableReplica,
  floater: Floater,
  follower: FollowerComponent,
  follower_replica: FollowerReplica,
  fuel: Fuel,
  fueled: Fueled,
  hauntable: Hauntable,
  hunger: Hunger,
  hunger_replica: HungerReplica,
  inspectable: Inspectable,
  inventory: Inventory,
  inventory_replica: InventoryReplica,
  inventoryitem: InventoryItem,
  inventoryitem_replica: InventoryItemReplica,
  leader: Leader,
  locomotor: LocoMotor,
  lootdropper: LootDropper,
  petleash: PetLeash,
  rechargeable: Rechargeable,
  repairable: Repairable,
  repairer: Repairer,
  rider: Rider,
  rider_replica: RiderReplica,
  rooted: Rooted,
  sanity: Sanity,
  sanity_replica: SanityReplica,
  shadowlevel: ShadowLevel,
  skilltreeupdater: SkillTreeUpdater,
  stackable: Stackable,
  stackable_replica: StackableReplica,
  talker: Talker,
  timer: Timer,
  workable: Workable,
};
