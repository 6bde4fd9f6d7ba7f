import { isRecord } from "../../declarations/tables.js";
import { Component } from "../../dst/engine/component.js";
import type { Entity } from "../../dst/engine/entity.js";
import { Table } from "../../vm/table.js";
import { fromText, toText } from "../../vm/text.js";
import type { Value } from "../../vm/values.js";
import {
  type NewEntities,
  runPostPass,
  type SaveData,
  type SaveRecord,
  spawnSaveRecord,
} from "../../world/records.js";
import type { Core } from "../core.js";
import { seatPlayer } from "../loading/arrival.js";
import type { Mod } from "../mod.js";
import { copyData, decode, encode, type Json } from "./encoding.js";
import type { Save, SavedEntity } from "./format.js";

const STORE = "the table of GetModSaveData()";

interface Holder {
  GiveItem?(item: Entity): unknown;
}

/** What of `loaded` is missing from `saved`, down to the keys of each component's data. */
function unclaimed(loaded: SaveData, saved: SaveData, isTop = true): SaveData | undefined {
  const entries = Object.keys(loaded).flatMap((key): [string, unknown][] => {
    const [before, after] = [loaded[key], saved[key]];
    const rest =
      after === undefined
        ? before
        : isTop && isRecord(before) && isRecord(after) && unclaimed(before, after, false);
    return after === undefined || rest ? [[key, rest]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Keeps what belongs to mods that are not running, until they are back, and each mod's own store. */
export class Shelf {
  /** Entities whose prefab is absent. */
  entities: SavedEntity[] = [];
  players: SavedEntity[] = [];
  /** Every mod that has had a part in this world, with the version that last had its store. */
  readonly stores = new Map<string, { version: string; data?: Json | Table | undefined }>();
  /** The entity whose data is being loaded, which holds any entity that the data spawns. */
  private loading: Entity | undefined;

  constructor(private readonly core: Core) {}

  /** `GetModSaveData`. A new run gets a copy, so that a reload which fails changes nothing. */
  open(mod: Mod): Value[] {
    const stored = this.stores.get(mod.id);
    if (!mod.saveData) {
      const data = stored?.data;
      mod.saveData = (
        data instanceof Table ? copyData(this.core.vm, data) : decode(this.core, data ?? {})
      ) as Table;
      mod.saveData.owner = mod;
      mod.savedVersion = data === undefined ? undefined : stored?.version;
    }
    return [mod.saveData, mod.savedVersion && fromText(mod.savedVersion)];
  }

  /** Takes the mod's store as it is now. One that never asked for it has not migrated it. */
  put(mod: Mod): void {
    const { saveData, id } = mod;
    const version = toText(String(mod.manifest.info.peek("version") ?? ""));
    if (saveData) this.stores.set(id, { version, data: saveData });
    else if (this.stores.get(id)?.data === undefined) this.stores.set(id, { version });
  }

  savedStores(): Save["mods"] {
    const { lineup, bridge, vm } = this.core;
    for (const mod of lineup.mods) this.put(mod);
    const stores = Array.from(this.stores, ([id, { version, data }]) => ({
      id,
      version,
      data:
        data instanceof Table
          ? bridge.protect(lineup.find(id) ?? vm.heap.owner, () => encode(this.core, data, STORE))
          : data,
    }));
    return stores.sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** Runs `load`, and has the entity keep whatever of `data` nothing took up. */
  whileLoading(inst: Entity, data: SaveData | undefined, load: () => void): void {
    const { lineup, faults } = this.core;
    const outer = this.loading;
    const { reported } = faults;
    this.loading = inst;
    let hasFailed = true;
    try {
      load();
      hasFailed = faults.reported > reported;
    } finally {
      this.loading = outer;
      const isShort =
        hasFailed ||
        lineup.mods.some((mod) => mod.failures > 0) ||
        [...this.stores.keys()].some((id) => !lineup.find(id));
      if (data && isShort && inst.IsValid()) {
        const saved = inst.GetPersistData()[0] ?? {};
        inst.keptData = unclaimed(data, saved);
        if (hasFailed) inst.frozenData = this.misread(inst, data, saved);
      }
    }
  }

  /** A record in the data that is being loaded could not be spawned. */
  keepHeld(record: SaveRecord): void {
    if (this.loading) this.keep(record, this.loading);
  }

  keep(record: SaveRecord, holder: Entity | undefined, isPlayer = false): void {
    const { bridge, world } = this.core;
    const encoded = bridge.protect(undefined, () =>
      encode(this.core, bridge.toLua(record), fromText(String(record.prefab))),
    );
    const entry = {
      record: { id: record.id ?? world.nextGuid++, ...(encoded as object) },
      holder: holder?.GUID,
    } as SavedEntity;
    (isPlayer ? this.players : this.entities).push(entry);
  }

  toRecord({ record }: SavedEntity): SaveRecord {
    return this.core.bridge.toHost(decode(this.core, record)) as SaveRecord;
  }

  /** Spawns those whose prefab is back. */
  restore(): void {
    const { world, prefabs } = this.core;
    const isBack = ({ record }: SavedEntity) => prefabs.find(record.prefab) !== undefined;
    const [entities, players] = [this.entities.filter(isBack), this.players.filter(isBack)];
    if (entities.length + players.length === 0) return;
    this.entities = this.entities.filter((entry) => !isBack(entry));
    this.players = this.players.filter((entry) => !isBack(entry));
    const known: NewEntities = new Map(Array.from(world.entities, ([guid, entity]) => [guid, { entity }]));
    for (const { record } of [...entities, ...players]) known.delete(record.id);
    const spawned = [...entities, ...players].flatMap((entry) => {
      const inst = this.spawn(entry, known, players.includes(entry) ? this.players : this.entities);
      if (inst && players.includes(entry)) seatPlayer(this.core, inst);
      if (inst) this.handBack(inst, entry.holder);
      return inst ? [known.get(entry.record.id) ?? { entity: inst }] : [];
    });
    runPostPass(world, known, spawned.values());
  }

  /** Spawns a saved entity under its old GUID. One that cannot be spawned stays here. */
  spawn(entry: SavedEntity, newents: NewEntities, waiting = this.entities): Entity | undefined {
    const { world, prefabs } = this.core;
    let inst: Entity | undefined;
    if (prefabs.find(entry.record.prefab)) {
      world.keepsGuids = true;
      world.guard(`loading a ${entry.record.prefab}`, () =>
        spawnSaveRecord(world, this.toRecord(entry), newents),
      );
      world.keepsGuids = false;
      inst = newents.get(entry.record.id)?.entity;
    }
    if (!inst) waiting.push(entry);
    return inst;
  }

  /** What scripts had saved, and would now save otherwise. After a failed load, the former is the truth. */
  private misread(inst: Entity, loaded: SaveData, saved: SaveData): SaveData {
    const { bridge, vm } = this.core;
    const text = (value: unknown) =>
      JSON.stringify(value === undefined ? null : encode(this.core, bridge.toLua(value), "its data"));
    const differs = ([key, value]: [string, unknown]) =>
      !(inst.components[key] instanceof Component) && text(value) !== text(saved[key]);
    return bridge.protect(vm.heap.owner, () => Object.fromEntries(Object.entries(loaded).filter(differs)));
  }

  private handBack(inst: Entity, holderGuid: number | undefined): void {
    const { world } = this.core;
    const holder = holderGuid === undefined ? undefined : world.entities.get(holderGuid);
    if (!holder?.Transform) return;
    inst.Transform?.SetPosition(...holder.Transform.GetWorldPosition());
    const bag = (holder.components.inventory ?? holder.components.container) as Holder | undefined;
    if (inst.components.inventoryitem) world.guard("handing an item back", () => bag?.GiveItem?.(inst));
  }
}
