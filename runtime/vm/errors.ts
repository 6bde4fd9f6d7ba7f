import type { Chunk } from "./prototype.js";
import type { Owner, Value } from "./values.js";

/** One level of a call stack, kept after the stack is gone. */
export interface StackEntry {
  readonly chunk: Chunk;
  readonly line: number;
  readonly name: string | undefined;
  readonly closure?: Value;
}

/** The name that was nil when an operation failed, and where it was looked for, if that is known. */
export interface MissingName {
  readonly kind: string;
  readonly name: string;
  readonly holder: Value;
}

/** Set on a host error that stands for a Lua one, so that it goes back into Lua as it was. */
export const LUA_ERROR = Symbol("Lua error");

/** A Lua error in flight. It is no `Error`, since taking a JS stack would make `pcall` many times slower. */
export class LuaError {
  /** Filled in by the first entry that the error leaves, innermost call first. */
  stack: StackEntry[] | undefined = undefined;
  /** The owner of the innermost entry that it left, and that has one. */
  owner: Owner | undefined = undefined;
  /** What the host threw. */
  cause: unknown = undefined;
  /** The setting that was exceeded. */
  limit: string | undefined = undefined;
  missing: MissingName | undefined = undefined;
  /** The native function that refused its arguments. */
  refusedBy: string | undefined = undefined;
  /** A chunk that did not compile, which stands above the stack. */
  syntax: StackEntry | undefined = undefined;
  /** Raised by a native function, which has no frame but is a level of the stack. */
  fromNative = false;

  constructor(readonly value: Value) {}
}

/** A limit that Lua cannot catch. It unwinds to the entry at `entryDepth`. */
export class FatalError extends LuaError {
  constructor(
    message: string,
    limit: string,
    readonly entryDepth: number,
    readonly culprit: Owner | undefined,
  ) {
    super(message);
    this.limit = limit;
  }
}
