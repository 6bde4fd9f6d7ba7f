// Which runtime made a host's object, and which have seen it.

import type { Claimant } from "./sites.js";

const SEEN_BY = new WeakMap<object, Seers>();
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

/** The runtimes that have seen an object. It holds them weakly, since a host's object may outlive any number. */
class Seers {
  private readonly references: WeakRef<Claimant>[];
  private held: Claimant[] | undefined;

  constructor(claimants: Claimant[]) {
    this.references = claimants.map((claimant) => new WeakRef(claimant));
  }

  get living(): Claimant[] {
    return this.references.flatMap((reference) => reference.deref() ?? []);
  }

  /** `living`, for calls. `deref` is slow, and keeps its target until the end of the job anyway. */
  get claimants(): Claimant[] {
    if (!this.held)
      queueMicrotask(() => {
        this.held = undefined;
      });
    this.held ??= this.living;
    return this.held;
  }
}

/** For a class that the runtime has not declared, its hooks reach only the objects that it has made or seen. */
export function noteSeen(object: object, claimant: Claimant): void {
  const others = SEEN_BY.get(object)?.living.filter((other) => other !== claimant) ?? [];
  SEEN_BY.set(object, new Seers([...others, claimant]));
}

export function seersOf(object: object): readonly Claimant[] {
  return SEEN_BY.get(object)?.claimants ?? NOBODY;
}
