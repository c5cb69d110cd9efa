import { luaStringToBytes } from "../bytes.ts";
import { Varargs } from "../code/image.ts";
import { isClosure, type Level, levelAt, madeTailCall } from "../debug/calls.ts";
import { setHook } from "../debug/hooks.ts";
import { activeLines, levelInfo } from "../debug/info.ts";
import { local, upvalue, type Variable } from "../debug/variables.ts";
import { LuaClosure } from "../runtime/closure.ts";
import { LuaFunction } from "../values.ts";
import { lua_pushjsfunction } from "./calls.ts";
import { type Bytes, fromBytes, JsClosure, type State } from "./state.ts";

/** A `lua_Debug`. `lua_getinfo` adds the other fields. */
interface Activation {
  i_ci?: Level | undefined;
}

type HookFunction = (L: State, activation: Activation & { event: number; currentline: number }) => void;

const EVENTS = ["call", "return", "line", "count"];
const MASK_LETTERS = ["c", "r", "l"];
const COUNT_MASK = 8;

const threadOf = (L: State): State["thread"] | undefined => (L === L.shared.main ? undefined : L.thread);

export function lua_getstack(L: State, level: number, activation: Activation): number {
  activation.i_ci = L.inside(() => levelAt(level, threadOf(L)));
  return Number(activation.i_ci !== undefined);
}

export function lua_getinfo(L: State, what: Bytes, activation: Activation): number {
  const options = fromBytes(what);
  const given = options.startsWith(">") ? L.pop() : undefined;
  const subject = given instanceof LuaFunction ? given : activation.i_ci;
  if (subject === undefined) return 0;
  const { func, source, short_src, what: kind, name, namewhat, ...numbers } = levelInfo(subject);
  const prototype = func && isClosure(func) ? func.prototype : undefined;
  Object.assign(activation, numbers, {
    source: luaStringToBytes(source),
    short_src: luaStringToBytes(short_src),
    what: luaStringToBytes(kind === "C" ? "J" : kind),
    name: name ? luaStringToBytes(name) : null,
    namewhat: luaStringToBytes(namewhat),
    nparams: prototype?.parameters ?? 0,
    isvararg: prototype?.varargs !== Varargs.None,
    istailcall:
      typeof subject === "object" &&
      "call" in subject &&
      !!subject.caller &&
      madeTailCall(subject.caller, subject.call),
  });
  if (options.includes("f")) L.push(func);
  if (options.includes("L")) L.push(activeLines(func));
  return Number(/^>?[SlnutfL]*$/.test(options));
}

function read(L: State, variable: Variable | undefined): Uint8Array | null {
  if (variable) L.push(variable.get());
  return variable ? luaStringToBytes(variable.name) : null;
}

function write(L: State, variable: Variable | undefined): Uint8Array | null {
  variable?.set(L.pop());
  return variable ? luaStringToBytes(variable.name) : null;
}

export function lua_getlocal(L: State, activation: Activation | null, number: number): Uint8Array | null {
  if (activation) return read(L, activation.i_ci && local(activation.i_ci, number));
  const fn = L.at(-1);
  const isParameter = fn instanceof LuaClosure && number >= 1 && number <= fn.prototype.parameters;
  return isParameter ? luaStringToBytes(fn.prototype.local(number - 1).name) : null;
}

export function lua_setlocal(L: State, activation: Activation, number: number): Uint8Array | null {
  return write(L, activation.i_ci && local(activation.i_ci, number));
}

function upvalueAt(L: State, at: number, number: number): Variable | undefined {
  const fn = L.at(at);
  if (!(fn instanceof JsClosure)) return fn instanceof LuaFunction ? upvalue(fn, number) : undefined;
  if (number < 1 || number > fn.captured.length) return undefined;
  return { name: "", get: () => fn.captured[number - 1], set: (value) => (fn.captured[number - 1] = value) };
}

export const lua_getupvalue = (L: State, at: number, n: number): Uint8Array | null => read(L, upvalueAt(L, at, n));
export const lua_setupvalue = (L: State, at: number, n: number): Uint8Array | null => write(L, upvalueAt(L, at, n));

export function lua_upvalueid(L: State, at: number, number: number): unknown {
  const fn = L.at(at);
  if (fn instanceof LuaClosure) return fn.upvalues[number - 1] ?? null;
  return fn instanceof JsClosure ? `${L.shared.realm.address(fn)}:${number}` : null;
}

export function lua_upvaluejoin(L: State, at: number, number: number, otherAt: number, otherNumber: number): void {
  const [fn, other] = [L.at(at), L.at(otherAt)];
  const box = other instanceof LuaClosure ? other.upvalues[otherNumber - 1] : undefined;
  if (!(fn instanceof LuaClosure && box && fn.upvalues[number - 1])) throw new TypeError("invalid upvalue index");
  fn.upvalues[number - 1] = box;
}

export function lua_sethook(L: State, hook: HookFunction | null, mask: number, count: number): void {
  L.hook = hook && mask !== 0 ? { hook, mask, count } : undefined;
  lua_pushjsfunction(L, (on) => {
    const [event, line] = on.take(2);
    hook?.(on, {
      event: EVENTS.findIndex((name) => name === event),
      currentline: Number(line ?? -1),
      i_ci: levelAt(1),
    });
    return 0;
  });
  const fn = L.pop();
  const letters = MASK_LETTERS.filter((_, bit) => mask & (1 << bit)).join("");
  const every = mask & COUNT_MASK ? count : 0;
  L.inside(() => setHook(L.hook && fn instanceof LuaFunction ? fn : undefined, letters, every, threadOf(L)));
}

export const lua_gethook = (L: State): unknown => L.hook?.hook ?? null;
export const lua_gethookmask = (L: State): number => L.hook?.mask ?? 0;
export const lua_gethookcount = (L: State): number => L.hook?.count ?? 0;
