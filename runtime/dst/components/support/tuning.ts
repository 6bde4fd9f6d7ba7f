import type { World } from "../../engine/world.js";
import STOCK_TUNING from "./tuning.json" with { type: "json" };

type Stock = typeof STOCK_TUNING;

/** A figure as mods have left it in `TUNING`, or the stock one in a world without scripts. */
export function tuning<Name extends keyof Stock>(world: World, name: Name): Stock[Name] {
  return (world.globals.TUNING as Partial<Stock> | undefined)?.[name] ?? STOCK_TUNING[name];
}
