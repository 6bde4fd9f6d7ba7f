import type { AnyFunction } from "../declarations/declare.js";

/** Something that goes on acting until it is ended: a listener, a task or a thread, for example. */
export abstract class Effect {
  /** @internal While true it does not fire. A reload pauses the old code, and may take that back. */
  paused = false;
  /** @internal What brought it about, in the delegate's terms. */
  cause: object | undefined = undefined;
  /** @internal The sets that list it: its entity's, its component's, its mod's. */
  private holders: Set<Effect>[] | undefined = [];

  constructor(
    /** @internal What reports call it, such as "listener". */ readonly kind: string,
    /** @internal The event, key or period, for reports. */ readonly subject: string | number,
    /** @internal */ readonly callback: AnyFunction,
  ) {}

  /** @internal */
  get ended(): boolean {
    return this.holders === undefined;
  }

  /** @internal Lists it in `holder` until it ends. */
  holdIn(holder: Set<Effect>): void {
    if (this.holders === undefined || holder.has(this)) return;
    holder.add(this);
    // `push` would keep room for seventeen.
    this.holders = this.holders.toSpliced(this.holders.length, 0, holder);
  }

  /** @internal Safe to call twice, and from within the callback. */
  end(): void {
    const holders = this.holders;
    if (holders === undefined) return;
    this.holders = undefined;
    for (const holder of holders) holder.delete(this);
    this.unregister();
  }

  /** Takes it out of whatever would fire it. */
  protected abstract unregister(): void;
}
