import type { Vm } from "../vm.js";

const PIECES_PER_BATCH = 512;

/** Builds a string within the limits. */
export class StringBuilder {
  private done = "";
  private readonly batch: string[] = [];
  private length = 0;

  constructor(private readonly vm: Vm) {}

  add(piece: string): void {
    if (piece === "") return;
    this.length += piece.length;
    if (this.length > this.vm.limits.stringLength) this.vm.allocateString(this.length);
    if (this.batch.push(piece) < PIECES_PER_BATCH) return;
    this.finish();
    this.batch.length = 0;
  }

  /** Joins in batches, since a rope of short pieces takes many times the memory that it is counted for. */
  finish(): string {
    this.vm.allocateString(this.length - this.done.length);
    this.done += this.batch.join("");
    return this.done;
  }
}
