import type { Bridge } from "../../bridge/bridge.js";
import { isRecord } from "../../declarations/tables.js";
import { fromText } from "../../vm/text.js";
import { Component } from "../../world/component.js";
import type { Entity } from "../../world/entity.js";
import {
  type NewEntities,
  runPostPass,
  type SaveData,
  type SaveRecord,
  spawnSaveRecord,
} from "../../world/records.js";
import type { World } from "../../world/world.js";
import type { Faults } from "../faults/faults.js";
import type { GameLifecycle } from "../game/game.js";
import type { ActiveMods } from "../model/active-mods.js";
import { decode, encode } from "./encoding.js";
import type { SavedEntity } from "./format.js";
import type { ModStores } from "./mod-stores.js";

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

/** Keeps what belongs to mods that are not running, until they are back. */
export class UnclaimedSaveData {
  /** Entities whose prefab is absent. */
  entities: SavedEntity[] = [];
  players: SavedEntity[] = [];
  /** The entity whose data is being loaded, which holds any entity that the data spawns. */
  private loading: Entity | undefined;

  constructor(
    private readonly world: World,
    private readonly bridge: Bridge,
    private readonly faults: Faults,
    private readonly active: ActiveMods,
    private readonly stores: ModStores,
    private readonly lifecycle: Pick<GameLifecycle, "handBack">,
  ) {}

  /** Runs `load`, and has the entity keep whatever of `data` nothing took up. */
  whileLoading(inst: Entity, data: SaveData | undefined, load: () => void): void {
    const { active, faults } = this;
    const outer = this.loading;
    const { reported } = faults;
    this.loading = inst;
    let hasFailed = true;
    try {
      load();
      hasFailed = faults.reported > reported;
    } finally {
      this.loading = outer;
      const isShort = hasFailed || active.all.some((mod) => mod.failures > 0) || this.stores.isAnyAbsent;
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
    const { bridge, world } = this;
    const encoded = bridge.protect(undefined, () =>
      encode(bridge.vm, bridge.toLua(record), fromText(String(record.prefab))),
    );
    const entry = {
      record: { id: record.id ?? world.nextGuid++, ...(encoded as object) },
      holder: holder?.GUID,
    } as SavedEntity;
    (isPlayer ? this.players : this.entities).push(entry);
  }

  toRecord({ record }: SavedEntity): SaveRecord {
    return this.bridge.toHost(decode(this.bridge, record)) as SaveRecord;
  }

  /** Spawns those whose prefab is back. */
  restore(onPlayer: (player: Entity) => void): void {
    const { world } = this;
    const isBack = ({ record }: SavedEntity) => world.delegate.findPrefab(record.prefab) !== undefined;
    const [entities, players] = [this.entities.filter(isBack), this.players.filter(isBack)];
    if (entities.length + players.length === 0) return;
    this.entities = this.entities.filter((entry) => !isBack(entry));
    this.players = this.players.filter((entry) => !isBack(entry));
    const known: NewEntities = new Map(Array.from(world.entities, ([guid, entity]) => [guid, { entity }]));
    for (const { record } of [...entities, ...players]) known.delete(record.id);
    const spawned = [...entities, ...players].flatMap((entry) => {
      const inst = this.spawn(entry, known, players.includes(entry) ? this.players : this.entities);
      if (inst && players.includes(entry)) onPlayer(inst);
      if (inst) this.handBack(inst, entry.holder);
      return inst ? [known.get(entry.record.id) ?? { entity: inst }] : [];
    });
    runPostPass(world, known, spawned.values());
  }

  /** Spawns a saved entity under its old GUID. One that cannot be spawned stays here. */
  spawn(entry: SavedEntity, newents: NewEntities, waiting = this.entities): Entity | undefined {
    const { world } = this;
    let inst: Entity | undefined;
    if (world.delegate.findPrefab(entry.record.prefab)) {
      const spawn = () => spawnSaveRecord(world, this.toRecord(entry), newents);
      world.guard(`loading a ${entry.record.prefab}`, () => world.identities.keepsGuids.within(true, spawn));
      inst = newents.get(entry.record.id)?.entity;
    }
    if (!inst) waiting.push(entry);
    return inst;
  }

  /** What scripts had saved, and would now save otherwise. After a failed load, the former is the truth. */
  private misread(inst: Entity, loaded: SaveData, saved: SaveData): SaveData {
    const { bridge } = this;
    const text = (value: unknown) =>
      JSON.stringify(value === undefined ? null : encode(bridge.vm, bridge.toLua(value), "its data"));
    const differs = ([key, value]: [string, unknown]) =>
      !(inst.components[key] instanceof Component) && text(value) !== text(saved[key]);
    return bridge.protect(bridge.vm.heap.owner, () =>
      Object.fromEntries(Object.entries(loaded).filter(differs)),
    );
  }

  private handBack(inst: Entity, holderGuid: number | undefined): void {
    const { world } = this;
    const holder = holderGuid === undefined ? undefined : world.entities.get(holderGuid);
    if (!holder?.Transform) return;
    inst.Transform?.SetPosition(...holder.Transform.GetWorldPosition());
    this.lifecycle.handBack?.(inst, holder);
  }
}
