// Bundles the package into dist/. With --js, leaves out the type declarations, which take far longer.

import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { esbuildVirtualModules } from "./virtual-modules.js";

const withTypes = !process.argv.includes("--js");
rmSync(withTypes ? "dist" : "dist/chunks", { recursive: true, force: true });

await build({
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
  legalComments: "eof",
  plugins: [esbuildVirtualModules],
});
chmodSync("dist/cli.js", 0o755);

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { stdio: "inherit" });
}
