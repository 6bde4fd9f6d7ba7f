export { findMods, modFolder } from "./folders.js";
export { folderStore } from "./store.js";
