import {
  callValue,
  HostFunction,
  LuaFunction,
  type LuaResults,
  LuaTable,
  type LuaValue,
  raise,
} from "../../vm/index.ts";
import type { Side } from "../side.ts";

type Run = LuaFunction["run"];

/** A global table that the game's scripts are known to define. */
export function globalTable({ vm }: Side, name: string): LuaTable {
  const table = vm.globals.get(name);
  return table instanceof LuaTable ? table : raise(`these game scripts define no table '${name}'`);
}

/** How many entries a table has. Anything else has none. */
export function sizeOf(table: LuaValue): number {
  return table instanceof LuaTable ? Array.from(table.entries()).length : 0;
}

/** Calls a global function that the game's scripts are known to define. */
export function callGlobal({ vm }: Side, name: string, ...args: LuaValue[]): readonly LuaValue[] {
  return callValue(vm.globals.get(name) ?? raise(`these game scripts define no function '${name}'`), args);
}

/**
 * Puts `replacement` in the place of a function. Under mods, use it only on the engine's functions: mods reach into
 * the upvalues of the game's own, and would not find them behind a wrapper.
 */
export function intercept(
  table: LuaTable,
  name: string,
  replacement: (original: Run, ...args: LuaValue[]) => LuaResults,
): void {
  const original = table.get(name);
  if (!(original instanceof LuaFunction)) raise(`these game scripts define no function '${name}'`);
  const run: Run = (...args) => original.run(...args);
  table.set(name, new HostFunction(name, (...args) => replacement(run, ...args)));
}

/** A metatable with these functions. */
export function metatableWith(functions: Readonly<Record<string, Run>>): LuaTable {
  const metatable = new LuaTable();
  for (const [name, run] of Object.entries(functions)) metatable.set(name, new HostFunction(name, run));
  return metatable;
}
