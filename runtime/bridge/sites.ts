// Hooks reach a host's class through a dispatcher in the place of each method. The class is the whole process's,
// so this is the one place where runtimes meet.

import { Vm } from "../vm/vm.js";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A runtime, as a site sees it. */
export interface Claimant {
  readonly vm: Vm;
  /** The sites on which it has hooks now, each with the way to them. */
  readonly hooked: Map<Site, (self: unknown, args: unknown[]) => unknown>;
  /** A call that it had a hook for went to no runtime. */
  missed(site: Site): void;
}

const SITES = new WeakMap<object, Map<string, Site>>();
const DECLARERS = new WeakMap<object, Claimant[]>();
/** Weak, since a host's object may outlive any number of runtimes. */
const SEEN_BY = new WeakMap<object, WeakRef<Claimant>[]>();
const NOBODY: readonly never[] = [];
/** The object has no maker yet while its constructor runs. */
let construction: { readonly maker: Claimant; readonly prototype: object } | undefined;

/** A subclass's private fields land on the object that it is given. */
export class Carrier {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is what puts a subclass's fields on `object`
    return object;
  }
}

class Made extends Carrier {
  readonly #maker: Claimant;

  constructor(object: object, maker: Claimant) {
    super(object);
    this.#maker = maker;
  }

  static by(object: object): Claimant | undefined {
    if (#maker in object) return object.#maker;
    const isUnderWay = construction !== undefined && Object.getPrototypeOf(object) === construction.prototype;
    return isUnderWay ? construction?.maker : undefined;
  }
}

export const makerOf = Made.by;

/** Constructs an object that belongs to that runtime's world. */
export function make(maker: Claimant, type: new (...args: unknown[]) => object, args: unknown[]): object {
  const outer = construction;
  construction = { maker, prototype: type.prototype };
  let object: object;
  try {
    object = maker.vm.within(() => new type(...args));
  } finally {
    construction = outer;
  }
  return Made.by(object) === undefined && Object.isExtensible(object) ? new Made(object, maker) : object;
}

/** For a class that the runtime has not declared, its hooks reach only the objects that it has made or seen. */
export function noteSeen(object: object, claimant: Claimant): void {
  const others = SEEN_BY.get(object)?.filter((other) => (other.deref() ?? claimant) !== claimant) ?? [];
  SEEN_BY.set(object, [...others, new WeakRef(claimant)]);
}

/** The live runtimes that have declared the class with this prototype. */
export function declarersOf(holder: object): Claimant[] {
  if (!DECLARERS.has(holder)) DECLARERS.set(holder, []);
  return DECLARERS.get(holder) as Claimant[];
}

function hasDeclaredBase(running: Vm, holder: object): boolean {
  const base = Object.getPrototypeOf(holder);
  return (
    base !== null && (DECLARERS.get(base)?.some(({ vm }) => vm === running) || hasDeclaredBase(running, base))
  );
}

/** One method of one prototype, class or object, while a dispatcher stands in its place. */
export class Site {
  /** How many runtimes have hooks here. */
  hooks = 0;
  private users = 0;
  private readonly replaced: PropertyDescriptor | undefined;
  private readonly dispatcher: Method;

  private constructor(
    readonly holder: object,
    readonly name: string,
    private readonly declarers: readonly Claimant[],
  ) {
    this.replaced = Object.getOwnPropertyDescriptor(holder, name);
    const original = methodUnder(holder, name);
    const site = this;
    // V8 inlines this and the method together, as long as it stays this small.
    this.dispatcher = function (...args) {
      return site.hooks === 0 ? original.apply(this, args) : site.dispatch(this, args, original);
    };
    const { length = 0 } = (Reflect.get(holder, name) ?? {}) as { length?: number };
    Object.defineProperties(this.dispatcher, { name: { value: name }, length: { value: length } });
    Object.defineProperty(holder, name, {
      writable: true,
      configurable: true,
      ...this.replaced,
      value: this.dispatcher,
    });
  }

  /** Puts a dispatcher there until the last user closes it. Nothing if the method cannot be replaced. */
  static open(holder: object, name: string, declarers: readonly Claimant[]): Site | undefined {
    const sites = SITES.get(holder) ?? new Map<string, Site>();
    const site =
      sites.get(name) ?? (isWritable(holder, name) ? new Site(holder, name, declarers) : undefined);
    if (!site) return undefined;
    SITES.set(holder, sites.set(name, site));
    site.users++;
    return site;
  }

  /** The property as it is without any dispatcher. */
  static ownProperty(holder: object, name: string): PropertyDescriptor | undefined {
    const site = SITES.get(holder)?.get(name);
    return site ? site.replaced : Object.getOwnPropertyDescriptor(holder, name);
  }

  close(): void {
    const { holder, name, replaced } = this;
    if (--this.users > 0) return;
    SITES.get(holder)?.delete(name);
    // What the host has put there since stays.
    if (Object.getOwnPropertyDescriptor(holder, name)?.value !== this.dispatcher) return;
    if (replaced) Reflect.defineProperty(holder, name, replaced);
    else Reflect.deleteProperty(holder, name);
  }

  private dispatch(self: unknown, args: unknown[], original: Method): unknown {
    const { holder } = this;
    // A static method is its class's, whichever subclass it is called on.
    const object = typeof holder !== "function" && typeof self === "object" && self !== null ? self : holder;
    const hooked = this.claimantFor(object)?.hooked.get(this);
    return hooked ? hooked(self, args) : original.apply(self, args);
  }

  /** The runtime that is running, if the call can be its; else the object's maker; else the only one there is. */
  private claimantFor(object: object): Claimant | undefined {
    const { declarers } = this;
    const { running } = Vm;
    for (const declarer of declarers) if (declarer.vm === running) return declarer;
    // One that has declared only a base of this class has no hooks here, but the call is still its own.
    if (running && declarers.length > 0 && hasDeclaredBase(running, this.holder)) return undefined;
    const maker = Made.by(object);
    if (maker && (running === undefined || maker.vm === running) && declarers.length === 0) return maker;
    const seers = SEEN_BY.get(object)?.flatMap((seer) => seer.deref() ?? []) ?? NOBODY;
    for (const seer of seers) if (seer.vm === running) return seer;
    if (declarers.length === 1) return declarers[0];
    if (maker) return maker;
    const candidates = declarers.length > 0 || running ? declarers : seers.filter(({ vm }) => !vm.isClosed);
    if (candidates.length === 1) return candidates[0];
    for (const candidate of candidates) if (candidate.hooked.has(this)) candidate.missed(this);
    return undefined;
  }
}

/** Calls what the holder has under that name without its own dispatcher. A base's dispatcher still gets the call. */
export function methodUnder(holder: object, name: string): Method {
  const own = Site.ownProperty(holder, name)?.value;
  if (typeof own === "function") return own;
  const base = Object.getPrototypeOf(holder) ?? {};
  return function (...args) {
    return base[name]?.apply(this, args);
  };
}

/** Whether that name leads to a function, dispatchers apart. */
export function hasMethod(holder: object | null, name: string): boolean {
  if (holder === null) return false;
  const own = Site.ownProperty(holder, name);
  return own ? typeof own.value === "function" : hasMethod(Object.getPrototypeOf(holder), name);
}

export function isWritable(holder: object, name: string): boolean {
  // A module's exports claim to be writable.
  if (Reflect.get(holder, Symbol.toStringTag) === "Module") return false;
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own ? own.writable === true : Object.isExtensible(holder);
}

export const UNWRITABLE = "the host's object is frozen, or is a module, whose exports cannot be replaced";
