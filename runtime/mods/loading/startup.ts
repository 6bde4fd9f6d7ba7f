import { type NewEntities, runPostPass } from "../../world/records.js";
import type { Core } from "../core.js";
import { ModError } from "../faults/mod-error.js";
import { Phase } from "../mod.js";
import type { Save } from "../saves/format.js";
import { seatNewcomer, seatPlayer, spawnRoot } from "./arrival.js";
import { runPhase } from "./phases.js";

/** The part of a load that comes before any mod runs. */
export function prepareLoad({ world, shelf }: Core, save: Save): void {
  if (save.map.size !== world.map.size) {
    throw new ModError({
      code: "save",
      reason: `the save needs the option mapSize to be ${save.map.size}, not ${world.map.size}`,
    });
  }
  world.nextGuid = Math.max(world.nextGuid, save.nextGuid);
  world.clock.ticks = save.ticks;
  for (const [x, y, tile] of save.map.tiles) world.map.SetTile(x, y, tile);
  for (const { id, ...store } of save.mods) shelf.stores.set(id, store);
}

/** The world entity, the saved entities, the sim post-inits and the players, in the game's order. */
export function populate(core: Core, save: Save | undefined): void {
  const { world, shelf, lineup, vm } = core;
  const newents: NewEntities = new Map();
  const late = new Set(
    [save?.world, ...(save?.entities ?? [])]
      .filter((entry) => entry?.awaitsPlayers)
      .map((entry) => entry?.record.id),
  );
  vm.globals.store("POPULATING", true);
  const root = spawnRoot(core, save?.world.record.id);
  if (save) {
    const { data } = shelf.toRecord(save.world);
    newents.set(save.world.record.id, { entity: root, data });
    world.guard("loading the world", () => root.SetPersistData(data, newents));
    const [held, loose] = [true, false].map((isHeld) =>
      save.entities.filter(({ holder }) => (holder !== undefined) === isHeld),
    );
    shelf.entities.push(...(held ?? []));
    for (const entry of loose ?? []) shelf.spawn(entry, newents);
  }
  const early = new Map([...newents].filter(([guid]) => !late.has(guid)));
  runPostPass(world, newents, early.values());
  vm.globals.store("POPULATING", false);
  for (const mod of lineup.mods) runPhase(core, mod, Phase.Play);
  const players = (save?.players ?? []).flatMap((entry) => shelf.spawn(entry, newents, shelf.players) ?? []);
  runPostPass(world, newents, new Map([...newents].filter(([guid]) => !early.has(guid))).values());
  for (const player of players) seatPlayer(core, player);
  seatNewcomer(core);
  shelf.restore();
  if (save) world.random.state = save.random;
}
