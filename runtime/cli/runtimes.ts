import { createRuntime as createBareRuntime } from "../bare.js";
import { createRuntime } from "../index.js";

/** `createRuntime`, as `--bare` chooses it. */
export function runtimeMaker(isBare = false): typeof createRuntime {
  return isBare ? createBareRuntime : createRuntime;
}
