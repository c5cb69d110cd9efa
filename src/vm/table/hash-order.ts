import { runtimeError } from "../runtime/raise.ts";
import type { LuaValue } from "../values.ts";
import type { Shape } from "./shape.ts";
import { ceilingPowerOfTwo } from "./storage.ts";
import type { LuaTable } from "./table.ts";

type Plain = string | number | boolean;

/** A table's keys in the order of traversal, and the position of each. */
interface Order {
  readonly shape: Shape;
  readonly keys: readonly LuaValue[];
  readonly positions: ReadonlyMap<LuaValue, number>;
}

/**
 * Traverses tables as PUC Lua 5.1 does, by where their keys fall in its hash part, for code that has come to count on
 * that order. It is exact for a table that was written in one constructor or grown from empty, with no key removed.
 * Keys that PUC Lua places by their address have no repeatable order there, and leave a table in the order they came.
 */
export class HashOrder {
  private readonly known = new WeakMap<LuaTable, Order>();

  /** As `LuaTable.next`. */
  next(table: LuaTable, key: LuaValue): [key: LuaValue, value: LuaValue] | undefined {
    const isInArray = (each: LuaValue): boolean =>
      Number.isInteger(each) && Number(each) > 0 && Number(each) <= table.array.length;
    const isStarting = key === undefined || isInArray(key);
    const entry = isStarting ? table.next(key) : undefined;
    if (isStarting && (entry === undefined || isInArray(entry[0]))) return entry;
    const { keys, positions } = this.orderOf(table);
    const last = isStarting ? -1 : (positions.get(key) ?? runtimeError("invalid key to 'next'"));
    for (let position = last + 1; position < keys.length; position++) {
      const value = isInArray(keys[position]) ? undefined : table.get(keys[position]);
      if (value !== undefined) return [keys[position], value];
    }
    return undefined;
  }

  private orderOf(table: LuaTable): Order {
    const { shape } = table;
    const known = this.known.get(table);
    if (known?.shape === shape && known.keys.length === shape.size) return known;
    const came = shape.keys.slice(0, shape.size);
    // Only a constructor makes the values fit exactly.
    const firstSize = table.values.length === came.length ? ceilingPowerOfTwo(came.length) : 1;
    const keys = came.every(isPlain) ? new Nodes(firstSize).filledWith(came).keys() : came;
    const order = { shape, keys, positions: new Map(keys.map((key, position) => [key, position])) };
    this.known.set(table, order);
    return order;
  }
}

function isPlain(key: LuaValue): key is Plain {
  return typeof key !== "object";
}

/** A model of the hash part. A key that finds its place taken goes to the last free one, or sends a stranger there. */
class Nodes {
  private places: (Plain | undefined)[] = [];
  private free = 0;

  constructor(size: number) {
    this.clear(size);
  }

  keys(): Plain[] {
    return this.places.filter((key) => key !== undefined);
  }

  filledWith(keys: readonly Plain[]): this {
    for (const [count, key] of keys.entries()) {
      if (count === this.places.length) {
        const earlier = this.keys().reverse();
        this.clear(2 * count);
        for (const each of earlier) this.add(each);
      }
      this.add(key);
    }
    return this;
  }

  private clear(size: number): void {
    this.places = Array.from({ length: size });
    this.free = size - 1;
  }

  private add(key: Plain): void {
    const home = this.homeOf(key);
    const resident = this.places[home];
    const staysHome = resident === undefined || this.homeOf(resident) !== home;
    if (staysHome) this.places[home] = key;
    if (resident === undefined) return;
    while (this.places[this.free] !== undefined) this.free--;
    this.places[this.free] = staysHome ? resident : key;
  }

  private homeOf(key: Plain): number {
    const size = this.places.length;
    if (typeof key !== "number") return (typeof key === "string" ? hashOf(key) : Number(key)) % size;
    const [low = 0, high = 0] = new Uint32Array(Float64Array.of(key + 0).buffer);
    return ((low + high) >>> 0) % ((size - 1) | 1);
  }
}

/** It samples at most 32 bytes, from the end. */
function hashOf(text: string): number {
  const stride = (text.length >>> 5) + 1;
  let hash = text.length;
  for (let end = text.length; end >= stride; end -= stride)
    hash ^= (hash << 5) + (hash >>> 2) + text.charCodeAt(end - 1);
  return hash >>> 0;
}
