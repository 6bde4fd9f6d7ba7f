import { FollowerComponent, FollowerReplica } from "../../components/creatures/follower.js";
import { Hunger, HungerReplica } from "../../components/creatures/hunger.js";
import { Leader } from "../../components/creatures/leader.js";
import { LocoMotor } from "../../components/creatures/locomotor.js";
import { PetLeash } from "../../components/creatures/petleash.js";
import { Rider, RiderReplica } from "../../components/creatures/rider.js";
import { Rooted } from "../../components/creatures/rooted.js";
import { Sanity } from "../../components/creatures/sanity.js";
import { SanityReplica } from "../../components/creatures/sanity_replica.js";
import { Equippable, EquippableReplica } from "../../components/items/equippable.js";
import { Floater } from "../../components/items/floater.js";
import { Inventory } from "../../components/items/inventory.js";
import { InventoryReplica } from "../../components/items/inventory_replica.js";
import { InventoryItem } from "../../components/items/inventoryitem.js";
import { InventoryItemReplica } from "../../components/items/inventoryitem_replica.js";
import { LootDropper } from "../../components/items/lootdropper.js";
import { Stackable, StackableReplica } from "../../components/items/stackable.js";
import { Hauntable } from "../../components/magic/hauntable.js";
import { ShadowLevel } from "../../components/magic/shadowlevel.js";
import { EntityTracker } from "../../components/objects/entitytracker.js";
import { Inspectable } from "../../components/objects/inspectable.js";
import { Talker } from "../../components/objects/talker.js";
import { Timer } from "../../components/objects/timer.js";
import { SkillTreeUpdater } from "../../components/player/skilltreeupdater.js";
import { EfficientUser } from "../../components/tools/efficientuser.js";
import { Fuel } from "../../components/tools/fuel.js";
import { Fueled } from "../../components/tools/fueled.js";
import { Rechargeable } from "../../components/tools/rechargeable.js";
import { Repairable } from "../../components/tools/repairable.js";
import { Repairer } from "../../components/tools/repairer.js";
import { Workable } from "../../components/tools/workable.js";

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
