/**
 * What a class shows to scripts. Its script class, argument checks, editor definitions and reference page
 * all come from here, and a member that is not listed cannot be reached.
 *
 * A type is `any`, `number`, `string`, `boolean`, `function`, `table`, `T[]`, `Map<K, V>`, a declared class's
 * name, or a union of these; `T?` may be nil. A signature is `(name: T, other?: T, ...rest: T): R1, R2`.
 * With several results the function returns a tuple, and with `...R` an array of any length.
 * Any entry may end in ` // a description`.
 */
export interface ClassDeclaration<T = Record<string, unknown>> {
  name: string;
  doc?: string;
  /** The name under which `require` finds the class, such as `components/armor`. */
  module?: string;
  /** The constructor's signature. Without one, scripts cannot make instances. */
  construct?: string;
  /** Plain properties and accessors. A function in a field is called without `self`. */
  fields?: { [Name in keyof T]?: string };
  /** All of these can be hooked. One that the class lacks (`OnSave?()`) is there for scripts to supply. */
  methods?: { [Name in keyof T]?: string };
  /** Methods that need only `this.world`, which scripts may therefore call with anything as `self`. */
  selfless?: readonly (keyof T & string)[];
  /** Whether a call of the method changes the object. */
  changes?: { [Name in keyof T]?: boolean };
  /** Functions of the class itself, which take no `self`. */
  statics?: Record<string, string>;
  /** Operators, each naming the declared method that does it. */
  operators?: { [Name in Operator]?: keyof T & string };
  /** Small and short-lived, made with `new`: native callers do not reach hooks on it. */
  lightweight?: boolean;
  /** To scripts it and its base are one class, so it has no `_base` of that name. */
  replacesBase?: boolean;
  /** Set when the class only holds state: says which effect is missing. */
  stateOnly?: string;
}

export type Operator = "add" | "sub" | "mul" | "div" | "unm" | "eq" | "tostring";

/** A class with `static api = declareClass(...)`. It inherits the members that its base classes declare. */
export interface NativeClass<T extends object = object, Args extends unknown[] = never> {
  new (...args: Args): T;
  readonly prototype: T;
  readonly api: ClassDeclaration;
}

export type AnyFunction = (...args: never[]) => unknown;

export type DeclaredFunction<F extends AnyFunction = AnyFunction> = F & { readonly signature: string };

/** Declares a class, checking the member names against it. */
export function declareClass<T>(declaration: ClassDeclaration<T>): ClassDeclaration {
  return declaration as ClassDeclaration;
}

/** Gives a function a signature, and with it argument checks, several results and editor definitions. */
export function declareFunction<F extends AnyFunction>(signature: string, fn: F): DeclaredFunction<F> {
  return Object.assign(fn, { signature });
}
