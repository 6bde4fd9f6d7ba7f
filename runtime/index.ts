export * from "./exports.js";
export { createRuntime } from "./game/install.js";
