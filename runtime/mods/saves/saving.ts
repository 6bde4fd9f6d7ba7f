import type { Bridge } from "../../bridge/bridge.js";
import { fromText } from "../../vm/text.js";
import type { Entity } from "../../world/entity.js";
import { isSaved } from "../../world/records.js";
import type { World } from "../../world/world.js";
import type { GameLifecycle } from "../game/game.js";
import { SCRIPT } from "../model/mod.js";
import { ModError } from "../reports/mod-error.js";
import { encode, type Json } from "./encoding.js";
import { formatSave, gameEntries, parseSave, type Save, type SavedEntity } from "./format.js";
import type { ModStores } from "./mod-stores.js";
import type { UnclaimedSaveData } from "./unclaimed.js";

/** The greatest GUID in a record, those of the entities that it holds included. An `id` from `limit` on is a mod's own. */
function greatestId(json: Json, limit: number): number {
  if (typeof json !== "object") return 0;
  const { prefab, id } = json as Record<string, Json>;
  const own = typeof prefab === "string" && typeof id === "number" && id < limit ? Math.floor(id) : 0;
  return Object.values(json).reduce<number>(
    (greatest, inner) => Math.max(greatest, greatestId(inner, limit)),
    own,
  );
}

/** Turns the world into a save's text, and begins its loading. */
export class Saves {
  /** Entries of the loaded save that this game may not write itself. They are saved again. */
  private carried: Record<string, unknown> = {};

  constructor(
    private readonly world: World,
    private readonly bridge: Bridge,
    private readonly stores: ModStores,
    private readonly unclaimed: UnclaimedSaveData,
    private readonly lifecycle: Pick<GameLifecycle, "save" | "load">,
  ) {}

  /** The part of a load that comes before any mod runs. Throws a `ModError`, having changed nothing. */
  open(content: string | Uint8Array, file = "the save"): Save {
    const save = parseSave(content, file);
    this.lifecycle.load(save, (reason) => new ModError({ code: "save", file, reason }));
    this.carried = gameEntries(save);
    this.world.nextGuid = Math.max(this.world.nextGuid, save.nextGuid);
    this.stores.load(save.mods);
    return save;
  }

  /** Throws a `ModError` if any of the world cannot be saved. */
  write(): string {
    return formatSave(this.world.identities.keepsGuids.within(true, () => this.collect()));
  }

  private collect(): Save {
    const { world, bridge, unclaimed } = this;
    const root = world.root as Entity;
    const playerGuids = new Set(world.players.map(({ GUID }) => GUID));
    const save = (inst: Entity): SavedEntity =>
      bridge.protect(SCRIPT, () => {
        const [record, references = []] = inst.GetSaveRecord();
        record.id = inst.GUID;
        const awaitsPlayers = references.some((guid) => playerGuids.has(guid)) || undefined;
        return {
          record: encode(bridge.vm, bridge.toLua(record), fromText(`${inst.prefab}#${inst.GUID}`)),
          awaitsPlayers,
        } as SavedEntity;
      });
    const random = [...world.random.state];
    const others = [...world.entities.values()].filter(
      (inst) => inst !== root && !playerGuids.has(inst.GUID) && isSaved(inst),
    );
    const saved = {
      world: save(root),
      players: [...unclaimed.players, ...world.players.map(save)],
      entities: [...others.map(save), ...unclaimed.entities].sort((a, b) => a.record.id - b.record.id),
    };
    const records = [saved.world, ...saved.players, ...saved.entities].map(({ record }) => record);
    return {
      ticks: world.clock.ticks,
      random,
      ...this.carried,
      ...this.lifecycle.save(),
      ...saved,
      mods: this.stores.save(),
      nextGuid: greatestId(records, world.nextGuid) + 1,
    };
  }
}
