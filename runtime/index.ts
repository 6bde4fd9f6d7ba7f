export * from "./dst/engine/exports.js";
export { STOCK_COMPONENTS } from "./dst/stock/components.js";
export { createRuntime } from "./dst/stock/install.js";
// Adds the stock game's events to `HostEvents`.
export type {} from "./dst/stock/interface.js";
export * from "./exports.js";
