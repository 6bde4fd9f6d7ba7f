import type { Entity } from "../../dst/engine/entity.js";
import { fromText } from "../../vm/text.js";
import { isSaved } from "../../world/records.js";
import type { Core } from "../core.js";
import { encode, type Json } from "./encoding.js";
import { formatSave, type SavedEntity } from "./format.js";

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

/** The whole world as text. Throws a `ModError` if any of it cannot be saved. */
export function saveWorld(core: Core): string {
  const { world, bridge, shelf, scriptOwner } = core;
  const root = world.root as Entity;
  const playerGuids = new Set(world.players.map(({ GUID }) => GUID));
  const save = (inst: Entity): SavedEntity =>
    bridge.protect(scriptOwner, () => {
      const [record, references = []] = inst.GetSaveRecord();
      record.id = inst.GUID;
      const awaitsPlayers = references.some((guid) => playerGuids.has(guid)) || undefined;
      return {
        record: encode(core, bridge.toLua(record), fromText(`${inst.prefab}#${inst.GUID}`)),
        awaitsPlayers,
      } as SavedEntity;
    });
  const random = [...world.random.state];
  world.keepsGuids = true;
  try {
    const others = [...world.entities.values()].filter(
      (inst) => inst !== root && !playerGuids.has(inst.GUID) && isSaved(inst),
    );
    const saved = {
      world: save(root),
      players: [...shelf.players, ...world.players.map(save)],
      entities: [...others.map(save), ...shelf.entities].sort((a, b) => a.record.id - b.record.id),
    };
    const records = [saved.world, ...saved.players, ...saved.entities].map(({ record }) => record);
    return formatSave({
      ticks: world.clock.ticks,
      random,
      map: { size: world.map.size, tiles: world.map.editedTiles() },
      ...saved,
      mods: shelf.savedStores(),
      nextGuid: greatestId(records, world.nextGuid) + 1,
    });
  } finally {
    world.keepsGuids = false;
  }
}
