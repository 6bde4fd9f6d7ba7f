import type { ModError } from "../mods/reports/mod-error.js";
import GAME_NAMES from "./game-names.json" with { type: "json" };

/** By kind, from the public API pages and from the names that public mods use. */
const KNOWN: Record<string, string | undefined> = GAME_NAMES;

/** Says so, if the error comes from a name that the game is known to have. */
export function whatIsLacking({ missing, suggestion }: ModError): string[] {
  if (!missing || suggestion === `GLOBAL.${missing.name}`) return [];
  const name = missing.kind === "module" ? missing.name.replace(/[.\\]/g, "/") : missing.name;
  const component = missing.kind === "module" ? /^components\/(.*)/.exec(name)?.[1] : undefined;
  if (!KNOWN[component ? "component" : missing.kind]?.split(" ").includes(component ?? name)) return [];
  return [
    `the game has the ${missing.kind} '${missing.name}' and this runtime lacks it, so this may be no fault of the mod`,
  ];
}
