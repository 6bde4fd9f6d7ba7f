import { copyFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { appendNotices } from "./notices.js";

const SOURCE = "examples/playground";

/** Bundles the playground with the library in dist/, as any host would. */
export async function buildPlayground(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [`${SOURCE}/main.ts`, `${SOURCE}/styles/index.css`],
    outdir: folder,
    entryNames: "playground",
    alias: { moonhook: "./dist/browser/index.js" },
    bundle: true,
    // A page opened from a file may load no module.
    format: "iife",
    target: "es2023",
    minify: true,
    legalComments: "eof",
    // The library's entry names chunks that only other entries use.
    logOverride: { "ignored-bare-import": "silent" },
    metafile: true,
  });
  appendNotices(metafile);
  for (const file of ["index.html", "playground.svg"]) copyFileSync(`${SOURCE}/${file}`, `${folder}/${file}`);
}
