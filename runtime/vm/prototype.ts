import type { Invoke } from "./functions.js";
import { Site } from "./shape.js";
import type { Frame } from "./thread.js";
import type { Owner, Results, Value } from "./values.js";

/** One compiled text. */
export interface Chunk {
  /** As `debug.getinfo` gives it: `@` and a file, `=` and a label, or the text itself. */
  readonly source: string;
  readonly text: string;
  readonly owner: Owner | undefined;
  /** The path that reports show, within the owner's folder. */
  readonly file: string | undefined;
  /** The text as the build compiled it, if it did. */
  readonly bytecode?: (() => Bytecode) | undefined;
}

export interface LocalVariable {
  readonly name: string;
  readonly from: number;
  readonly until: number;
}

export interface UpvalueSource {
  readonly name: string;
  /** A register of the enclosing function, or else one of its upvalues. */
  readonly isRegister: boolean;
  readonly index: number;
}

/** The results of the call at which the innermost frame stands, or `null` if that is to go on from its `pc`. */
export type Outcome = Results | null;

/** A translated loop, which takes over a frame that the interpreter was running. */
export type LoopEntry = (frame: Frame) => Outcome;

/** The hint of an instruction that met more than numbers, or called more than one library function. */
export const MIXED = "mixed";

/** A compiled function, as plain data. */
export interface Bytecode {
  readonly code: readonly number[];
  readonly lines: readonly number[];
  readonly constants: readonly (null | boolean | number | string)[];
  readonly children: readonly Bytecode[];
  readonly locals: readonly LocalVariable[];
  readonly upvalues: readonly UpvalueSource[];
  readonly parameters: number;
  readonly isVararg: boolean;
  /** It is a vararg function that never says `...`, and so gets 5.1's `arg` table. */
  readonly needsArgTable: boolean;
  readonly registers: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A function in one VM, of which each `function` expression that runs makes a closure. */
export interface Prototype extends Omit<Bytecode, "code" | "constants" | "children"> {
  readonly chunk: Chunk;
  readonly code: Int32Array;
  readonly constants: readonly Value[];
  readonly children: readonly Prototype[];
  /** By instruction, made on first use. */
  readonly sites: (Site | undefined)[];
  /** By instruction, what the interpreter saw there: `MIXED`, or the `intrinsic` of what it called. */
  readonly hints: (string | undefined)[];
  /** The instructions at which a translation guessed wrong. */
  readonly retreats: number[];
  /** Counts calls, to tell when translation is worth its cost. */
  heat: number;
  translation: Invoke | undefined;
  /** By the instruction that begins each round: a count of rounds, and then the translation. */
  loops: (number | LoopEntry | undefined)[];
  translatedBytes: number;
}

export function siteAt({ sites }: Prototype, pc: number, key: string): Site {
  sites[pc] ??= new Site(key);
  return sites[pc];
}

/** The named locals at `pc`, in the order of their registers. */
export function activeLocals(prototype: Prototype, pc: number): LocalVariable[] {
  return prototype.locals.filter((local) => local.from <= pc && pc < local.until);
}
