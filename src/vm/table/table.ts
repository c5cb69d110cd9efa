import { allocate, BYTES, spend } from "../runtime/machine.ts";
import { runtimeError } from "../runtime/raise.ts";
import { type Epoch, type Guarded, present, touch, type Undo } from "../snapshot/epoch.ts";
import type { LuaValue } from "../values.ts";
import { rehash } from "./rehash.ts";
import { EMPTY_SHAPE, type Shape } from "./shape.ts";
import { TableWalk } from "./walk.ts";
import { copied, EMPTY, resized, skipNils } from "./storage.ts";

/** What a step of `entries`, or of a search in the hash part, takes from the budget. */
const STEP_COST = 6;
/** Compiled code adds names by itself, and so only other keys take from the budget. */
const NEW_KEY_COST = 32;

/**
 * A Lua table. Every method is raw: none consults the metatable.
 *
 * The array part has the size that PUC Lua's would have, holes included, because that size decides what `#` gives.
 * Traversal takes the array part first, then the other keys in the order they came.
 */
export class LuaTable implements Guarded {
  /** @internal */
  declare shape: Shape;
  /** @internal The shape's id, one memory access nearer. */
  declare shapeId: number;
  /** @internal The hash part's values, by slot. */
  declare values: LuaValue[];
  /** @internal */
  declare array: LuaValue[];
  /** @internal How many more keys PUC Lua's hash part would take before a rehash. */
  declare room: number;
  /** @internal The last census that saw it. */
  declare seen: number;
  /** @internal */
  declare epoch: Epoch;
  declare readonly metatable: LuaTable | undefined;
  declare view: object | undefined;

  constructor(shape: Shape = EMPTY_SHAPE, values: LuaValue[] = EMPTY, array: LuaValue[] = EMPTY, room = 0) {
    this.shapeId = shape.id;
    this.epoch = present.epoch;
    this.values = values;
    this.metatable = undefined;
    this.array = array;
    this.shape = shape;
    this.room = room;
    this.seen = 0;
    this.view = undefined;
    allocate(BYTES.table + BYTES.slot * (values.length + array.length));
  }

  /** A list of these values, from index 1. */
  static of(values: readonly LuaValue[]): LuaTable {
    return new LuaTable(EMPTY_SHAPE, EMPTY, resized(values, values.length));
  }

  get(key: LuaValue): LuaValue {
    if (typeof key === "number" && (key | 0) === key && key > 0 && key <= this.array.length) return this.array[key - 1];
    const slot = this.shape.slotOf(key);
    return slot < 0 ? undefined : this.values[slot];
  }

  set(key: LuaValue, value: LuaValue): void {
    touch(this);
    if (typeof key === "number" && (key | 0) === key && key > 0 && key <= this.array.length) {
      this.array[key - 1] = value;
      return;
    }
    const slot = this.shape.slotOf(key);
    if (slot >= 0) this.values[slot] = value;
    else this.add(key, value);
  }

  setMetatable(metatable: LuaTable | undefined): void {
    touch(this);
    (this as { metatable: LuaTable | undefined }).metatable = metatable;
  }

  /** @internal */
  save(): Undo {
    const { shape, room, metatable } = this;
    const [values, array] = [copied(this.values), copied(this.array)];
    shape.isSaved = true;
    return () => {
      this.shape = shape;
      this.shapeId = shape.id;
      this.room = room;
      (this as { metatable: LuaTable | undefined }).metatable = metatable;
      this.values = copied(values);
      this.array = copied(array);
    };
  }

  /** A border: `#table`. */
  length(): number {
    const { array } = this;
    let high = array.length;
    let low = 0;
    if (high === 0 || array[high - 1] !== undefined) return this.shape.mixed ? this.borderPast(high) : high;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (array[middle - 1] === undefined) high = middle;
      else low = middle;
    }
    return low;
  }

  /** The entry after `key`, or the first for nil; `undefined` at the end. */
  next(key: LuaValue): [key: LuaValue, value: LuaValue] | undefined {
    const { array, shape, values } = this;
    let slot = 0;
    if (key === undefined || (typeof key === "number" && (key | 0) === key && key > 0 && key <= array.length)) {
      const at = skipNils(array, key ?? 0, array.length);
      if (at < array.length) return [at + 1, array[at]];
    } else slot = shape.slotOf(key) + 1 || runtimeError("invalid key to 'next'");
    slot = skipNils(values, slot, shape.size);
    return slot < shape.size ? [shape.keys[slot], values[slot]] : undefined;
  }

  /** Every entry. Entries may be changed, cleared and added meanwhile; an added one may or may not be visited. */
  *entries(): Generator<[key: LuaValue, value: LuaValue]> {
    for (const walk = new TableWalk(this, false); walk.step(); spend(STEP_COST)) yield [walk.key, walk.value];
  }

  /** @internal Stores the value of the key that `shape` has beyond the table's own. */
  append(shape: Shape, value: LuaValue): void {
    const slot = shape.size - 1;
    if (slot >= this.values.length) {
      allocate(BYTES.slot * (slot + 4));
      this.values = resized(this.values, slot < 4 ? 4 : slot * 2);
    }
    this.values[slot] = value;
    this.shape = shape;
    this.shapeId = shape.id;
  }

  /** @internal Sets a key that the table lacks. */
  add(key: LuaValue, value: LuaValue): void {
    if (key === undefined) runtimeError("table index is nil");
    if (Number.isNaN(key)) runtimeError("table index is NaN");
    // PUC Lua makes room even for a nil, which for an index can change the size of the array part.
    if (value === undefined && typeof key !== "number") return;
    if (typeof key !== "string") spend(NEW_KEY_COST);
    if (this.room === 0 && rehash(this, key)) return this.set(key, value);
    this.room--;
    allocate(BYTES.key);
    this.append(this.shape.with(key, false), value);
  }

  /** The border when the array part is full, and the list may go on in the hash part. */
  private borderPast(size: number): number {
    let low = size;
    let high = size + 1;
    while (this.get(high) !== undefined) {
      spend(2 * STEP_COST);
      low = high;
      high *= 2;
      if (high < 2 ** 31) continue;
      for (low = 0; this.get(low + 1) !== undefined; low++) spend(STEP_COST);
      return low;
    }
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.get(middle) === undefined) high = middle;
      else low = middle;
    }
    return low;
  }
}
