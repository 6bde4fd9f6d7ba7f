import type { RuntimeOptions as BaseOptions } from "../../mods/assembly/options.js";
import type { WorldOptions } from "./world.js";

export interface RuntimeOptions
  extends Omit<BaseOptions, "tickRate" | "js">,
    Pick<WorldOptions, "animationLength" | "mapSize"> {
  /** What manifests see as `locale`; "en" by default. */
  locale?: string;
  /** Whether reading an undeclared global is an error, as in the game. On with the stock game. */
  strictGlobals?: boolean;
}
