// Hooks reach a host's class through a dispatcher in the place of each method. The class is the whole process's,
// so this is the one place where runtimes meet.

import { Vm } from "../vm/vm.js";
import { makerOf, seersOf } from "./origins.js";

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
  private hooks = 0;
  private users = 0;
  private readonly replaced: PropertyDescriptor | undefined;
  private readonly original: Method;
  private readonly dispatcher: Method;
  /** The prototype of the dispatcher's route. V8 takes a prototype's property for a constant, until it is deleted. */
  private readonly routes: { destination?: Method };

  private constructor(
    readonly holder: object,
    readonly name: string,
    private readonly declarers: readonly Claimant[],
  ) {
    this.replaced = Object.getOwnPropertyDescriptor(holder, name);
    this.original = methodUnder(holder, name);
    this.routes = { destination: this.original };
    const route: Required<typeof this.routes> = Object.create(this.routes);
    // All dispatchers share what V8 learns of this code, so a branch or `apply` here would slow every one of them.
    this.dispatcher = function (...args) {
      return Reflect.apply(route.destination, this, args);
    };
    const { length = 0 } = (Reflect.get(holder, name) ?? {}) as { length?: number };
    Object.defineProperties(this.dispatcher, { name: { value: name }, length: { value: length } });
    Object.defineProperty(holder, name, {
      writable: true,
      configurable: true,
      ...this.replaced,
      value: this.dispatcher,
    });
    refresh(holder);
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

  /** Whether the host has put another function in the place of a dispatcher. */
  static isDisplaced(holder: object, name: string): boolean {
    const site = SITES.get(holder)?.get(name);
    return site !== undefined && Object.getOwnPropertyDescriptor(holder, name)?.value !== site.dispatcher;
  }

  /** A runtime has got its first hook here, or lost its last. */
  count(change: 1 | -1): void {
    const site = this;
    function hooked(this: unknown, ...args: unknown[]): unknown {
      return site.dispatch(this, args);
    }
    this.hooks += change;
    Reflect.deleteProperty(this.routes, "destination");
    this.routes.destination = this.hooks > 0 ? hooked : this.original;
  }

  close(): void {
    const { holder, name, replaced } = this;
    if (--this.users > 0) return;
    SITES.get(holder)?.delete(name);
    // What the host has put there since stays.
    if (Object.getOwnPropertyDescriptor(holder, name)?.value !== this.dispatcher) return;
    if (replaced) Reflect.defineProperty(holder, name, replaced);
    else Reflect.deleteProperty(holder, name);
    refresh(holder);
  }

  private dispatch(self: unknown, args: unknown[]): unknown {
    const { holder, original } = this;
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
    const maker = makerOf(object);
    if (maker && (running === undefined || maker.vm === running) && declarers.length === 0) return maker;
    if (declarers.length === 1 && !running) return declarers[0];
    const seers = seersOf(object);
    for (const seer of seers) if (seer.vm === running) return seer;
    if (declarers.length === 1) return declarers[0];
    if (maker) return maker;
    if (declarers.length === 0 && seers.length === 1) return running ? undefined : seers[0];
    const candidates = declarers.length > 0 || running ? declarers : seers.filter(({ vm }) => !vm.isClosed);
    if (candidates.length === 1) return candidates[0];
    for (const candidate of candidates) if (candidate.hooked.has(this)) candidate.missed(this);
    return undefined;
  }
}

const PASSING = Symbol("passing");

/** V8 inlines no method that was overwritten, until a deletion has it lay that prototype out anew. */
function refresh(holder: object): void {
  if (Object.hasOwn(holder, "constructor") && Reflect.defineProperty(holder, PASSING, { configurable: true }))
    Reflect.deleteProperty(holder, PASSING);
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
