import { ALL_RESULTS } from "../declarations/callbacks.js";
import { entriesOf } from "../declarations/tables.js";
import type { Lifecycle } from "./component.js";
import type { Entity } from "./entity.js";
import type { World } from "./world.js";

/** Each component's data under its name, and whatever the entity's `OnSave` adds. */
export type SaveData = Record<string, unknown>;

export interface SaveRecord {
  prefab?: string;
  x?: number;
  y?: number;
  z?: number;
  /** The GUID that it had, by which other records refer to it. */
  id?: number;
  data?: SaveData;
}

/** The entities of a load, by their old GUIDs. */
export type NewEntities<E = Entity> = Map<number, { entity: E; data?: SaveData }>;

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
  inst.writeRecord?.(record);
  const [data, references] = inst.GetPersistData();
  if (data) record.data = data;
  const { keepsGuids, rebuilder } = inst.world.identities;
  if (keepsGuids.current) record.id = inst.GUID;
  rebuilder.current?.recordTaken(record, inst);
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

export function spawnSaveRecord<E extends Entity>(
  world: World<E>,
  record: SaveRecord,
  newents?: NewEntities<E>,
): E | undefined {
  const { identities } = world;
  const { prefab, id } = record;
  const live = identities.rebuilder.current?.entityOf(record);
  if (live) return live as E;
  if (typeof prefab !== "string") throw new Error("the save record names no prefab");
  const keepsGuid = identities.keepsGuids.current && !world.entities.has(id ?? 0);
  const inst = keepsGuid ? identities.reserve(id, () => world.spawn(prefab)) : world.spawn(prefab);
  if (!inst) {
    world.delegate.recordUnspawned(record);
    return undefined;
  }
  inst.readRecord?.(record);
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
