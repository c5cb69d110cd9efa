// The API's tables and operators.
import { OPERATORS } from "../numbers/arithmetic.ts";
import { toNumber } from "../numbers/parse.ts";
import { index, setIndex } from "../runtime/indexing.ts";
import { metatableOf, setMetatableOf } from "../runtime/metatables.ts";
import { arithmetic, concatAll, equals, lengthOf, lessEqual, lessThan, negate } from "../runtime/operators.ts";
import { runtimeError } from "../runtime/raise.ts";
import { LuaTable } from "../table/table.ts";
import { LuaUserdata, type LuaValue, typeName } from "../values.ts";
import { lightUserdata } from "./pushing.ts";
import { typeCode } from "./reading.ts";
import { type Bytes, fromBytes, type State } from "./state.ts";

function give(L: State, value: LuaValue): number {
  L.push(value);
  return typeCode(value);
}

function get(L: State, object: LuaValue, key: LuaValue): number {
  const value = L.inside(() => index(object, key));
  return give(L, value);
}

const set = (L: State, object: LuaValue, key: LuaValue): void => L.inside(() => setIndex(object, key, L.pop()));

export const lua_getglobal = (L: State, name: Bytes): number => get(L, L.shared.realm.globals, fromBytes(name));
export const lua_gettable = (L: State, at: number): number => get(L, L.at(at), L.pop());
export const lua_getfield = (L: State, at: number, name: Bytes): number => get(L, L.at(at), fromBytes(name));
export const lua_geti = (L: State, at: number, key: number): number => get(L, L.at(at), key);
export const lua_rawget = (L: State, at: number): number => give(L, L.table(at).get(L.pop()));
export const lua_rawgeti = (L: State, at: number, key: number): number => give(L, L.table(at).get(key));
export const lua_rawgetp = (L: State, at: number, key: unknown): number =>
  give(L, L.table(at).get(lightUserdata(L, key)));

const takeKey = (L: State): LuaValue => L.stack.splice(-2, 1)[0];

export const lua_setglobal = (L: State, name: Bytes): void => set(L, L.shared.realm.globals, fromBytes(name));
export const lua_settable = (L: State, at: number): void => set(L, L.at(at), takeKey(L));
export const lua_setfield = (L: State, at: number, name: Bytes): void => set(L, L.at(at), fromBytes(name));
export const lua_seti = (L: State, at: number, key: number): void => set(L, L.at(at), key);
export const lua_rawset = (L: State, at: number): void => L.table(at).set(takeKey(L), L.pop());
export const lua_rawseti = (L: State, at: number, key: number): void => L.table(at).set(key, L.pop());
export const lua_rawsetp = (L: State, at: number, key: unknown): void =>
  L.table(at).set(lightUserdata(L, key), L.pop());

export const lua_newtable = (L: State): void => L.push(new LuaTable());
export { lua_newtable as lua_createtable };

export function lua_next(L: State, at: number): number {
  const entry = L.table(at).next(L.pop());
  if (entry) L.stack.push(...entry);
  return entry ? 1 : 0;
}

export function lua_getmetatable(L: State, at: number): boolean {
  const metatable = L.inside(() => metatableOf(L.at(at)));
  if (metatable) L.push(metatable);
  return metatable !== undefined;
}

export function lua_setmetatable(L: State, at: number): boolean {
  L.inside(() => setMetatableOf(L.at(at), L.at(-1) === undefined ? undefined : L.table(-1)));
  L.pop();
  return true;
}

function userdataAt(L: State, at: number): LuaUserdata {
  const value = L.at(at);
  if (value instanceof LuaUserdata) return value;
  throw new TypeError("full userdata expected");
}

export const lua_getuservalue = (L: State, at: number): number => give(L, userdataAt(L, at).environment);
export const lua_setuservalue = (L: State, at: number): void => void (userdataAt(L, at).environment = L.pop());

export const lua_len = (L: State, at: number): void => L.push(L.inside(() => lengthOf(L.at(at))));
export const lua_rawequal = (L: State, a: number, b: number): number =>
  Number(L.has(a) && L.has(b) && L.at(a) === L.at(b));

export function lua_concat(L: State, count: number): void {
  L.push(count === 0 ? "" : L.inside(() => concatAll(L.take(count), 0, count - 1)));
}

export function lua_compare(L: State, a: number, b: number, op: 0 | 1 | 2): number {
  const compare = ([equals, lessThan, lessEqual] as const)[op];
  return Number(L.has(a) && L.has(b) && L.inside(() => compare(L.at(a), L.at(b))));
}

const shift = (x: number, left: number): number =>
  Math.abs(left) >= 32 ? 0 : left < 0 ? (x >>> -left) | 0 : x << left;

/** Lua 5.3's operators after the six of 5.1, in its order. They have no metamethods here. */
const LATER_OPERATORS: readonly ((x: number, y: number) => number)[] = [
  (x, y) => Math.floor(x / y),
  (x, y) => x & y,
  (x, y) => x | y,
  (x, y) => x ^ y,
  (x, y) => shift(x, y),
  (x, y) => shift(x, -y),
];
const NEGATE = 12;

function operand(value: LuaValue): number {
  return toNumber(value) ?? runtimeError(`attempt to perform arithmetic on a ${typeName(value)} value`);
}

export function lua_arith(L: State, op: number): void {
  const [a, b] = L.take(op >= NEGATE ? 1 : 2);
  const operator = OPERATORS[op];
  const later = LATER_OPERATORS[op - OPERATORS.length];
  const compute = (): LuaValue => {
    if (operator) return arithmetic(operator, a, b);
    if (later) return later(operand(a), operand(b));
    return op === NEGATE ? negate(a) : ~operand(a);
  };
  L.push(L.inside(compute));
}
