// What the bridge asks of the mod loader.

import type { Signature } from "../declarations/signature.js";
import type { LuaError } from "../vm/errors.js";
import type { LuaFunction } from "../vm/functions.js";
import type { Table } from "../vm/table.js";
import type { Owner, Results, Value } from "../vm/values.js";
import type { Handle } from "./handles.js";
import type { ListEdit } from "./list-edits.js";

/** Decides what becomes of an error that Lua did not catch. */
export interface FaultPolicy {
  /** The error as the host sees it. */
  toHost(error: LuaError): Error;
  /** Whether a mod is to blame, so that the host need not hear of it as an exception. */
  isModFault(error: LuaError): boolean;
  /** Logs it. Throws if the work under way must stop after all. */
  report(error: LuaError, during: string, outcome?: string): void;
  /** Tells the owner that the host's calls cannot reach its hook. */
  warnUnreachable(owner: Owner | undefined, name: string, reason: string): void;
  /** Of what the running Lua does. */
  warn(message: string): void;
  /** Of something that is no mod's doing. */
  warnHost(message: string): void;
  /** The host's call has left Lua. Those who have failed too often can go now. */
  settle(): void;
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
  /** Lua changes a list of the host's. This must apply the edit. */
  editing(table: Table, edit: ListEdit, value: Value): void;
  /** Whose doing a call of the host's is: that of the mod that is setting up, or else of the running code. */
  caller(): Owner | undefined;
  /** Lua is about to replace a method of one object. */
  assigning(table: Table, name: string, value: Value): void;
}

export interface PromiseObserver {
  /** A call that Lua made has given this promise, so nobody else knows of it. */
  started(promise: Promise<unknown>, handle: Handle): void;
}
