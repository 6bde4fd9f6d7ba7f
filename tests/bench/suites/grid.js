// The whole update of a chest's preview with the bundled mod, against the same algorithm on lua5.1.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { modFolder } from "moonhook/node";
import { cpuMs, interleave, median, ratio } from "../measure.js";
import { runLua51, startGame } from "../peers.js";
import { duration, withSpread } from "../report.js";

const FRAMES = 400;
const SIDE = 64;

/** An even scatter without a pattern. */
const OBSTACLES = Array.from({ length: 1000 }, (_, at) =>
  [0.7548776662, 0.569840291].map((step) => (((at * step) % 1) - 0.5) * SIDE),
);

/** Where the cursor is, frame by frame. Either way, every marker is tested in every frame. */
const AT_REST = [[3.1, 7.2]];
const LEAPING = [
  [-12.1, -11.3],
  [13.2, -9.4],
  [11.9, 12.6],
  [-10.7, 14.1],
];

function startPlacing() {
  const folder = modFolder(fileURLToPath(new URL("../../../mods/geometric-placement", import.meta.url)));
  const runtime = startGame([folder], (starting) => {
    starting.mods.setConfig({ [folder.id]: { configuration_options: { TIMEBUDGET: false } } });
    starting.definePrefab("obstacle", (inst) => {
      inst.entity.AddTransform();
      inst.AddTag("structure");
    });
  });
  for (const [x, z] of OBSTACLES) runtime.spawn("obstacle", x, z);
  runtime.run(`ThePlayer.components.builder.freebuildmode = true
    DoRecipeClick(ThePlayer, AllRecipes.treasurechest) drive.tick(3)`);
  return runtime;
}

const asLua = (value) => JSON.stringify(value).replaceAll("[", "{").replaceAll("]", "}");

async function measure({ world }, CURSORS) {
  const { placer } = world.player.components.playercontroller.placer.components;
  const inputs = { OBSTACLES, CURSORS, FRAMES, SPACING: 0.5, ROOM: placer.recipe.min_spacing };
  const locals = Object.entries(inputs).map(([key, value]) => `local ${key} = ${asLua(value)} `);
  const program = locals.join("") + readFileSync(new URL("grid.lua", import.meta.url), "utf8");
  const native = () =>
    cpuMs(() => {
      for (let frame = 0; frame < FRAMES; frame++) {
        world.input.moveMouse(...CURSORS[frame % CURSORS.length]);
        placer.OnUpdate(0);
      }
    });
  const samples = await interleave({ native, lua: () => runLua51(program)[0] }, { rounds: 9, warmUp: 3 });

  const markers = [...world.entities.values()].filter(({ prefab }) => prefab === "buildgridplacer");
  const blocked = markers.filter(({ AnimState }) => AnimState.animation === "off");
  assert.deepEqual([markers.length, blocked.length], [441, runLua51(program)[1]]);
  const perFrame = (times) => duration((median(times) / FRAMES) * 1e6);
  return {
    result: ratio(samples.lua, samples.native),
    detail: `${perFrame(samples.native)} against ${perFrame(samples.lua)}`,
  };
}

export default async function* () {
  const runtime = startPlacing();
  const { result, detail } = await measure(runtime, AT_REST);
  const leaping = await measure(runtime, LEAPING);
  yield {
    work: "Snapping and testing 441 markers among 1,000 entities: faster than lua5.1",
    result,
    atLeast: 5,
    detail: `${detail}; ${withSpread(leaping.result)} if every marker also moves`,
  };
}
