/** What one mod may use. `Infinity` lifts a limit. */
export interface Limits {
  /** Milliseconds for running a file or a script. */
  loadMs: number;
  /** Milliseconds for any other entry into Lua: a hook, listener, task or update. */
  callbackMs: number;
  /** Bytes of live Lua data, for all mods together. */
  memory: number;
  /** Bytes in one string. */
  stringLength: number;
  /** Calls within calls. */
  callDepth: number;
  /** Levels of nesting in source text and in converted data. */
  nesting: number;
  /** Bytes in one file, or in one text given to `loadstring`. */
  fileSize: number;
  /** Bytes that mods write to the private store. */
  storeSize: number;
  entities: number;
  /** Pending tasks and threads; and, for each mod, those with its listeners and handlers. */
  tasks: number;
}

const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  loadMs: 5000,
  callbackMs: 1000,
  memory: 128 * MEGABYTE,
  stringLength: 32 * MEGABYTE,
  callDepth: 20_000,
  nesting: 200,
  fileSize: 16 * MEGABYTE,
  storeSize: 64 * MEGABYTE,
  entities: 250_000,
  tasks: 300_000,
};

export function overLimit(what: string, setting: keyof Limits, limits: Limits): string {
  return `${what} (limits.${setting} is ${limits[setting]})`;
}
