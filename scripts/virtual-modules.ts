// The modules that are made while bundling. The build and the tests get the same ones.

import type { Plugin } from "esbuild";
import { embedLua, type LuaForm } from "./embed-lua.js";
import { bundleCompiler, wrapInterop } from "./fengari/private-build.js";
import { STOCK_LIBRARY } from "./lua-library.js";

const MAKERS: Record<string, (form: LuaForm) => string | Promise<string>> = {
  "moonhook:fengari-compiler": bundleCompiler,
  "moonhook:fengari-interop": wrapInterop,
  "moonhook:lua/core": (form) => embedLua({ folder: "core" }, form),
  "moonhook:lua/dst/engine": (form) => embedLua({ folder: "dst/engine" }, form),
  "moonhook:lua/dst/stock": (form) => embedLua(STOCK_LIBRARY, form),
  "moonhook:lua/testing": (form) => embedLua({ folder: "testing" }, form),
};

export const esbuildVirtualModules = (form: LuaForm = "plain"): Plugin => ({
  name: "moonhook-virtual-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^moonhook:/ }, ({ path }) => ({ path, namespace: "virtual" }));
    bundler.onLoad({ filter: /./, namespace: "virtual" }, async ({ path }) => ({
      contents: await MAKERS[path]?.(form),
    }));
  },
});

export const viteVirtualModules = {
  name: "moonhook-virtual-modules",
  resolveId: (id: string) => (id in MAKERS ? `\0${id}` : undefined),
  load: (id: string) => (id.startsWith("\0") ? MAKERS[id.slice(1)]?.("plain") : undefined),
};
