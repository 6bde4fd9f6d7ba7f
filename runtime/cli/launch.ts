#!/usr/bin/env node
// Starts the command, which is one script so that V8 can take its bytecode from a cache that the build wrote.
// Another version of V8 refuses that cache, and compiles as usual.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

/** These take long to load, and most runs use nothing of them. */
const RARELY_USED = ["node:child_process", "node:crypto"];

const require = createRequire(import.meta.url);

function requireLazily(id: string): unknown {
  return RARELY_USED.includes(id) ? new Proxy({}, { get: (_, name) => require(id)[name] }) : require(id);
}

const filename = fileURLToPath(new URL("command.js", import.meta.url));
const cache = new URL("command.cache", import.meta.url);

/** The build asks it for the cache, once a run has compiled what a start needs. */
export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

script.runInThisContext()(requireLazily, import.meta.url);
