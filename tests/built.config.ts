// Runs the tests of behaviour against dist/, whose internal properties have other names than the source's.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defineConfig } from "vitest/config";
import manifest from "../package.json" with { type: "json" };
import { ROOT, sourcesIn } from "../scripts/cached.js";

const FOLDERS = /^tests\/(?:vm|bridge|world|mods|embed|host|fengari|dst|node)\/.*\.test\.ts$/;

/** Whether it gets the runtime only through the entry points, as do the helpers that it imports. */
function usesOnlyEntryPoints(file: string): boolean {
  if (!file.startsWith("tests/")) return false;
  const source = readFileSync(join(ROOT, file), "utf8");
  if (/"moonhook:|\.tools\b/.test(source)) return false;
  const imports = source.matchAll(/^(?:import|export|\}).* from "(\..*)\.js";$/gm);
  return [...imports].every(([, path]) => usesOnlyEntryPoints(join(dirname(file), `${path}.ts`)));
}

export default defineConfig({
  root: ROOT,
  resolve: {
    alias: Object.entries(manifest.exports).flatMap(([subpath, target]) =>
      typeof target === "string"
        ? []
        : [{ find: new RegExp(`^moonhook${subpath.slice(1)}$`), replacement: join(ROOT, target.default) }],
    ),
  },
  test: {
    include: sourcesIn("tests").filter((file) => FOLDERS.test(file) && usesOnlyEntryPoints(file)),
    // Node loads them, as it does for a host.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    isolate: false,
  },
});
