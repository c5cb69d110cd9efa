import { spend } from "../runtime/machine.ts";
import { libraryError } from "../runtime/raise.ts";
import type { LuaTable } from "../table/table.ts";
import type { LuaValue } from "../values.ts";

const COMPARISON_COST = 4;

/**
 * Quicksort on the median of three. It compares and swaps in the order that PUC Lua's does, because the sort is not
 * stable: where equal items end up, and what an invalid order function does, both show.
 */
export class Sorter {
  constructor(
    private readonly table: LuaTable,
    private readonly less: (a: LuaValue, b: LuaValue) => boolean,
  ) {}

  sort(first: number, last: number): void {
    for (let low = first, high = last; low < high; ) {
      spend((high - low) * COMPARISON_COST);
      const middle = this.orderThree(low, high);
      if (high - low < 3) return;
      const split = this.partition(low, middle, high);
      // Recursing into the smaller side keeps the depth logarithmic.
      if (split - low < high - split) {
        this.sort(low, split - 1);
        low = split + 1;
      } else {
        this.sort(split + 1, high);
        high = split - 1;
      }
    }
  }

  private swap(a: number, b: number): void {
    const { table } = this;
    const held = table.get(a);
    table.set(a, table.get(b));
    table.set(b, held);
  }

  /** Swaps two items if they are out of order, and says whether it did. */
  private order(before: number, after: number): boolean {
    const swapped = this.less(this.table.get(after), this.table.get(before));
    if (swapped) this.swap(before, after);
    return swapped;
  }

  private orderThree(low: number, high: number): number {
    const middle = (low + high) >>> 1;
    this.order(low, high);
    if (high - low > 1 && !this.order(low, middle)) this.order(middle, high);
    return middle;
  }

  /** Gives where the pivot ends up. */
  private partition(low: number, middle: number, high: number): number {
    const { table, less } = this;
    const pivot = table.get(middle);
    this.swap(middle, high - 1);
    for (let up = low, down = high - 1; ; ) {
      while (less(table.get(++up), pivot)) if (up > high) libraryError("invalid order function for sorting");
      while (less(pivot, table.get(--down))) if (down < low) libraryError("invalid order function for sorting");
      this.swap(up, down < up ? high - 1 : down);
      if (down < up) return up;
    }
  }
}
