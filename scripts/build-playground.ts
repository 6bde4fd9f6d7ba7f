import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { asClassicScript } from "./classic-script.js";
import { appendNotices } from "./notices.js";

const SOURCE = "examples/playground";

/** Bundles the playground, which uses the library in dist/ as any host would. */
export async function buildPlayground(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [`${SOURCE}/main.ts`, `${SOURCE}/styles/index.css`],
    outdir: folder,
    entryNames: "playground",
    external: ["moonhook"],
    bundle: true,
    // A page opened from a file may load no module.
    format: "iife",
    target: "es2023",
    minify: true,
    legalComments: "eof",
    metafile: true,
  });
  appendNotices(metafile);
  const script = `${folder}/playground.js`;
  const library = asClassicScript("dist/browser/index.js", folder);
  // esbuild has made a `require` of each import of the library.
  writeFileSync(
    script,
    `{\nconst library = ${library};\nconst require = () => library;\n${readFileSync(script)}}\n`,
  );
  for (const file of ["index.html", "playground.svg"]) copyFileSync(`${SOURCE}/${file}`, `${folder}/${file}`);
}
