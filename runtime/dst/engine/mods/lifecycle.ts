import * as v from "valibot";
import type { Arrival, GameLifecycle } from "../../../mods/game/game.js";
import { ModError } from "../../../mods/reports/mod-error.js";
import type { Globals } from "../../../mods/scripting/globals.js";
import type { Vm } from "../../../vm/vm.js";
import type { Entity } from "../entity.js";
import { driveInput } from "../input/drive.js";
import type { World } from "../world.js";
import { guardGlobals } from "./globals.js";

const Whole = v.pipe(v.number(), v.safeInteger());
const Entries = v.object({
  map: v.object({ size: Whole, tiles: v.array(v.tuple([Whole, Whole, v.number()])) }),
});

/** What the game does at a start, a rebuild and a save. */
export class WorldLifecycle implements GameLifecycle {
  constructor(
    private readonly world: World,
    private readonly vm: Vm,
    private readonly globals: Globals,
    private readonly hasStrictGlobals: boolean,
  ) {
    vm.globals.store("POPULATING", false);
  }

  starting(): void {
    if (this.hasStrictGlobals) guardGlobals(this.vm, this.globals);
  }

  populate(work: () => void): void {
    this.vm.globals.store("POPULATING", true);
    work();
    this.vm.globals.store("POPULATING", false);
  }

  furnishWorld(inst: Entity): void {
    inst.entity.SetCanSleep(false);
    inst.state ??= {};
  }

  prefabArguments(): unknown[] {
    return [this.world.sim];
  }

  postInitKind(inst: Entity): string | undefined {
    return inst.HasTag("player") ? "player" : undefined;
  }

  arrivalOf(player: Entity): Arrival[] {
    const { root } = this.world;
    return [
      [root, "ms_playerjoined", player],
      [root, "playeractivated", player],
      [player, "playeractivated"],
    ];
  }

  handBack(inst: Entity, { components }: Entity): void {
    const bag = (components.inventory ?? components.container) as
      | { GiveItem?(item: Entity): unknown }
      | undefined;
    if (inst.components.inventoryitem) this.world.guard("handing an item back", () => bag?.GiveItem?.(inst));
  }

  save(): v.InferInput<typeof Entries> {
    const { map } = this.world;
    return { map: { size: map.size, tiles: map.editedTiles() } };
  }

  load(save: { ticks: number }, refuse: (reason: string) => Error): void {
    const { world } = this;
    if (!("map" in save)) throw refuse("it has no map, as a save of moonhook/embed has none");
    const { success, output, issues } = v.safeParse(Entries, save);
    if (!success) throw refuse(`it is damaged at ${v.getDotPath(issues[0])}: ${issues[0].message}`);
    const { size, tiles } = output.map;
    if (size !== world.map.size) {
      const reason = `the save needs the option mapSize to be ${size}, not ${world.map.size}`;
      throw new ModError({ code: "save", reason });
    }
    world.clock.ticks = save.ticks;
    for (const [x, y, tile] of tiles) world.map.SetTile(x, y, tile);
  }

  drive(act: (action: () => void) => void) {
    return driveInput(this.world, act);
  }
}
