// What Lua can reach in a runtime, as data. Types are in the Lua language server's notation.

export interface Parameter {
  /** `...` for the rest. */
  readonly name: string;
  /** Unknown for a function that is written in Lua. */
  readonly type?: string;
  readonly isOptional?: boolean;
}

export interface FunctionEntry {
  readonly kind: "function";
  readonly doc?: string | undefined;
  /** It takes `self`, which `parameters` leaves out. */
  readonly isMethod: boolean;
  readonly parameters: readonly Parameter[];
  readonly results: readonly string[];
  /** The last result stands for any number of them. */
  readonly hasOpenResults: boolean;
  /** It has a signature, and so its types are known. */
  readonly isDeclared: boolean;
}

export interface ValueEntry {
  readonly kind: "value";
  readonly doc?: string | undefined;
  readonly type: string;
  /** Lua source, for a constant. */
  readonly literal?: string;
}

export interface TableEntry {
  readonly kind: "table";
  readonly members: Members;
  /** One of Lua's own libraries, of which only the additions are listed. */
  readonly isStandard?: boolean;
}

export interface ClassEntry {
  readonly kind: "class";
  readonly name: string;
  readonly doc?: string | undefined;
  readonly stateOnly?: string | undefined;
  readonly base: ClassEntry | undefined;
  readonly construct: FunctionEntry | undefined;
  /** Without what it inherits. */
  readonly members: Members;
  /** The method behind each operator, such as `add`. */
  readonly operators?: Readonly<Record<string, string>>;
  readonly isNative: boolean;
}

export type Entry = FunctionEntry | ValueEntry | TableEntry | ClassEntry;
export type Members = Map<string, Entry>;

export interface Api {
  readonly classes: ReadonlyMap<string, ClassEntry>;
  readonly globals: Members;
  /** What a mod's main file has of its own. */
  readonly modEnvironment: Members;
  /** The globals that a mod's main file has too. */
  readonly sharedGlobals: readonly string[];
  /** By the name that `require` takes. */
  readonly modules: Members;
  /** The class of each component, by the name that `AddComponent` takes. */
  readonly components: ReadonlyMap<string, ClassEntry>;
}

export function sorted<T>(entries: Iterable<[string, T]>): [string, T][] {
  return [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** `a: number, b?: string` */
export function parameterList({ parameters }: FunctionEntry): string {
  return parameters
    .map(({ name, type, isOptional }) => (type ? `${name}${isOptional ? "?" : ""}: ${type}` : name))
    .join(", ");
}
