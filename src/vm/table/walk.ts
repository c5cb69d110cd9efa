import { spend } from "../runtime/machine.ts";
import type { LuaValue } from "../values.ts";
import type { Shape } from "./shape.ts";
import { skipNils } from "./storage.ts";
import type { LuaTable } from "./table.ts";

/** A traversal that needs no look-up per step: what `for` makes of `pairs`, or of `ipairs` when `listOnly`. */
export class TableWalk {
  declare readonly table: LuaTable;
  declare key: LuaValue;
  declare value: LuaValue;
  declare private readonly listOnly: boolean;
  declare private position: number;
  /** The keys as they were when the array part was done, and how many. */
  declare private shape: Shape | undefined;
  declare private end: number;

  constructor(table: LuaTable, listOnly: boolean) {
    this.table = table;
    this.key = undefined;
    this.value = undefined;
    this.listOnly = listOnly;
    this.position = 0;
    this.shape = undefined;
    this.end = 0;
  }

  /** Moves to the next entry; false at the end. */
  step(): boolean {
    const { table } = this;
    if (this.listOnly) {
      this.key = ++this.position;
      this.value = table.get(this.position);
      return this.value !== undefined;
    }
    const shape = this.shape ?? this.stepInArray();
    if (shape === undefined) return true;
    while (this.position < this.end) {
      const slot = this.position++;
      this.key = shape.keys[slot];
      this.value = table.shape === shape ? table.values[slot] : table.get(this.key);
      if (this.value !== undefined) return true;
      spend(1);
    }
    return false;
  }

  /** Gives the shape to go on with when the array part is done. */
  private stepInArray(): Shape | undefined {
    const { array, shape } = this.table;
    const at = skipNils(array, this.position, array.length);
    if (at < array.length) {
      this.value = array[at];
      this.key = this.position = at + 1;
      return undefined;
    }
    this.position = 0;
    this.end = shape.size;
    this.shape = shape;
    return shape;
  }
}
