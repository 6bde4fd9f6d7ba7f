#!/usr/bin/env node
// Starts the command, which is one script so that V8 can take its bytecode from a cache that an earlier run wrote.

import { createRequire } from "node:module";
import { cachePath, readCache, writeCache } from "./compile-cache.js";

/** These take long to load, and most runs use nothing of them. */
const RARELY_USED = ["node:child_process", "node:crypto"];
/** A run with one of these compiles too little to serve a run without. */
const SHORT_RUNS = ["--bare", "--help", "-h"];
/** `EXIT.usage`, whose module is a part of the command. */
const WRONG_USAGE = 2;

const require = createRequire(import.meta.url);
const { readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

function requireLazily(id: string): unknown {
  return RARELY_USED.includes(id) ? new Proxy({}, { get: (_, name) => require(id)[name] }) : require(id);
}

/** Such as `run` or `test--bare`. */
function kindOfRun([command = "", ...args]: string[]): string {
  return /^[a-z]+$/.test(command)
    ? command + (SHORT_RUNS.findLast((flag) => args.includes(flag)) ?? "")
    : "help";
}

const source = readFileSync(`${import.meta.dirname}/command.js`);
const cache = cachePath(source, kindOfRun(process.argv.slice(2)));
const cachedData = cache === undefined ? undefined : readCache(cache);
// The cache keeps this name, and serves every copy of the package.
const script = new Script(source.toString("latin1"), { filename: "moonhook/dist/command.js", cachedData });

if (cache !== undefined && (!cachedData || script.cachedDataRejected)) {
  process.on("exit", (code) => {
    if (code !== WRONG_USAGE) writeCache(cache, () => script.createCachedData());
  });
}

script.runInThisContext()(requireLazily, import.meta.url);
