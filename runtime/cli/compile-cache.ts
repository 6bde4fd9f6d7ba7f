// V8's bytecode for the command, kept in the user's cache folder. It is taken as a run ends, and so holds all that
// the run compiled. `module.enableCompileCache` gives a slower start, and Node 20 lacks it.

import { createRequire } from "node:module";

// An `import` of node:fs would also load its streams and promises.
const require = createRequire(import.meta.url);
const fs: typeof import("node:fs") = require("node:fs");
const { homedir }: typeof import("node:os") = require("node:os");
const { dirname, isAbsolute, join }: typeof import("node:path") = require("node:path");
const { crc32 }: typeof import("node:zlib") = require("node:zlib");

const MAX_FILES = 16;
const CHECKSUM_BYTES = 4;
/** In a long run V8 may drop the script's own bytecode, and what it then gives is nearly empty. */
const MIN_BYTES = 100_000;

/** The cache only saves time, so no fault of it may reach the user. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** Where the bytecode of `source` belongs, for one kind of run. Undefined if there is to be no cache. */
export function cachePath(source: Uint8Array, kind: string): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  return attempt(() => {
    const name = [kind, process.versions.v8, process.arch, crc32(source).toString(16)].join("-");
    const path = join(userCacheFolder(), "moonhook", `${name}.v8`);
    return isAbsolute(path) ? path : undefined;
  });
}

export function readCache(path: string): Uint8Array | undefined {
  return attempt(() => {
    // It is code, so another user's will not do, as under sudo.
    if (process.getuid && fs.statSync(path).uid !== process.getuid()) return undefined;
    const content = fs.readFileSync(path);
    const bytecode = content.subarray(0, -CHECKSUM_BYTES);
    // V8 does not look for damage, and may crash on it.
    return content.readUInt32LE(bytecode.length) === crc32(bytecode) ? bytecode : undefined;
  });
}

export function writeCache(path: string, makeBytecode: () => Uint8Array): void {
  const draft = `${path}.${process.pid}`;
  attempt(() => {
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    // First, so that a folder that cannot be written costs no time.
    fs.writeFileSync(draft, "", { flag: "wx", mode: 0o600 });
    const bytecode = makeBytecode();
    if (bytecode.length < MIN_BYTES) return;
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(bytecode));
    fs.writeFileSync(draft, Buffer.concat([bytecode, checksum]));
    fs.renameSync(draft, path);
    removeOldest(dirname(path));
  });
  attempt(() => fs.rmSync(draft, { force: true }));
}

function removeOldest(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => /\.v8(\.\d+)?$/.test(name))
    .map((name) => ({ path: join(folder, name), time: fs.statSync(join(folder, name)).mtimeMs }));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(MAX_FILES)) fs.rmSync(path);
}
