import manifest from "../package.json" with { type: "json" };

/** The declaration file of each entry point in package.json, within dist/types, by the name that users import. */
export const ENTRY_POINTS: ReadonlyMap<string, string> = new Map(
  Object.entries(manifest.exports).flatMap(([subpath, target]): [string, string][] =>
    typeof target === "string"
      ? []
      : [[manifest.name + subpath.slice(1), target.types.replace("./dist/types/", "")]],
  ),
);
