import { createRuntime, declareFunction, type Runtime } from "moonhook/embed";
import { Ship, Star, type Starfall } from "./game.js";

/** All that it takes to open the game to mods. */
export function openToMods(game: Starfall): Runtime {
  const runtime = createRuntime();
  runtime.declare(Ship, { name: "Ship", methods: { speed: "(): number" } });
  runtime.declare(Star, {
    name: "Star",
    construct: "(x: number, speed?: number, color?: string)",
    methods: { points: "(): number" },
  });
  const On = declareFunction("(event: string, fn: function)", (event: string, fn: () => void) => {
    game.news.on(event, fn);
    runtime.onUnload(() => game.news.off(event, fn));
  });
  const Spawn = declareFunction("(star: Star)", (star: Star) => {
    game.add(star);
    const forget = runtime.onUnload(() => star.kill());
    star.once("kill", forget);
  });
  runtime.expose({ Ship, Star, On, Spawn });
  return runtime;
}
