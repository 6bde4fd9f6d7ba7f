// Bundles the package into dist/. With --js, leaves out the type declarations, which take far longer,
// and the playground, unless --playground asks for it.

import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildPlayground } from "./build-playground.js";
import { appendNotices } from "./notices.js";
import { esbuildVirtualModules } from "./virtual-modules.js";

const withTypes = !process.argv.includes("--js");
rmSync(withTypes ? "dist" : "dist/chunks", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: {
    index: "runtime/index.ts",
    bare: "runtime/bare.ts",
    node: "runtime/node/index.ts",
    cli: "runtime/cli/main.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  mainFields: ["module", "main"],
  target: "es2023",
  external: ["node:*", "chokidar", "commander"],
  minifyWhitespace: true,
  minifySyntax: true,
  // Node prints the whole line of an uncaught error.
  lineLimit: 200,
  legalComments: "eof",
  metafile: true,
  plugins: [esbuildVirtualModules],
});
appendNotices(metafile);
chmodSync("dist/cli.js", 0o755);

if (withTypes || process.argv.includes("--playground")) await buildPlayground("dist/playground");
if (withTypes) (await import("./declarations.js")).buildDeclarations("dist/types");
