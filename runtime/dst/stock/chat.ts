import { declareFunction } from "../../declarations/declare.js";
import type { World } from "../engine/world.js";

/** The module `engine/host`, through which the stock game's chat reaches the host. */
export function hostModule(world: World) {
  return {
    Announce: declareFunction("(text: string)", (text: string) => world.events.emit("announcement", text)),
  };
}
