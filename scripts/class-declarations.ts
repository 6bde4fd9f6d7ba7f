// Gives the runtime's classes their `static api` while bundling. The build and the tests get the same ones.

import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Plugin } from "esbuild";
import type { ClassDeclaration } from "../runtime/declarations/declare.js";
import { ROOT, resultOf } from "./cached.js";
import { type Replacement, replaced } from "./replacements.js";

export interface GeneratedFile {
  /** `at` is where the class's body starts. */
  classes: { at: number; full: ClassDeclaration; slim: ClassDeclaration }[];
  problems: string[];
}

/** By path within the project. */
type Generated = Record<string, GeneratedFile>;
type Form = "full" | "slim";

export const generatedDeclarations = () => resultOf<Generated>("scripts/generate-declarations.ts");

/** A plain literal lets a bundler drop an unused class, and on the class's own line it moves no other. */
function insertionsFor({ classes, problems }: GeneratedFile, form: Form): Replacement[] {
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return classes.map((each) => ({
    from: each.at,
    to: each.at,
    text: ` static api = ${JSON.stringify(each[form])};`,
  }));
}

/** `further` has more to replace, by path within the project: only one plugin can load a file. */
export const esbuildDeclarations = (
  form: Form = "full",
  further: Record<string, Replacement[]> = {},
): Plugin => ({
  name: "moonhook-declarations",
  setup(bundler) {
    const generated = generatedDeclarations();
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const name = relative(ROOT, path);
      const file = generated[name];
      const replacements = [...(file ? insertionsFor(file, form) : []), ...(further[name] ?? [])];
      if (replacements.length === 0) return undefined;
      return { contents: replaced(readFileSync(path, "utf8"), replacements), loader: "ts" };
    });
  },
});

export function viteDeclarations() {
  let generated: Generated | undefined;
  return {
    name: "moonhook-declarations",
    enforce: "pre" as const,
    watchChange() {
      generated = undefined;
    },
    transform(source: string, id: string) {
      generated ??= generatedDeclarations();
      const file = generated[relative(ROOT, id)];
      return file && { code: replaced(source, insertionsFor(file, "full")), map: null };
    },
  };
}
