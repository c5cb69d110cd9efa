import { REGISTRY_INDEX, type State } from "./state.ts";

const MAX_STACK = 1_000_000;

export const lua_gettop = (L: State): number => L.stack.length;
export const lua_absindex = (L: State, at: number): number => (at > REGISTRY_INDEX ? L.offset(at) + 1 : at);
export const lua_checkstack = (L: State, extra: number): boolean => L.stack.length + extra <= MAX_STACK;
export const lua_pushvalue = (L: State, at: number): void => L.push(L.at(at));
export const lua_copy = (L: State, from: number, to: number): void => L.put(to, L.at(from));
export const lua_pop = (L: State, count: number): void => void L.take(count);
export const lua_insert = (L: State, at: number): void => lua_rotate(L, at, 1);
export const lua_remove = (L: State, at: number): void => void L.stack.splice(L.offset(at), 1);

export function lua_settop(L: State, top: number): void {
  const length = top < 0 ? L.offset(top) + 1 : top;
  while (L.stack.length < length) L.push(undefined);
  L.take(L.stack.length - length);
}

export function lua_rotate(L: State, at: number, places: number): void {
  const part = L.stack.splice(L.offset(at));
  L.stack.push(...part.slice(-places), ...part.slice(0, -places));
}

export function lua_replace(L: State, at: number): void {
  lua_copy(L, -1, at);
  L.pop();
}

export function lua_xmove(from: State, to: State, count: number): void {
  to.stack.push(...from.take(count));
}
