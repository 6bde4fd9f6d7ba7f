import type { ModLayout } from "../../../mods/model/layout.js";

export const LAYOUT: ModLayout = {
  folder: "../mods/",
  sharesModules: true,
  globalsName: "GLOBAL",
  configFile: "modoverrides.lua",
  reservedConfigKeys: ["client_mods_disabled"],
  // A bare Workshop id stands for its folder.
  configAlias: (id) => /^workshop-(\d+)$/.exec(id)?.[1],
  caseWarning: (wanted, file) =>
    `"${wanted}" is spelt "${file}" on disk, which would fail in the game on Linux`,
};
