import { LuaFunction, LuaTable, LuaThread } from "../core.ts";
import { toLua } from "./convert.ts";

/** Lua's truth: `0` and `""` are true. */
export function truthy<T>(value: T): value is Exclude<T, undefined | false> {
  return value !== undefined && value !== false;
}

/** Lua's `value or fallback`. Unlike `??`, it also replaces `false`. */
export function or<T, U>(value: T, fallback: U): Exclude<T, undefined | false> | U {
  return truthy(value) ? value : fallback;
}

/** Lua's `%`, which takes the divisor's sign. */
export function modulo(dividend: number, divisor: number): number {
  return dividend - Math.floor(dividend / divisor) * divisor;
}

export type LuaTypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";

/** Lua's `type`, of a view or a raw value. */
export function luaType(value: unknown): LuaTypeName {
  const raw = toLua(value);
  if (raw === undefined) return "nil";
  if (typeof raw !== "object") return typeof raw as "boolean" | "number" | "string";
  if (raw instanceof LuaTable) return "table";
  if (raw instanceof LuaFunction) return "function";
  return raw instanceof LuaThread ? "thread" : "userdata";
}
