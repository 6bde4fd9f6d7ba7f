export { type TypesOptions, writeTypes } from "./definitions/write.js";
export { findMods, modFolder } from "./folders.js";
export { writeSave } from "./saves.js";
export { folderStore } from "./store.js";
export { type Reload, type Watch, type WatchOptions, watchMods } from "./watch.js";
