import { ALL_RESULTS } from "../declarations/callbacks.js";
import { entriesOf } from "../declarations/tables.js";
import type { Lifecycle } from "../dst/engine/component.js";
import type { Entity } from "../dst/engine/entity.js";
import type { World } from "../dst/engine/world.js";

/** Each component's data under its name, and whatever the entity's `OnSave` adds. */
export type SaveData = Record<string, unknown>;

export interface SaveRecord {
  prefab?: string;
  x?: number;
  y?: number;
  z?: number;
  /** The GUID that it had, by which other records refer to it. */
  id?: number;
  skinname?: string;
  skin_id?: unknown;
  data?: SaveData;
}

/** The entities of a load, by their old GUIDs. */
export type NewEntities = Map<number, { entity: Entity; data?: SaveData }>;

/** Whether a save of the world lists it. Players and the world entity are saved apart. */
export function isSaved(inst: Entity): boolean {
  return inst.IsValid() && Boolean(inst.persists && inst.prefab && inst.Transform) && !inst.attachedTo;
}

export function getSaveRecord(inst: Entity): [SaveRecord, number[]] {
  const record: SaveRecord = { prefab: inst.prefab };
  if (inst.Transform) {
    const [x, y, z] = inst.Transform.GetWorldPosition();
    Object.assign(record, y === 0 ? { x, z } : { x, y, z });
  }
  if (inst.skinname !== undefined) record.skinname = inst.skinname;
  if (inst.skin_id !== undefined) record.skin_id = inst.skin_id;
  const [data, references] = inst.GetPersistData();
  if (data) record.data = data;
  if (inst.world.keepsGuids) record.id = inst.GUID;
  inst.world.recycled?.set(record, inst);
  return [record, references ?? []];
}

export function getPersistData(inst: Entity): [SaveData | undefined, number[]] {
  const data: SaveData = Object.create(null);
  const references: number[] = [];
  for (const [name, component] of inst.listComponents()) {
    const [saved, guids] = saveComponent(component);
    if (hasEntries(saved)) data[name] = saved;
    addGuids(references, guids);
  }
  addGuids(references, inst.OnSave?.(inst, data));
  for (const [name, kept] of Object.entries(inst.keptData ?? {})) {
    const saved = data[name];
    if (saved === undefined) data[name] = kept;
    else if (isTable(saved) && isTable(kept) && !Array.isArray(saved))
      data[name] = { ...saved, ...kept, ...saved };
  }
  Object.assign(data, inst.frozenData);
  return [hasEntries(data) || references.length > 0 ? data : undefined, references];
}

export function setPersistData(inst: Entity, data: SaveData | undefined, newents?: NewEntities): void {
  for (const [name, saved] of Object.entries(data ?? {})) {
    const isWanted = isTable(saved) && (saved as SaveData).add_component_if_missing;
    if (isWanted && !inst.components[name] && inst.world.delegate.hasComponent(name)) inst.AddComponent(name);
  }
  inst.world.delegate.load(inst, data, () => {
    inst.OnPreLoad?.(inst, data, newents);
    for (const [component, saved] of withData(inst, data)) component.OnLoad?.(saved, newents);
    inst.OnLoad?.(inst, data, newents);
  });
}

export function loadPostPass(inst: Entity, newents: NewEntities, data: SaveData | undefined): void {
  for (const [component, saved] of withData(inst, data)) component.LoadPostPass?.(newents, saved);
  inst.OnLoadPostPass?.(inst, newents, data);
}

export function spawnSaveRecord(world: World, record: SaveRecord, newents?: NewEntities): Entity | undefined {
  const recycled = world.recycled?.get(record);
  if (recycled) return recycled;
  if (typeof record.prefab !== "string") throw new Error("the save record names no prefab");
  if (world.keepsGuids && !world.entities.has(record.id ?? 0)) world.reservedGuid = record.id;
  let inst: Entity | undefined;
  try {
    inst = world.spawn(record.prefab);
  } finally {
    world.reservedGuid = undefined;
  }
  if (!inst) {
    world.delegate.recordUnspawned(record);
    return undefined;
  }
  inst.skinname = record.skinname ?? inst.skinname;
  inst.skin_id = record.skin_id ?? inst.skin_id;
  inst.Transform?.SetPosition(record.x ?? 0, record.y ?? 0, record.z ?? 0);
  // One that nothing refers to still needs its post pass, under a key that no old GUID can be.
  newents?.set(record.id ?? -inst.GUID, { entity: inst, data: record.data });
  inst.SetPersistData(record.data, newents);
  return inst;
}

/** The last step of a load, once every entity exists. The world entity comes last. */
export function runPostPass(world: World, newents: NewEntities, entries = newents.values()): void {
  const loaded = [...entries];
  loaded.sort((a, b) => Number(a.entity === world.root) - Number(b.entity === world.root));
  for (const { entity, data } of loaded) {
    if (entity.IsValid()) world.guard(`the post pass of ${entity}`, () => entity.LoadPostPass(newents, data));
  }
}

function saveComponent(component: Lifecycle): unknown[] {
  const save = component.OnSave as ((() => unknown) & { [ALL_RESULTS]?: () => unknown }) | undefined;
  const results = save && (save[ALL_RESULTS] ?? save).call(component);
  return Array.isArray(results) ? results : [results];
}

/** Looks each component up as its turn comes, since loading one may add or remove another. */
function* withData(inst: Entity, data: SaveData | undefined): Generator<[Lifecycle, object]> {
  if (!data) return;
  for (const name of new Set([...Object.keys(inst.components), ...Object.keys(data)])) {
    const component = inst.components[name];
    const saved = data[name];
    if (component && isTable(saved)) yield [component, saved];
  }
}

function addGuids(references: number[], guids: unknown): void {
  if (!isTable(guids)) return;
  for (const guid of Object.values(guids)) if (typeof guid === "number") references.push(guid);
}

function isTable(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function hasEntries(value: unknown): boolean {
  return isTable(value) && entriesOf(value as SaveData).some(([, entry]) => entry !== undefined);
}
