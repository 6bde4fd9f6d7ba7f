import type { WorldOptions } from "../dst/engine/world.js";
import { DEFAULT_LIMITS, type Limits } from "../vm/limits.js";
import type { ModError, ModWarning } from "./faults/mod-error.js";
import type { Store } from "./files/store.js";

export interface RuntimeOptions extends Pick<WorldOptions, "seed" | "animationLength" | "mapSize"> {
  limits?: Partial<Limits>;
  /** Gets each line that Lua prints. `console.log` by default. */
  print?(line: string): void;
  /** Gets Lua's output as it is, in place of `print`. */
  output?(bytes: Uint8Array): void;
  /** Gets what Lua writes to `io.stderr`, which otherwise joins its output. */
  errorOutput?(bytes: Uint8Array): void;
  /** Gets each error that the runtime contains. `console.error` by default; "throw" contains none. */
  onError?: ((error: ModError) => void) | "throw";
  onWarning?(warning: ModWarning): void;
  /** Keeps settings and what mods write. In memory by default. */
  store?: Store;
  /** The ids of the mods that may `require("js")`, and so do all that the host can. */
  trust?: readonly string[];
  /** Whether busy Lua is translated to JavaScript, where `new Function` is allowed. On by default. */
  translate?: boolean;
  /** What manifests see as `locale`; "en" by default. */
  locale?: string;
  /** Milliseconds since 1970, for `os.time` and `os.date`. */
  now?(): number;
  /** Seconds, for `os.clock`. */
  clock?(): number;
  /** Whether reading an undeclared global is an error, as in the game. On with the stock game. */
  strictGlobals?: boolean;
  /** The prefab of `TheWorld`. Without one, that is a plain entity. */
  worldPrefab?: string;
  /** The prefab of `ThePlayer`; with `false`, there is no player. The stock game has "wilson". */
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
