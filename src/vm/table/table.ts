import type { LuaValue } from "../values.ts";

/** A Lua table. Every method is raw: none consults the metatable. */
export class LuaTable {
  metatable: LuaTable | undefined = undefined;
  view: object | undefined = undefined;
  private readonly map = new Map<LuaValue, LuaValue>();

  /** A list of these values, from index 1. */
  static of(values: readonly LuaValue[]): LuaTable {
    const table = new LuaTable();
    for (const [index, value] of values.entries()) table.set(index + 1, value);
    return table;
  }

  get(key: LuaValue): LuaValue {
    return this.map.get(key);
  }

  set(key: LuaValue, value: LuaValue): void {
    this.map.set(key, value);
  }

  length(): number {
    let length = 0;
    while (this.get(length + 1) !== undefined) length++;
    return length;
  }

  /** The entry after `key`, or the first for nil; `undefined` at the end. */
  next(key: LuaValue): [key: LuaValue, value: LuaValue] | undefined {
    const all = [...this.entries()];
    return all[all.findIndex(([other]) => other === key) + 1];
  }

  *entries(): Generator<[key: LuaValue, value: LuaValue]> {
    for (const entry of this.map) if (entry[1] !== undefined) yield entry;
  }
}
