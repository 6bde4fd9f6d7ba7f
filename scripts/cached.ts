// Runs the scripts that read the source with TypeScript's compiler, and keeps their results.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const CACHE = join(ROOT, "node_modules/.cache/moonhook");
const DAY_MS = 24 * 60 * 60 * 1000;

/** The paths from the project's root of the sources in a folder, at any depth. */
export function sourcesIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(?:ts|json|lua)$/.test(file))
    .map((file) => join(folder, file))
    .sort();
}

function hashOf(files: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

function dropOldResults(): void {
  for (const file of readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > DAY_MS) rmSync(file, { force: true });
  }
}

/**
 * The JSON that a script writes to the file that its argument names. It has a process of its own, so that the
 * compiler is only loaded when the runtime or one of the further `inputs` has changed.
 */
export function resultOf<Result>(script: string, inputs: readonly string[] = []): Result {
  const settings = ["tsconfig.json", "node_modules/typescript/package.json"];
  const result = join(CACHE, `${hashOf([...sourcesIn("runtime"), script, ...settings, ...inputs])}.json`);
  if (!existsSync(result)) {
    execFileSync(process.execPath, ["--import", "tsx", script, result], { cwd: ROOT });
    dropOldResults();
  }
  return JSON.parse(readFileSync(result, "utf8"));
}
