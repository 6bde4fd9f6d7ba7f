// What the bridge asks of the mod loader.

import type { Signature } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import type { LuaFunction } from "../vm/functions.js";
import type { Table } from "../vm/table.js";
import type { Results, Value } from "../vm/values.js";

/** Decides what becomes of an error that Lua did not catch. */
export interface FaultPolicy {
  /** The error as the host sees it. */
  toHost(error: LuaError): Error;
  /** Whether a mod is to blame, so that the host need not hear of it as an exception. */
  isModFault(error: LuaError): boolean;
  /** Logs it. Throws if the work under way must stop after all. */
  report(error: LuaError, during: string, outcome?: string): void;
}

/** Times the calls that the host makes into Lua. */
export interface Meter {
  /** While false, `time` is not called. */
  readonly isOn: boolean;
  time(callee: LuaFunction, during: string, call: () => Results): Results;
}

export interface DeclaredMethod {
  readonly name: string;
  readonly signature: Signature;
  /** Whether it changes its object, if its declaration says. */
  readonly changes: boolean | undefined;
}

/** Sees what Lua does to native objects, whose tables are not watched. */
export interface NativeObserver {
  /** While false, `calling` is not called. */
  readonly watchesCalls: boolean;
  calling(object: object, method: DeclaredMethod): void;
  /** Lua is about to replace a method of one object. */
  assigning(table: Table, name: string, value: Value): void;
}
