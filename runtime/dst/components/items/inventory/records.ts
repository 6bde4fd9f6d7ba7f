import { entriesOf, type Keyed } from "../../../../declarations/tables.js";
import { type SaveRecord, spawnSaveRecord } from "../../../../world/records.js";
import type { Entity, NewEntities } from "../../../engine/entity.js";
import type { Inventory } from "../inventory.js";

export interface SavedInventory {
  items?: Keyed<number, SaveRecord>;
  equip?: Keyed<string, SaveRecord>;
  activeitem?: SaveRecord;
}

export function saveInventory({ itemslots, equipslots, activeitem }: Inventory): [SavedInventory, number[]] {
  const references: number[] = [];
  const save = (item: Entity) => {
    const [record, guids] = item.GetSaveRecord();
    references.push(...guids);
    return record;
  };
  const items = new Map<number, SaveRecord>();
  const equip: Record<string, SaveRecord> = {};
  for (const [slot, item] of [...itemslots].sort(([a], [b]) => a - b)) {
    if (item.persists) items.set(slot, save(item));
  }
  for (const [eslot, item] of Object.entries(equipslots)) if (item?.persists) equip[eslot] = save(item);
  return [
    activeitem?.persists ? { items, equip, activeitem: save(activeitem) } : { items, equip },
    references,
  ];
}

export function loadInventory(inventory: Inventory, data: SavedInventory, newents?: NewEntities): void {
  const spawn = (record: SaveRecord) => spawnSaveRecord(inventory.world, record, newents);
  for (const [slot, record] of entriesOf(data.items)) {
    const item = spawn(record);
    if (item) inventory.GiveItem(item, Number(slot));
  }
  for (const [, record] of entriesOf(data.equip)) {
    const item = spawn(record);
    if (item && !inventory.Equip(item)) inventory.GiveItem(item);
  }
  if (data.activeitem) inventory.GiveActiveItem(spawn(data.activeitem));
}
