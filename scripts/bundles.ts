// The package holds the runtime three times: as a library, as a smaller library for browsers, and in the command.

import { chmodSync, readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { esbuildDeclarations } from "./class-declarations.js";
import { mangling, renamings } from "./mangle/renamings.js";
import { appendNotices } from "./notices.js";
import { precompiledLua, reportingLua } from "./start-up-lua.js";
import { esbuildVirtualModules } from "./virtual-modules.js";

// The browser's library has `node` too, so that a host with both, such as Electron or jsdom, gets one runtime.
const ENTRY_POINTS = {
  index: "runtime/index.ts",
  bare: "runtime/bare.ts",
  embed: "runtime/embed.ts",
  fengari: "runtime/fengari.ts",
  node: "runtime/node/index.ts",
};

async function bundle(options: BuildOptions): Promise<void> {
  const { metafile } = await build({
    bundle: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    target: "es2023",
    external: ["node:*"],
    minifyWhitespace: true,
    minifySyntax: true,
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    legalComments: "eof",
    plugins: [esbuildVirtualModules(), esbuildDeclarations()],
    ...options,
    metafile: true,
  });
  appendNotices(metafile);
}

function bundleLibrary(outdir: string, isForBrowsers: boolean): Promise<void> {
  const { shared, privates } = renamings();
  rmSync(`${outdir}/chunks`, { recursive: true, force: true });
  return bundle({
    entryPoints: ENTRY_POINTS,
    external: ["node:*", "chokidar"],
    outdir,
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    plugins: [
      esbuildVirtualModules(isForBrowsers ? "minified" : "plain"),
      esbuildDeclarations(isForBrowsers ? "slim" : "full", privates),
    ],
    ...mangling(shared),
  });
}

export function buildLibrary(out = "dist"): Promise<void> {
  return bundleLibrary(out, false);
}

export function buildBrowserLibrary(): Promise<void> {
  return bundleLibrary("dist/browser", true);
}

/** See runtime/cli/launch.ts. */
export async function buildCommand(out = "dist"): Promise<void> {
  await bundle({ entryPoints: ["runtime/cli/launch.ts"], outfile: `${out}/cli.js` });
  chmodSync(`${out}/cli.js`, 0o755);
  const bundleWith = (lua: Plugin) =>
    bundle({
      entryPoints: ["runtime/cli/main.ts"],
      outfile: `${out}/command.js`,
      format: "cjs",
      external: ["node:*", "typescript"],
      banner: { js: '(function (require, launcherUrl) {"use strict";' },
      footer: { js: "})" },
      define: { "import.meta.url": "launcherUrl" },
      supported: { "dynamic-import": false },
      plugins: [lua, esbuildVirtualModules(), esbuildDeclarations()],
    });
  await bundleWith(reportingLua);
  await bundleWith(precompiledLua(`${out}/cli.js`));
  const [code = ""] = readFileSync(`${out}/command.js`, "latin1").split("/*! ");
  if (/[\x80-\xff]/.test(code))
    throw new Error("the command is read as ASCII: use \\u escapes in regular expressions");
}
