import { createGameRuntime, type Runtime } from "./dst/engine/game.js";
import type { RuntimeOptions } from "./dst/engine/options.js";

export * from "./dst/engine/exports.js";
export * from "./exports.js";

/** A runtime with the game's engine and its convention for mods, but none of the stock game's content. */
export function createRuntime(options: RuntimeOptions = {}): Runtime {
  return createGameRuntime(options);
}
