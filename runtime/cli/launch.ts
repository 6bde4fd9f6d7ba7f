#!/usr/bin/env node
// Starts the command, which is one script so that V8 can take its bytecode from a cache that the build wrote.
// Another version of V8 refuses that cache, and compiles as usual.

import { createRequire } from "node:module";

/** These take long to load, and most runs use nothing of them. */
const RARELY_USED = ["node:child_process", "node:crypto"];

// An `import` of node:fs would also load its streams and promises.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

function requireLazily(id: string): unknown {
  return RARELY_USED.includes(id) ? new Proxy({}, { get: (_, name) => require(id)[name] }) : require(id);
}

const source = `${import.meta.dirname}/command.js`;
const cache = `${import.meta.dirname}/command.cache`;

/** The build asks it for the cache, once a run has compiled what a start needs. */
export const script = new Script(readFileSync(source, "latin1"), {
  // The cache keeps this name, so it must not be a path of the machine that built it.
  filename: "moonhook/dist/command.js",
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

script.runInThisContext()(requireLazily, import.meta.url);
