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
  /** Methods that the class lacks, and that only mods supply. `runtime.declare` refuses any other that it lacks. */
  optional?: readonly (keyof T & string)[];
  /** Methods that need only `this.world`, which scripts may therefore call with anything as `self`. */
  selfless?: readonly (keyof T & string)[];
  /** Whether a call of the method changes the object. */
  changes?: { [Name in keyof T]?: boolean };
  /** Members of the class itself: a signature for a function, which takes no `self`, or a type for a field. */
  statics?: Record<string, string>;
  /** Operators, each naming the declared method that does it. */
  operators?: { [Name in Operator]?: keyof T & string };
  /** Small and short-lived, made with `new`: native callers do not reach hooks on it. */
  lightweight?: boolean;
  /** To scripts it and its base are one class, so it has no `_base` of that name. */
  replacesBase?: boolean;
  /** @internal One of moonhook's own classes. */
  builtIn?: boolean;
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

/** A class that carries its declaration, or one that `runtime.declare` has opened. */
export type Constructor<T extends object, Args extends unknown[]> =
  NativeClass<T, Args> | (new (...args: Args) => T);

type SignatureText = `(${string})${string}`;
type MethodNames<T> = {
  [Name in keyof T]-?: NonNullable<T[Name]> extends AnyFunction ? Name : never;
}[keyof T];
/** With no names, a mapped type is `{}`, which takes any key. */
type Entries<Names extends PropertyKey, Text> = [Names] extends [never]
  ? Record<string, never>
  : { [Name in Names]?: Text | Inherited<Name> };
/** A declaration that leaves out `toString` still has it, from `Object`. */
type Inherited<Name> = Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never;

/** What `runtime.declare` takes for a class whose objects are `T`, and whose own members are `Statics`. */
export interface CheckedDeclaration<T, Statics>
  extends Omit<ClassDeclaration<T>, "construct" | "fields" | "methods" | "statics"> {
  construct?: SignatureText;
  fields?: Entries<keyof T, string>;
  methods?: Entries<MethodNames<T>, SignatureText>;
  statics?: {
    [Name in keyof Statics]?: Statics[Name] extends AnyFunction ? SignatureText | Inherited<Name> : string;
  };
}

/** A class or a constructor function whose objects are `T`. Its constructor may be private or abstract. */
export type ClassOf<T> = { readonly prototype: T; readonly length: number; readonly apply: AnyFunction };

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
