// The built playground: a few files, of which the page has a slot for mods.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PackedMod } from "./packed-mods.js";

export const INDEX = "index.html";
const SLOT = '<script type="application/json" id="packed-mods">';
/** Stands for a part of another file of the package, which is then shipped only once. */
const INCLUDE = /^\/\/#include (\S+) (\d+) (\d+)$/gm;

/** Content by file name. */
export type Page = ReadonlyMap<string, string>;

export function readPage(folder: string): Page {
  if (!existsSync(join(folder, INDEX)))
    throw new Error("the playground is not built; `npm run build` does it");
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const complete = (text: string) =>
    text.replace(INCLUDE, (_, name, from, until) => read(name).slice(Number(from), Number(until)));
  return new Map(readdirSync(folder).map((name) => [name, complete(read(name))]));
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
