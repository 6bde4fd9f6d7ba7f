import { Equippable, EquippableReplica } from "../../components/equippable.js";
import { Inventory } from "../../components/inventory.js";
import { InventoryReplica } from "../../components/inventory_replica.js";
import { InventoryItem } from "../../components/inventoryitem.js";
import { InventoryItemReplica } from "../../components/inventoryitem_replica.js";
import { LocoMotor } from "../../components/locomotor.js";
import { Rider, RiderReplica } from "../../components/rider.js";
import { Stackable, StackableReplica } from "../../components/stackable.js";
import type { NativeClass } from "../../declarations/declare.js";

export const ITEMS_COMPONENTS: Record<string, NativeClass> = {
  equippable: Equippable,
  equippable_replica: EquippableReplica,
  inventory: Inventory,
  inventory_replica: InventoryReplica,
  inventoryitem: InventoryItem,
  inventoryitem_replica: InventoryItemReplica,
  locomotor: LocoMotor,
  rider: Rider,
  rider_replica: RiderReplica,
  stackable: Stackable,
  stackable_replica: StackableReplica,
};
