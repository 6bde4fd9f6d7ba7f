import type { RuntimeOptions } from "./mods/options.js";
import { Runtime } from "./mods/runtime.js";

export * from "./exports.js";

/** A runtime without the stock game: the VM, the bridge, the world and the mod loader. */
export function createRuntime(options: RuntimeOptions = {}): Runtime {
  return new Runtime(options);
}
