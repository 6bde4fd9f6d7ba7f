import type { LuaFunction } from "../functions.js";
import { lessThan } from "../operations.js";
import type { Table } from "../table.js";
import { first, isTruthy, type Value } from "../values.js";
import type { Vm } from "../vm.js";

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
    const { table } = this;
    const pivot = table.get(middle);
    this.swap(middle, high - 1);
    let up = low;
    let down = high - 1;
    for (;;) {
      while (this.precedes(table.get(++up), pivot)) if (up > high) throw this.invalidOrder();
      while (this.precedes(pivot, table.get(--down))) if (down < low) throw this.invalidOrder();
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
    return order === undefined ? lessThan(vm, a, b) : isTruthy(first(vm.call(order, [a, b])));
  }

  /** Says whether it swapped them. */
  private putInOrder(earlier: number, later: number): boolean {
    const isReversed = this.precedes(this.table.get(later), this.table.get(earlier));
    if (isReversed) this.swap(earlier, later);
    return isReversed;
  }

  private swap(i: number, j: number): void {
    const { table } = this;
    const held = table.get(i);
    table.set(i, table.get(j));
    table.set(j, held);
  }
}
