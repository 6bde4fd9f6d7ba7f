// Gives the runtime's classes their `static api` while bundling. The build and the tests get the same ones.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import type { ClassDeclaration } from "../runtime/declarations/declare.js";

export interface GeneratedFile {
  /** `at` is where the class's body starts. */
  classes: { at: number; full: ClassDeclaration; slim: ClassDeclaration }[];
  problems: string[];
}

/** By path within the project. */
type Generated = Record<string, GeneratedFile>;
type Form = "full" | "slim";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CACHE = join(ROOT, "node_modules/.cache/moonhook-declarations");
const GENERATOR = "scripts/generate-declarations.ts";
const DAY_MS = 24 * 60 * 60 * 1000;

function hashOfInputs(): string {
  const sources = readdirSync(join(ROOT, "runtime"), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(?:ts|json)$/.test(file))
    .map((file) => join("runtime", file));
  const hash = createHash("sha256");
  for (const file of [...sources.sort(), GENERATOR, "tsconfig.json", "node_modules/typescript/package.json"])
    hash.update(`\0${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

function dropOldResults(): void {
  for (const file of readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > DAY_MS) rmSync(file, { force: true });
  }
}

/** The generator has a process of its own, so that the compiler is only loaded when a source has changed. */
export function generatedDeclarations(): Generated {
  const result = join(CACHE, `${hashOfInputs()}.json`);
  if (!existsSync(result)) {
    execFileSync(process.execPath, ["--import", "tsx", GENERATOR, result], { cwd: ROOT });
    dropOldResults();
  }
  return JSON.parse(readFileSync(result, "utf8"));
}

/** A plain literal lets a bundler drop an unused class, and on the class's own line it moves no other. */
function inject(source: string, { classes, problems }: GeneratedFile, form: Form): string {
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return classes.reduceRight(
    (text, each) =>
      `${text.slice(0, each.at)} static api = ${JSON.stringify(each[form])};${text.slice(each.at)}`,
    source,
  );
}

export const esbuildDeclarations = (form: Form = "full"): Plugin => ({
  name: "moonhook-declarations",
  setup(bundler) {
    const generated = generatedDeclarations();
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const file = generated[relative(ROOT, path)];
      return file && { contents: inject(readFileSync(path, "utf8"), file, form), loader: "ts" };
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
      return file && { code: inject(source, file, "full"), map: null };
    },
  };
}
