import type { LuaFunction } from "../functions.js";
import { lessThan } from "../operations.js";
import type { Table } from "../table.js";
import { first, isTruthy, type Value } from "../values.js";
import type { Vm } from "../vm.js";

/** Whether the table keeps its own entries, and nobody observes them. */
export function isPlain({ backing, heap, stamp }: Table): boolean {
  return backing === undefined && stamp >= heap.readFence && stamp >= heap.writeFence;
}

/**
 * A quicksort on the median of three that makes the same comparisons as 5.1's. It is not stable, so any
 * other would leave equal elements in another order, and fail differently on an inconsistent `order`.
 */
export class Sorter {
  constructor(
    private readonly vm: Vm,
    private readonly table: Table,
    private readonly order: LuaFunction | undefined,
  ) {}

  sort(from: number, to: number): void {
    for (let low = from, high = to; low < high; ) {
      this.putInOrder(low, high);
      if (high - low === 1) return;
      const middle = (low + high) >>> 1;
      if (!this.putInOrder(low, middle)) this.putInOrder(middle, high);
      if (high - low === 2) return;
      const split = this.partition(low, middle, high);
      // Only the smaller side nests.
      if (split - low < high - split) {
        this.sort(low, split - 1);
        low = split + 1;
      } else {
        this.sort(split + 1, high);
        high = split - 1;
      }
    }
  }

  /** Gives the place where the element at `middle` ends up. */
  private partition(low: number, middle: number, high: number): number {
    const pivot = this.get(middle);
    this.swap(middle, high - 1);
    let up = low;
    let down = high - 1;
    for (;;) {
      while (this.precedes(this.get(++up), pivot)) if (up > high) throw this.invalidOrder();
      while (this.precedes(pivot, this.get(--down))) if (down < low) throw this.invalidOrder();
      if (down < up) break;
      this.swap(up, down);
    }
    this.swap(high - 1, up);
    return up;
  }

  private invalidOrder() {
    return this.vm.error("invalid order function for sorting");
  }

  private precedes(a: Value, b: Value): boolean {
    const { vm, order } = this;
    vm.spend(1);
    if (order !== undefined) return isTruthy(first(vm.call(order, [a, b])));
    return typeof a === "number" && typeof b === "number" ? a < b : lessThan(vm, a, b);
  }

  /** Says whether it swapped them. */
  private putInOrder(earlier: number, later: number): boolean {
    const isReversed = this.precedes(this.get(later), this.get(earlier));
    if (isReversed) this.swap(earlier, later);
    return isReversed;
  }

  private swap(i: number, j: number): void {
    const { table } = this;
    const a = this.get(i);
    const b = this.get(j);
    if (a !== undefined && b !== undefined && this.isDirect(i) && this.isDirect(j)) {
      table.array[i - 1] = b;
      table.array[j - 1] = a;
    } else {
      table.set(i, b);
      table.set(j, a);
    }
  }

  private get(index: number): Value {
    return this.isDirect(index) ? this.table.array[index - 1] : this.table.get(index);
  }

  /** Asked each time, since `order` may change the table. */
  private isDirect(index: number): boolean {
    return index >= 1 && index <= this.table.array.length && isPlain(this.table);
  }
}
