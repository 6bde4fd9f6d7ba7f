// Adds the stock game's events to `HostEvents`.
export { createRuntime, STOCK_COMPONENTS } from "./dst/stock/install.js";
export type {} from "./dst/stock/interface.js";
export * from "./exports.js";
