// Only editor definitions and reference pages show a declaration's descriptions and parameter names, and Node
// writes those. So the library for browsers keeps the types alone.

import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

const TYPES = String.raw`(?:[\w<>[\]|?(),.:]|\$\{\w+\}|(?<=[,:|]) | (?=\|))+`;
/** A string that is a type or a signature, and perhaps a description. */
const ENTRY = new RegExp(String.raw`(["'\x60])(${TYPES})(?: // (?:\\.|(?!\1).)*)?\1`, "g");
const PARAMETER_NAME = /(?<=^\(|, |\.\.\.)\w+(\??): /g;
const PROSE = /^ {4}(?:doc|stateOnly):\s+(["'`]).*\1,\n/gm;

function slimEntry(_: string, quote: string, types: string): string {
  const isSignature = /^\(.*\)(?:: |$)/.test(types);
  return quote + (isSignature ? types.replace(PARAMETER_NAME, "$1") : types) + quote;
}

export function slim(source: string): string {
  const slimmed = source.replace(ENTRY, slimEntry);
  return source.includes("declareClass") ? slimmed.replace(PROSE, "") : slimmed;
}

export const slimDeclarations: Plugin = {
  name: "slim-declarations",
  setup(bundler) {
    const filter = /runtime[\\/](?:world|dst|mods[\\/]scripting)[\\/].*\.ts$/;
    bundler.onLoad({ filter }, async ({ path }) => ({
      contents: slim(await readFile(path, "utf8")),
      loader: "ts",
    }));
  },
};
