import gameLibrary from "moonhook:lua/dst/stock";
import { Ground } from "../components/building/ground.js";
import { connectControls } from "../components/player/playercontroller.js";
import { SourceModifierList } from "../components/support/source-modifier-list.js";
import STOCK_TUNING from "../components/support/tuning.json" with { type: "json" };
import { createGameRuntime, type Runtime } from "../engine/game.js";
import type { RuntimeOptions } from "../engine/options.js";
import { nativePlacement } from "../placement/module.js";
import { agendaGlobals } from "./agendas.js";
import { hostModule } from "./chat.js";
import { STOCK_COMPONENTS } from "./components.js";
import { interfaceHost } from "./interface.js";

/** A runtime with the stock game: its components, prefabs, placement and player. */
export function createRuntime(options: RuntimeOptions = {}): Runtime {
  const { strictGlobals = true, worldPrefab = "forest", playerPrefab = "wilson" } = options;
  const runtime = createGameRuntime({ ...options, strictGlobals, worldPrefab, playerPrefab }, Ground);
  const { world } = runtime;
  for (const [name, type] of Object.entries(STOCK_COMPONENTS)) runtime.defineComponent(name, type);
  runtime.defineModule("util/sourcemodifierlist", SourceModifierList);
  runtime.defineModule("engine/host", hostModule(world));
  runtime.defineModule("uihost", interfaceHost(world));
  runtime.defineModule("placement/native", nativePlacement(world));
  runtime.defineData({ TUNING: STOCK_TUNING });
  runtime.expose({ SourceModifierList, ...agendaGlobals(world) });
  connectControls(world);
  runtime.defineLibrary(gameLibrary);
  return runtime;
}
