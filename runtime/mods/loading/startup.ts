import type { Entity } from "../../world/entity.js";
import { type NewEntities, runPostPass } from "../../world/records.js";
import type { World } from "../../world/world.js";
import type { GameLifecycle } from "../game/game.js";
import type { ActiveMods } from "../model/active-mods.js";
import { LoadPhase } from "../model/mod.js";
import type { Save } from "../saves/format.js";
import type { UnclaimedSaveData } from "../saves/unclaimed.js";
import type { ModRunner } from "./mod-runner.js";
import type { Players } from "./players.js";

/** Fills the world, once the mods have set up. */
export class Startup {
  constructor(
    private readonly world: World,
    private readonly active: ActiveMods,
    private readonly runner: ModRunner,
    private readonly players: Players,
    private readonly unclaimed: UnclaimedSaveData,
    private readonly lifecycle: Pick<GameLifecycle, "populate" | "furnishWorld">,
    private readonly worldPrefab: string | undefined,
  ) {}

  /** The world entity, the saved entities, the sim post-inits, and last the players. */
  populate(save: Save | undefined): void {
    const { world, unclaimed, players, lifecycle } = this;
    const newents: NewEntities = new Map();
    const late = new Set(
      [save?.world, ...(save?.entities ?? [])]
        .filter((entry) => entry?.awaitsPlayers)
        .map((entry) => entry?.record.id),
    );
    const passed = new Set<number>();
    const runPass = (isDue: (guid: number) => boolean) => {
      const due = new Map([...newents].filter(([guid]) => !passed.has(guid) && isDue(guid)));
      for (const guid of due.keys()) passed.add(guid);
      runPostPass(world, newents, due.values());
    };
    const spawnAll = () => {
      this.spawnEntities(save, newents);
      runPass((guid) => !late.has(guid));
    };
    if (lifecycle.populate) lifecycle.populate(spawnAll);
    else spawnAll();
    for (const mod of this.active.all) this.runner.runPhase(mod, LoadPhase.Play);
    const saved = (save?.players ?? []).flatMap(
      (entry) => unclaimed.spawn(entry, newents, unclaimed.players) ?? [],
    );
    runPass(() => true);
    for (const player of saved) players.add(player);
    players.ensureOne();
    players.restoreUnclaimed();
    if (save) world.random.state = save.random;
  }

  private spawnEntities(save: Save | undefined, newents: NewEntities): void {
    const { world, unclaimed } = this;
    const root = this.spawnRoot(save?.world.record.id);
    if (!save) return;
    const { data } = unclaimed.toRecord(save.world);
    newents.set(save.world.record.id, { entity: root, data });
    world.guard("loading the world", () => root.SetPersistData(data, newents));
    unclaimed.entities.push(...save.entities.filter(({ holder }) => holder !== undefined));
    for (const entry of save.entities) if (entry.holder === undefined) unclaimed.spawn(entry, newents);
  }

  /** The world entity is known before its prefab's function gets it from `CreateEntity`. */
  private spawnRoot(guid: number | undefined): Entity {
    const { world, worldPrefab } = this;
    const { identities } = world;
    const root = identities.reserve(world.entities.has(guid ?? 0) ? undefined : guid, () =>
      world.createEntity(),
    );
    const name = worldPrefab ?? "world";
    world.root = root;
    if (!world.prefabs.has(name) && worldPrefab === undefined) {
      const fn = () => {
        const inst = world.createEntity();
        this.lifecycle.furnishWorld?.(inst);
        return inst;
      };
      world.prefabs.set(name, { name, fn });
    }
    identities.reserve(root, () => world.guard("making the world", () => world.spawn(name)));
    world.events.emit("entitySpawned", root);
    return root;
  }
}
