import { bytesToLuaString, luaStringToBytes, toLuaString } from "../bytes.ts";
import { formatNumber } from "../numbers/format.ts";
import { parseNumber } from "../numbers/parse.ts";
import { allocate, BYTES } from "../runtime/machine.ts";
import { runtimeError } from "../runtime/raise.ts";
import { type Bytes, FullUserdata, fromBytes, LightUserdata, type State } from "./state.ts";

export const lua_pushnil = (L: State): void => L.push(undefined);
export const lua_pushboolean = (L: State, value: unknown): void => L.push(Boolean(value));
export const lua_pushnumber = (L: State, number: number): void => L.push(number);
export const lua_pushglobaltable = (L: State): void => L.push(L.shared.realm.globals);

export function lua_pushinteger(L: State, integer: number): void {
  if ((integer | 0) !== integer) throw new TypeError("invalid argument");
  L.push(integer);
}

function pushString(L: State, string: string): Uint8Array {
  allocate(BYTES.string + string.length);
  L.push(string);
  return luaStringToBytes(string);
}

export function lua_pushstring(L: State, bytes: Bytes | null | undefined): Uint8Array | null | undefined {
  if (bytes !== null && bytes !== undefined) return pushString(L, fromBytes(bytes));
  L.push(undefined);
  return bytes;
}

export { lua_pushstring as lua_pushliteral };

export function lua_pushlstring(L: State, bytes: Bytes, length: number): Uint8Array {
  return pushString(L, length === 0 ? "" : fromBytes(bytes).slice(0, length));
}

function convert(L: State, conversion: string, value: unknown): string {
  if (conversion === "s") return value instanceof Uint8Array || typeof value === "string" ? fromBytes(value) : "(null)";
  if (conversion === "c") return String.fromCharCode(Number(value));
  if (conversion === "U") return toLuaString(String.fromCodePoint(Number(value)));
  if (conversion === "p") return L.shared.realm.address(Object(value) as object);
  if ("dIf".includes(conversion)) return formatNumber(Number(value));
  return runtimeError(`invalid option '%${conversion}' to 'lua_pushfstring'`);
}

export function lua_pushvfstring(L: State, format: Bytes, values: readonly unknown[]): Uint8Array {
  let used = 0;
  const fill = (_: string, conversion: string): string =>
    conversion === "%" ? "%" : convert(L, conversion, values[used++]);
  return pushString(L, fromBytes(format).replace(/%([^])/g, fill));
}

export function lua_pushfstring(L: State, format: Bytes, ...values: unknown[]): Uint8Array {
  return lua_pushvfstring(L, format, values);
}

export function lightUserdata({ shared }: State, pointer: unknown): LightUserdata {
  const userdata = shared.lightUserdata.get(pointer) ?? new LightUserdata(pointer);
  shared.lightUserdata.set(pointer, userdata);
  return userdata;
}

export const lua_pushlightuserdata = (L: State, pointer: unknown): void => L.push(lightUserdata(L, pointer));

export function lua_newuserdata(L: State, size = 0): object {
  allocate(BYTES.userdata);
  const userdata = new FullUserdata(size);
  L.push(userdata);
  return userdata.data;
}

export function lua_pushthread(L: State): boolean {
  L.push(L.thread);
  return L === L.shared.main;
}

export function lua_stringtonumber(L: State, bytes: Uint8Array): number {
  const number = parseNumber(bytesToLuaString(bytes));
  if (number !== undefined) L.push(number);
  return number === undefined ? 0 : bytes.length + 1;
}
