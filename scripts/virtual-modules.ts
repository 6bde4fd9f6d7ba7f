import type { Plugin } from "esbuild";
import { embedLua } from "./embed-lua.js";
import { bundleCompiler, wrapInterop } from "./fengari/private-build.js";

const MAKERS: Record<string, () => string | Promise<string>> = {
  "moonhook:fengari-compiler": bundleCompiler,
  "moonhook:fengari-interop": wrapInterop,
  "moonhook:lua/core": () => embedLua("core"),
  "moonhook:lua/game": () => embedLua("game"),
  "moonhook:lua/testing": () => embedLua("testing"),
};

const made = new Map<string, string | Promise<string> | undefined>();

function makeOnce(name: string): string | Promise<string> | undefined {
  if (!made.has(name)) made.set(name, MAKERS[name]?.());
  return made.get(name);
}

/** The modules that are made while bundling. The build and the tests get the same ones. */
export const esbuildVirtualModules: Plugin = {
  name: "moonhook-virtual-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^moonhook:/ }, ({ path }) => ({ path, namespace: "virtual" }));
    bundler.onLoad({ filter: /./, namespace: "virtual" }, async ({ path }) => ({
      contents: await makeOnce(path),
    }));
  },
};

export const viteVirtualModules = {
  name: "moonhook-virtual-modules",
  resolveId: (id: string) => (id in MAKERS ? `\0${id}` : undefined),
  load: (id: string) => (id.startsWith("\0") ? MAKERS[id.slice(1)]?.() : undefined),
};
