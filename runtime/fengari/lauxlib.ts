export * from "./auxiliary/buffers.js";
export * from "./auxiliary/checks.js";
export * from "./auxiliary/libraries.js";
export * from "./auxiliary/metatables.js";
export * from "./auxiliary/references.js";
