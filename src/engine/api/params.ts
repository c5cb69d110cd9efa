import {
  checkFunction,
  checkNumber,
  checkString,
  checkTable,
  type LuaFunction,
  type LuaTable,
  type LuaValue,
} from "../../vm/index.ts";

/** An argument as the manual shows it. `type` is in LuaLS's notation, and the name `...` takes all that are left. */
export interface ArgumentInfo {
  readonly name: string;
  readonly type: string;
  readonly optional: boolean;
}

export interface Param<T> extends ArgumentInfo {
  /** Checks and converts a value, or raises Lua's "bad argument". `position` counts from 1, self included. */
  read(value: LuaValue, position: number): T;
}

export function paramType<T>(type: string, read: Param<T>["read"]): (name: string) => Param<T> {
  return (name) => ({ name, type, optional: false, read });
}

export function optional<T>(param: Param<T>): Param<T | undefined>;
export function optional<T>(param: Param<T>, fallback: T): Param<T>;
export function optional<T>(param: Param<T>, fallback?: T): Param<T | undefined> {
  return {
    ...param,
    optional: true,
    read: (value, position) => (value === undefined ? fallback : param.read(value, position)),
  };
}

export const t = {
  number: paramType<number>("number", checkNumber),
  string: paramType<string>("string", checkString),
  table: paramType<LuaTable>("table", checkTable),
  callback: paramType<LuaFunction>("function", checkFunction),
  /** Any value, taken as a condition takes it. */
  flag: paramType<boolean>("boolean", (value) => value !== undefined && value !== false),
  /** A name, or the hash of one. */
  name: paramType<string | number>("string|number", (value, position) =>
    typeof value === "number" ? value : checkString(value, position),
  ),
  any: paramType<LuaValue>("any", (value) => value),
};

export const XYZ = [t.number("x"), t.number("y"), t.number("z")] as const;
export const THREE_NUMBERS = ["number", "number", "number"] as const;
