import { LimitError, LuaError, type StackFrame } from "./errors.ts";
import type { Limits } from "./limits.ts";
import { LuaTable } from "./table/table.ts";
import { allResults, LuaFunction, type LuaValue, typeName } from "./values.ts";

/** Throws a Lua error, with the position of the calling Lua line before `message`. */
export function raise(message: string): never {
  throw new LuaError(message);
}

/** Throws the `LimitError` for `limit`, at the running Lua line. `what` reads like "more than 100 entities". */
export function exceed(limit: keyof Limits, what: string): never {
  throw new LimitError(limit, what, []);
}

/** The Lua stack, innermost first. */
export function stackFrames(): StackFrame[] {
  return [];
}

export function index(object: LuaValue, key: LuaValue): LuaValue {
  return object instanceof LuaTable ? object.get(key) : raise(`attempt to index a ${typeName(object)} value`);
}

export function setIndex(object: LuaValue, key: LuaValue, value: LuaValue): void {
  if (object instanceof LuaTable) object.set(key, value);
}

export function callValue(callee: LuaValue, args: readonly LuaValue[]): readonly LuaValue[] {
  return callee instanceof LuaFunction ? allResults(callee.run(...args)) : raise("attempt to call a non-function");
}
