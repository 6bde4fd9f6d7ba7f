import { DEFAULT_LIMITS, type Limits } from "../../vm/limits.js";
import type { WorldOptions } from "../../world/world.js";
import type { FaultOptions } from "../faults/faults.js";
import type { Store } from "../files/store.js";
import type { OutputOptions } from "../reports/output.js";
import type { JsModule } from "../scripting/trust.js";

export interface RuntimeOptions extends Pick<WorldOptions, "seed" | "tickRate">, OutputOptions, FaultOptions {
  limits?: Partial<Limits>;
  /** Keeps settings and what mods write. In memory by default. */
  store?: Store;
  /** The ids of the mods that may `require("js")`, and so do all that the host can. */
  trust?: readonly string[];
  /** That module, which `trust` needs. It is imported apart, so that other hosts do not bundle it. */
  js?: JsModule;
  /** Whether busy Lua is translated to JavaScript, where `new Function` is allowed. On by default. */
  translate?: boolean;
  /** Milliseconds since 1970, for `os.time` and `os.date`. */
  now?(): number;
  /** Seconds, for `os.clock`. */
  clock?(): number;
  /** The prefab of the world entity. Without one, that is a plain entity. */
  worldPrefab?: string;
  /** The prefab of a player to make, if the save has none. */
  playerPrefab?: string | false;
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name))
      throw new TypeError(`there is no limit "${name}"; there are ${Object.keys(limits).join(", ")}`);
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0))
      throw new RangeError(`limits.${name} must be a number above 0`);
    limits[name as keyof Limits] = value;
  }
  return limits;
}
