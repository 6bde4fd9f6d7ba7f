// A tower defence game of its own. It plays one wave plain, and one with its mods.

import { fileURLToPath } from "node:url";
import { createRuntime, type ModSource } from "moonhook/embed";
import { findMods } from "moonhook/node";
import { Creep, Turret } from "./components.js";

const WAVE = 5;

function play(mods: ModSource[]): string {
  const runtime = createRuntime();
  for (const [name, type] of Object.entries({ creep: Creep, turret: Turret })) {
    runtime.defineComponent(name, type);
    runtime.definePrefab(name, (inst) => {
      inst.entity.AddTransform();
      inst.AddComponent(name);
    });
  }
  runtime.start({ mods });

  let breaches = 0;
  runtime.world.root?.ListenForEvent("breach", () => breaches++);
  runtime.spawn("turret", 15, 2);
  for (let sent = 0; sent < WAVE; sent++) {
    runtime.spawn("creep");
    runtime.tick(150);
  }
  runtime.tick(900);
  return `${breaches} of ${WAVE} creeps got through`;
}

console.log(`plain: ${play([])}`);
console.log(`modded: ${play(findMods(fileURLToPath(new URL("mods", import.meta.url))))}`);
