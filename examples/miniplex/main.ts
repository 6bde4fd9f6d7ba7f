// Drops a leaf with the mod on, and again with it off.

import { fileURLToPath } from "node:url";
import { findMods } from "moonhook/node";
import { createGame } from "./game.js";
import { openToMods } from "./modding.js";

const game = createGame();
const runtime = openToMods(game).start({ mods: findMods(fileURLToPath(new URL("mods", import.meta.url))) });

function dropLeaf(): string {
  const leaf = game.world.add({ name: "leaf", position: { x: 0, y: 20 }, velocity: { x: 0, y: 0 } });
  while (leaf.velocity) game.step(1 / 8);
  const names = game.world.entities.map(({ name }) => name).sort();
  game.world.remove(leaf);
  return `the leaf lands at x = ${leaf.position.x}; the world has ${names.join(", ")}`;
}

console.log(`modded: ${dropLeaf()}`);
runtime.mods.disable("wind");
console.log(`plain: ${dropLeaf()}`);
