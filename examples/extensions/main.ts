// Two mods in Lua and one extension in TypeScript hook the same method, and know nothing of each other.

import { fileURLToPath } from "node:url";
import { createRuntime, type Runtime, STOCK_COMPONENTS } from "moonhook";
import { findMods } from "moonhook/node";

/** With the highest priority it is the outermost hook, and has the last word. */
function capDamage(runtime: Runtime, most: number) {
  return runtime.hook(
    STOCK_COMPONENTS.combat,
    "CalcDamage",
    (next, self, ...args) => {
      const [damage, special] = next(self, ...args);
      return [Math.min(damage, most), special];
    },
    { priority: 100 },
  );
}

const runtime = createRuntime().start({ mods: findMods(fileURLToPath(new URL("mods", import.meta.url))) });
const spear = runtime.spawn("spear");

function strikeThrice(): string {
  const dummy = runtime.spawn("dummy", 1, 0);
  const hits: number[] = [];
  dummy.components.health?.SetMaxHealth(1000);
  dummy.ListenForEvent("attacked", (_, { damage }: { damage: number }) => hits.push(damage));
  for (let hit = 0; hit < 3; hit++) runtime.world.player?.components.combat?.DoAttack(dummy, spear);
  return hits.join(", ");
}

const cap = capDamage(runtime, 75);
for (const { name, chain } of runtime.mods.inspect().hooks)
  console.log(`${name}: ${chain.map(({ mod = "the host" }) => mod).join(" > ")}`);
console.log(`all three: ${strikeThrice()}`);

cap.remove();
console.log(`without the cap: ${strikeThrice()}`);

runtime.mods.disable("sharpened");
console.log(`combo alone: ${strikeThrice()}`);
