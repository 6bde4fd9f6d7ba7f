// The built playground: a few files, of which the page has a slot for mods.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PackedMod } from "./packed-mods.js";

export const INDEX = "index.html";
const SLOT = '<script type="application/json" id="packed-mods">';

/** Content by file name. */
export type Page = ReadonlyMap<string, string>;

export function readPage(folder: string): Page {
  if (!existsSync(join(folder, INDEX)))
    throw new Error("the playground is not built; `npm run build` does it");
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** Writes the page with the mods inside it, so that it needs no server. Gives the path to open. */
export function writePage(page: Page, mods: readonly PackedMod[], folder: string): string {
  const index = join(folder, INDEX);
  const isEarlierOutput = existsSync(index) && readFileSync(index, "utf8").includes(SLOT);
  const inTheWay = [...page.keys()].map((name) => join(folder, name)).find(existsSync);
  if (inTheWay && !isEarlierOutput)
    throw new Error(`${inTheWay} is not the playground's, and will not be overwritten`);
  // With no "<" in it, no name can close the element.
  const data = JSON.stringify(mods).replaceAll("<", "\\u003c");
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of page)
    writeFileSync(join(folder, name), name === INDEX ? content.replace(SLOT, () => SLOT + data) : content);
  return index;
}
