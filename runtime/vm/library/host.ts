/** All that the standard library can reach outside the VM. Strings are Lua's: one byte a character. */
export interface LibraryHost {
  /** Standard output, line ends included. */
  write(bytes: string): void;
  /** Standard error. */
  writeError(bytes: string): void;
  /** At least 0 and below 1. */
  random(): number;
  seed(seed: number): void;
  /** Milliseconds since 1970, for `os.time` and `os.date`. */
  now(): number;
  /** Seconds, for `os.clock`. */
  clock(): number;
  /** A file of the private store, or else of a mod's folder. */
  readFile(path: string): string | undefined;
  /** Writes to the private store; without `bytes`, removes. Returns why not, if it cannot. */
  writeFile(path: string, bytes: string | undefined): string | undefined;
}
