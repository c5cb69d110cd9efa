// The instructions that make tables and closures.
import { resizeArray } from "../table/rehash.ts";
import { nils } from "../table/storage.ts";
import { LuaTable } from "../table/table.ts";
import type { LuaValue } from "../values.ts";
import { type Box, LuaClosure } from "./closure.ts";

/** Stores a batch of a constructor's list after its first `offset` items. */
export function fillList(table: LuaTable, offset: number, values: readonly LuaValue[]): void {
  if (offset + values.length > table.array.length) resizeArray(table, offset + values.length);
  const { array } = table;
  for (let at = 0; at < values.length; at++) array[offset + at] = values[at];
}

/** The implicit `arg` of a vararg function. */
export function argTable(varargs: readonly LuaValue[]): LuaTable {
  const table = LuaTable.of(varargs);
  table.room = 1;
  table.set("n", varargs.length);
  return table;
}

/** A closure of one of the functions inside `parent`, whose registers these are. */
export function capture(parent: LuaClosure, child: number, registers: readonly unknown[]): LuaClosure {
  const prototype = parent.prototype.child(child);
  const { captures } = prototype;
  // Made as compiled code makes it, so that V8 sees one kind of array.
  const upvalues: unknown[] = nils(captures.length);
  for (let at = 0; at < captures.length; at++) {
    const from = captures[at]!;
    upvalues[at] = from < 0 ? parent.upvalues[~from] : registers[from];
  }
  return new LuaClosure(prototype, upvalues as Box[], parent.env);
}
