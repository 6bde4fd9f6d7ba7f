import { type Limits, overLimit } from "../../vm/limits.js";
import { fromBytes, toBytes, toText } from "../../vm/text.js";
import { normalisePath } from "./source.js";

/** Keeps settings and whatever else mods write. A `Map` is one. Keys are any text, and no paths. */
export interface Store {
  get(key: string): Uint8Array | undefined;
  set(key: string, bytes: Uint8Array): unknown;
  delete(key: string): unknown;
}

/** What even an empty entry costs, so that their number is bounded too. */
const ENTRY_BYTES = 4096;
const MAX_KEY_LENGTH = 200;

/** The host's store as mods use it: by Lua strings, within a quota. */
export class PrivateStore {
  readonly #store: Store;
  readonly #sizes = new Map<string, number>();
  private total = 0;

  constructor(
    store: Store,
    private readonly limits: Limits,
  ) {
    this.#store = store;
  }

  read(name: string): string | undefined {
    const key = normalisePath(toText(name));
    const bytes = key === "" || key.length > MAX_KEY_LENGTH ? undefined : this.#store.get(key);
    return bytes && fromBytes(bytes);
  }

  /** Without `bytes`, removes the entry. Returns why not, if it cannot. */
  write(name: string, bytes: string | undefined): string | undefined {
    const key = normalisePath(toText(name));
    if (key === "" || key.length > MAX_KEY_LENGTH) return "Invalid argument";
    const size = bytes === undefined ? 0 : bytes.length + ENTRY_BYTES;
    const total = this.total + size - (this.#sizes.get(key) ?? 0);
    if (size > this.limits.fileSize + ENTRY_BYTES)
      return overLimit("File too large", "fileSize", this.limits);
    if (total > this.limits.storeSize) return overLimit("No space left", "storeSize", this.limits);
    if (bytes === undefined) {
      this.#store.delete(key);
      this.#sizes.delete(key);
    } else {
      this.#store.set(key, toBytes(bytes));
      this.#sizes.set(key, size);
    }
    this.total = total;
    return undefined;
  }
}
