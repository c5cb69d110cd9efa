import { allocate, BYTES } from "../runtime/machine.ts";
import type { LuaValue } from "../values.ts";
import { filled } from "./filled.ts";
import { EMPTY_SHAPE } from "./shape.ts";
import { ceilingPowerOfTwo, EMPTY, resized } from "./storage.ts";
import type { LuaTable } from "./table.ts";

const MAX_ARRAY_BITS = 26;
/** A table of strings keeps this many cleared keys, and so its shape: objects often clear a field and set it again. */
const KEPT_CLEARED_KEYS = 8;

const isIndex = (key: LuaValue): key is number =>
  typeof key === "number" && (key | 0) === key && key > 0 && key <= 1 << MAX_ARRAY_BITS;

function countValues(values: readonly LuaValue[]): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== undefined) count++;
  return count;
}

/** Lua's rule: the largest power of two that the indexes, with the new key, fill more than half of. */
function bestArraySize({ array, shape, values }: LuaTable, key: LuaValue): number {
  if (!shape.mixed) {
    if (array.length === 0) return key === 1 ? 1 : 0;
    if (key === array.length + 1 && !array.includes(undefined)) return ceilingPowerOfTwo(key);
  }
  const byBits = filled(MAX_ARRAY_BITS + 1, 0);
  const count = (index: number): number => byBits[32 - Math.clz32(index - 1)]!++;
  if (isIndex(key)) count(key);
  for (let at = 0; at < array.length; at++) if (array[at] !== undefined) count(at + 1);
  for (let slot = 0; slot < shape.size; slot++) {
    const other = shape.keys[slot];
    if (isIndex(other) && values[slot] !== undefined) count(other);
  }
  let best = 0;
  for (let bits = 0, total = 0; bits <= MAX_ARRAY_BITS; bits++) {
    total += byBits[bits]!;
    if (total > (1 << bits) / 2) best = 1 << bits;
  }
  return best;
}

/** Gives the array part another size, and moves the entries that change parts. The hash part's slots stay. */
export function resizeArray(table: LuaTable, size: number): void {
  const { array, shape, values } = table;
  allocate(BYTES.slot * size);
  table.array = size === 0 ? EMPTY : resized(array, size);
  for (let slot = 0; shape.mixed && slot < shape.size; slot++) {
    const key = shape.keys[slot];
    if (!isIndex(key) || key <= array.length || key > size) continue;
    table.array[key - 1] = values[slot];
    values[slot] = undefined;
  }
  for (let at = size; at < array.length; at++) {
    if (array[at] === undefined) continue;
    const slot = table.shape.slotOf(at + 1);
    if (slot >= 0) table.values[slot] = array[at];
    else table.append(table.shape.with(at + 1, false), array[at]);
  }
}

function dropClearedKeys(table: LuaTable): void {
  const { shape, values } = table;
  table.shape = EMPTY_SHAPE;
  table.shapeId = EMPTY_SHAPE.id;
  table.values = EMPTY;
  for (let slot = 0; slot < shape.size; slot++) {
    if (values[slot] !== undefined) table.append(table.shape.with(shape.keys[slot], false), values[slot]);
  }
}

/** Makes room for a new key when the hash part is full. Says whether the key now belongs in the array part. */
export function rehash(table: LuaTable, key: LuaValue): boolean {
  const size = bestArraySize(table, key);
  if (size !== table.array.length) resizeArray(table, size);
  const inArray = isIndex(key) && key <= size;
  const live = countValues(table.values);
  const cleared = table.shape.size - live;
  if (cleared > (table.shape.mixed ? 0 : Math.max(live, KEPT_CLEARED_KEYS))) dropClearedKeys(table);
  // A large table whose keys come and go gets spare room, or it would be rehashed for each one.
  const spare = cleared > 0 ? (live > KEPT_CLEARED_KEYS ? 2 * live : 0) + (size >> 4) : 0;
  table.room = ceilingPowerOfTwo(inArray ? live : live + 1) - live + spare;
  return inArray;
}
