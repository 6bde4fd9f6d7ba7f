import { cfunction, lauxlib, lua, luaState } from "moonhook/fengari";
import { startPlain } from "../helpers.js";

/** The whole API under one name. */
export const c = { ...lua, ...lauxlib };

/** A runtime whose globals are those bindings. */
export function startBound(bindings, mods = [], options = {}) {
  const marked = Object.entries(bindings).map(([name, body]) => [name, cfunction(body)]);
  const game = startPlain(mods, {
    ...options,
    define: (runtime) => runtime.expose(Object.fromEntries(marked)),
  });
  return { ...game, L: luaState(game.runtime) };
}

/** What a script prints, with that binding as `f`. */
export function printedWith(f, script) {
  const game = startBound({ f });
  game.run(script);
  return game.output.join("\n");
}
