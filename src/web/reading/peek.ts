import {
  callValue,
  fromLuaString,
  index,
  LuaError,
  LuaFunction,
  LuaUserdata,
  type LuaValue,
  protect,
} from "../../vm/index.ts";
import { fieldAt, type Side } from "../../world/index.ts";

/** Reads a side's Lua. A mod can put anything anywhere, so an error while reading gives `fallback` and harms nothing. */
export function peek<Result>(side: Side, fallback: Result, read: () => Result): Result {
  const result = side.enter("tick", () => protect(read));
  return result instanceof LuaError ? fallback : result;
}

/** `object:method(...)`, or nil if there is no such method. Only for getters: a recording does not repeat these calls. */
export function ask(object: LuaValue, method: string, ...args: LuaValue[]): LuaValue {
  const getter = object instanceof LuaUserdata ? index(object, method) : fieldAt(object, method);
  return getter instanceof LuaFunction ? callValue(getter, [object, ...args])[0] : undefined;
}

export const numberIn = (value: LuaValue): number | undefined =>
  typeof value === "number" && Number.isFinite(value) ? value : undefined;

export const textIn = (value: LuaValue): string | undefined =>
  typeof value === "string" ? fromLuaString(value) : undefined;
