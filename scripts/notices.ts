import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence of the package in a folder, as a comment that bundlers keep. */
export function noticeOf(folder: string): string {
  const name = folder.replace(/^.*node_modules[\\/]/, "");
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, and so cannot be bundled`);
  return `/*! ${name}\n\n${readFileSync(join(folder, file), "utf8")}*/\n`;
}

/** Ends each output with the notices of the packages in it, so that they follow the code into a host's bundle. */
export function appendNotices({ outputs }: Metafile): void {
  for (const [path, { inputs }] of Object.entries(outputs)) {
    const folders = new Set(Object.keys(inputs).flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
    appendFileSync(path, [...folders].sort().map(noticeOf).join(""));
  }
}
