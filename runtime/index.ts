export * from "./exports.js";
// Adds the stock game's events to `HostEvents`.
export { createRuntime, STOCK_COMPONENTS } from "./game/install.js";
export type {} from "./game/interface.js";
