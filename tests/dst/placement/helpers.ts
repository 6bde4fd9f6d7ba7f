import { Ground } from "../../../runtime/dst/components/building/ground.js";
import { connectControls } from "../../../runtime/dst/components/player/playercontroller.js";
import { World } from "../../../runtime/dst/engine/world.js";
import { placementOf } from "../../../runtime/dst/placement/grid.js";
import { completeSettings } from "../../../runtime/dst/placement/settings.js";
import { STOCK_COMPONENTS } from "../../../runtime/dst/stock/components.js";
import { place, run } from "../../world/helpers.js";

export const CHEST = { name: "chest", placer: "chest_placer", min_spacing: 1 };

/** A world without scripts, whose player knows the recipe `CHEST`. */
export function buildingWorld() {
  const world = new World();
  world.mapType = Ground;
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) {
    world.componentTypes.set(name, type);
  }
  world.replicated.add("builder").add("inventoryitem");
  world.globals.GetValidRecipe = (name) => (name === CHEST.name ? CHEST : undefined);
  connectControls(world);

  const define = (name, finish) => {
    const fn = () => {
      const inst = place(world);
      inst.entity.AddAnimState();
      finish(inst);
      return inst;
    };
    world.prefabs.set(name, { name, fn });
  };
  for (const name of ["buildgridplacer", "gridplacer", "tile_outline"])
    define(name, (inst) => inst.AddTag("CLASSIFIED"));
  define("chest", (inst) => inst.AddTag("structure"));
  define("chest_placer", (inst) => inst.AddComponent("placer"));

  const player = place(world, 0, 0, "player");
  world.player = player;
  player.AddComponent("builder").freebuildmode = true;
  const controller = player.AddComponent("playercontroller");

  return {
    world,
    player,
    controller,
    setGrid(settings = {}, shape = "SQUARE") {
      const placement = placementOf(world);
      placement.grid = completeSettings({ time_budget: false, ...settings }, placement.GEOMETRIES[shape]);
    },
    startPlacing(fields = {}) {
      player.components.builder.BufferBuild("chest");
      controller.StartBuildPlacementMode(CHEST);
      return Object.assign(controller.placer.components.placer, fields);
    },
    hover(x, z) {
      world.input.moveMouse(x, z);
      run(world, 2);
    },
  };
}

export const named = (world, prefab) => [...world.entities.values()].filter((inst) => inst.prefab === prefab);
export const markersOf = (world) => named(world, "buildgridplacer");
export const isBlocked = (marker) => marker.AnimState.animation === "off";

/** On the ground, and rounded to a millionth. */
export function spot(inst) {
  const { x, z } = inst.GetPosition();
  return [x, z].map((value) => Math.round(value * 1e6) / 1e6 + 0);
}
