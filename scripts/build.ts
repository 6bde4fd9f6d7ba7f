// Bundles the package into dist/. With --js, leaves out the type declarations, which take far longer,
// and the playground, unless --playground asks for it.

import { rmSync } from "node:fs";
import { buildPlayground } from "./build-playground.js";
import { buildBrowserLibrary, buildCommand, buildLibrary } from "./bundles.js";

const withTypes = !process.argv.includes("--js");
if (withTypes) rmSync("dist", { recursive: true, force: true });

await Promise.all([buildLibrary(), buildBrowserLibrary(), buildCommand()]);

if (withTypes || process.argv.includes("--playground")) await buildPlayground("dist/playground");
if (withTypes) (await import("./declarations.js")).buildDeclarations("dist/types");
