import type { Vm } from "../vm.js";

const PIECES_PER_BATCH = 512;
/** V8 copies a shorter string whole, and so makes neither a rope nor a view of it. */
const SHORTEST_ROPE = 13;

/** Builds a string within the limits. */
export class StringBuilder {
  private done = "";
  private batch = "";
  private pieces = 0;

  constructor(private readonly vm: Vm) {}

  add(piece: string): void {
    const length = this.done.length + this.batch.length + piece.length;
    if (length > this.vm.limits.stringLength) this.vm.allocateString(length);
    this.batch += piece;
    if (++this.pieces % PIECES_PER_BATCH === 0) this.finish();
  }

  /** Copies each batch, since a rope, or a view of a longer string, holds far more than it is counted for. */
  finish(): string {
    const { batch } = this;
    this.vm.allocateString(batch.length);
    this.done += batch.length < SHORTEST_ROPE ? batch : ` ${batch}`.slice(1);
    this.batch = "";
    return this.done;
  }
}
