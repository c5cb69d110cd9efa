// The API's questions about a value, and its conversions to JavaScript.
import { fromLuaString, luaStringToBytes } from "../bytes.ts";
import { toNumber } from "../numbers/parse.ts";
import { toText } from "../runtime/operators.ts";
import { LuaTable } from "../table/table.ts";
import { HostFunction, isTruthy, LuaThread, LuaUserdata, type LuaValue, typeName } from "../values.ts";
import { FullUserdata, JsClosure, type JsFunction, LightUserdata, type State } from "./state.ts";

const TYPES = ["nil", "boolean", "userdata", "number", "string", "table", "function", "userdata", "thread"];
const NONE = -1;
const OWNER = Symbol("state");
const LIGHT_USERDATA = 2;

export const typeCode = (value: LuaValue): number =>
  value instanceof LightUserdata ? LIGHT_USERDATA : TYPES.lastIndexOf(typeName(value));

export const lua_type = (L: State, at: number): number => (L.has(at) ? typeCode(L.at(at)) : NONE);
export const lua_typename = (_L: State, type: number): Uint8Array => luaStringToBytes(TYPES[type] ?? "no value");

export const lua_isnone = (L: State, at: number): boolean => !L.has(at);
export const lua_isnoneornil = (L: State, at: number): boolean => L.at(at) === undefined;
export const lua_isnil = (L: State, at: number): boolean => L.has(at) && L.at(at) === undefined;
export const lua_isboolean = (L: State, at: number): boolean => typeof L.at(at) === "boolean";
export const lua_isnumber = (L: State, at: number): boolean => toNumber(L.at(at)) !== undefined;
export const lua_isstring = (L: State, at: number): boolean => toText(L.at(at)) !== undefined;
export const lua_istable = (L: State, at: number): boolean => L.at(at) instanceof LuaTable;
export const lua_isfunction = (L: State, at: number): boolean => typeName(L.at(at)) === "function";
export const lua_iscfunction = (L: State, at: number): boolean => L.at(at) instanceof HostFunction;
export const lua_isthread = (L: State, at: number): boolean => L.at(at) instanceof LuaThread;
export const lua_isuserdata = (L: State, at: number): boolean => L.at(at) instanceof LuaUserdata;
export const lua_islightuserdata = (L: State, at: number): boolean => L.at(at) instanceof LightUserdata;
/** Lua 5.1 has one kind of number. An integer is one that Fengari's 32 bits would hold. */
export const lua_isinteger = (L: State, at: number): boolean =>
  lua_tointegerx(L, at) === L.at(at) && L.at(at) !== false;

export const lua_toboolean = (L: State, at: number): boolean => isTruthy(L.at(at));
export const lua_tonumberx = (L: State, at: number): number | false => toNumber(L.at(at)) ?? false;
export const lua_tonumber = (L: State, at: number): number => toNumber(L.at(at)) ?? 0;
export const lua_tointeger = (L: State, at: number): number => lua_tointegerx(L, at) || 0;

export function lua_tointegerx(L: State, at: number): number | false {
  const number = toNumber(L.at(at));
  return number !== undefined && (number | 0) === number && number;
}

/** A number on the stack turns into its string. */
function stringAt(L: State, at: number): string | undefined {
  const string = toText(L.at(at));
  if (string !== undefined) L.put(at, string);
  return string;
}

export function lua_tolstring(L: State, at: number): Uint8Array | null {
  const string = stringAt(L, at);
  return string === undefined ? null : luaStringToBytes(string);
}

export { lua_tolstring as lua_tostring };

export function lua_tojsstring(L: State, at: number): string | null {
  const string = stringAt(L, at);
  return string === undefined ? null : fromLuaString(string);
}

export function lua_todataview(L: State, at: number): DataView {
  return new DataView(luaStringToBytes(stringAt(L, at) ?? "").buffer);
}

export function lua_tocfunction(L: State, at: number): JsFunction | null {
  const value = L.at(at);
  return value instanceof JsClosure ? value.fn : null;
}

/** Userdata that was not made through this API keeps its data to itself. */
export function lua_touserdata(L: State, at: number): unknown {
  const value = L.at(at);
  if (value instanceof FullUserdata || value instanceof LightUserdata) return value.data;
  return value instanceof LuaUserdata ? {} : null;
}

export function lua_tothread(L: State, at: number): State | null {
  const value = L.at(at);
  return value instanceof LuaThread ? L.shared.stateOf(value) : null;
}

export function lua_topointer(L: State, at: number): unknown {
  const value = L.at(at);
  if (value instanceof LightUserdata) return value.data;
  return typeof value === "object" ? value : null;
}

export function lua_rawlen(L: State, at: number): number {
  const value = L.at(at);
  if (value instanceof LuaTable) return value.length();
  return typeof value === "string" ? value.length : value instanceof FullUserdata ? value.size : 0;
}

/** A function that pushes the value, and keeps it alive. */
export function lua_toproxy(L: State, at: number): (L: State) => void {
  const value = L.at(at);
  return Object.assign((into: State): void => into.push(value), { [OWNER]: L.shared });
}

export function lua_isproxy(proxy: object, L: State | null): boolean {
  return OWNER in proxy && (L === null || proxy[OWNER] === L.shared);
}
