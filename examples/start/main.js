// Loads Geometric Placement and a mod that hooks it, builds three chests, and draws the grid.

import { fileURLToPath } from "node:url";
import { createRuntime } from "moonhook";
import { modFolder } from "moonhook/node";
import { draw } from "./draw.js";

const folder = (path) => modFolder(fileURLToPath(new URL(path, import.meta.url)));

const runtime = createRuntime({ onError: "throw" }).start({
  mods: [folder("../../mods/geometric-placement"), folder("wide-grid")],
  config: { "geometric-placement": { configuration_options: { GEOMETRY: "X_HEXAGON", TIMEBUDGET: false } } },
});
const { player, entities } = runtime.world;
player.components.builder.freebuildmode = true;

player.ListenForEvent("onbuildstructure", (_builder, { item, pos }) => {
  const { x, z } = runtime.world.input.mouse;
  console.log(`click at (${x}, ${z}): ${item.prefab} at (${pos.x.toFixed(2)}, ${pos.z.toFixed(2)})`);
});

function aim(recipe, x, z) {
  runtime.run(`DoRecipeClick(ThePlayer, GetValidRecipe("${recipe}")) drive.mouse(${x}, ${z}) drive.tick(2)`);
}

console.log("Geometric Placement snaps to hexagons 0.5 apart, and Wide Grid doubles that.\n");
for (const [x, z] of [
  [-3.2, 1.5],
  [-2.4, 2.4],
  [2.3, -2.8],
]) {
  aim("treasurechest", x, z);
  runtime.run("drive.click() drive.wait(3)");
}

console.log("\nNow placing a science machine, which needs 2 units of room:\n");
aim("researchlab", 0.2, 0.1);
console.log(draw([...entities.values()]));
