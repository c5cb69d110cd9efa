// Calls both ways, errors and coroutines.
import { bytesToLuaString } from "../bytes.ts";
import { LuaError, LuaSyntaxError } from "../errors.ts";
import { handle } from "../library/protected.ts";
import { callValue } from "../runtime/calls.ts";
import { machine, unwind } from "../runtime/machine.ts";
import { catchable } from "../runtime/protect.ts";
import { Realm } from "../runtime/realm.ts";
import { canYield, resumeThread, yielded } from "../runtime/threads.ts";
import { firstResult, HostFunction, LuaFunction, type LuaResults, type LuaValue } from "../values.ts";
import { lua_setglobal } from "./operations.ts";
import { lightUserdata } from "./pushing.ts";
import { type Bytes, fromBytes, idleThread, JsClosure, type JsFunction, Shared, type State, Status } from "./state.ts";

type Continuation = (L: State, status: number, context: unknown) => number;
type Reader = (L: State, data: unknown) => Uint8Array | null;

const ALL_RESULTS = -1;
const LUA_VERSION = 503;

/** Thrown by `lua_yield`, which does not return. */
class Yield extends Error {
  constructor(
    readonly count: number,
    readonly continuation: JsFunction | undefined,
  ) {
    super("lua_yield was called outside a JavaScript function");
  }
}

/** Runs a JavaScript function on a stack of its own. What it throws becomes a Lua error, as in Fengari. */
function runOn(shared: Shared, closure: JsClosure, fn: JsFunction, args: LuaValue[]): LuaResults {
  const L = shared.stateOf(shared.realm.thread);
  const { stack, running } = L;
  const { depth } = machine;
  L.stack = args;
  L.running = closure;
  try {
    return L.take(fn(L));
  } catch (thrown) {
    if (thrown instanceof LuaError) throw thrown;
    if (thrown instanceof Yield) return suspend(L, closure, thrown);
    unwind(depth);
    L.stack = [lightUserdata(L, thrown)];
    shared.nativeError?.(L);
    shared.lightUserdata.delete(thrown);
    throw new LuaError(L.pop());
  } finally {
    L.stack = stack;
    L.running = running;
  }
}

function suspend(L: State, closure: JsClosure, { count, continuation }: Yield): LuaResults {
  const results = yielded(L.take(count));
  const kept = L.stack;
  L.thread.continuation =
    continuation && new HostFunction("?", (...args) => runOn(L.shared, closure, continuation, [...kept, ...args]));
  return results;
}

export function lua_pushjsclosure(L: State, fn: JsFunction, count: number): void {
  const { shared } = L;
  const closure: JsClosure =
    (count === 0 ? shared.lightFunctions.get(fn) : undefined) ??
    new JsClosure(fn, L.take(count), (...args) => runOn(shared, closure, fn, args));
  if (count === 0) shared.lightFunctions.set(fn, closure);
  L.push(closure);
}

export const lua_pushjsfunction = (L: State, fn: JsFunction): void => lua_pushjsclosure(L, fn, 0);
export { lua_pushjsclosure as lua_pushcclosure, lua_pushjsfunction as lua_pushcfunction };

export function lua_register(L: State, name: Bytes, fn: JsFunction): void {
  lua_pushjsfunction(L, fn);
  lua_setglobal(L, name);
}

export function lua_call(L: State, count: number, wanted: number): void {
  const [callee, ...args] = L.take(count + 1);
  const results = L.inside(() => callValue(callee, args));
  for (let at = 0; at < (wanted === ALL_RESULTS ? results.length : wanted); at++) L.push(results[at]);
}

export function lua_pcall(L: State, count: number, wanted: number, handlerAt: number): number {
  const handler = handlerAt === 0 ? undefined : L.at(handlerAt);
  return L.inside(() => {
    const { depth } = machine;
    try {
      lua_call(L, count, wanted);
      return Status.ok;
    } catch (thrown) {
      const error = catchable(thrown);
      L.push(handler === undefined ? error.value : handle(L.shared.realm, handler, error));
      unwind(depth);
      return Status.runtimeError;
    }
  });
}

// Lua 5.1 cannot yield across a call from the host, so these never need their continuations.
export { lua_call as lua_callk, lua_pcall as lua_pcallk };

export function lua_error(L: State): never {
  throw new LuaError(L.pop());
}

export function lua_load(L: State, reader: Reader, data: unknown, name?: Bytes | null, mode?: Bytes | null): number {
  const { realm } = L.shared;
  let source = "";
  for (let piece = reader(L, data); piece?.length; piece = reader(L, data)) source += bytesToLuaString(piece);
  try {
    const takesText = !mode || fromBytes(mode).includes("t");
    const refusal = (): string => `attempt to load a text chunk (mode is '${fromBytes(mode ?? "")}')`;
    L.push(takesText ? realm.load(source, fromBytes(name ?? "?"), realm.globals) : refusal());
    return takesText ? Status.ok : Status.syntaxError;
  } catch (error) {
    if (!(error instanceof LuaSyntaxError)) throw error;
    L.push(error.value);
    return Status.syntaxError;
  }
}

/** Gives the status of a function that cannot be dumped: there is no bytecode to load again. */
export const lua_dump = (): number => 1;

export function lua_newthread(L: State): State {
  const thread = idleThread();
  L.push(thread);
  return L.shared.stateOf(thread);
}

/** Only Lua can wait in a coroutine, so its body is called from this. */
const STARTER = "local body = ... return function(...) return body(...) end";

export function lua_resume(L: State, _from: State | null, count: number): number {
  const { thread, shared } = L;
  const args = L.take(count);
  return L.inside(() => {
    if (L.status === Status.ok && L.stack.length > 0) {
      const starter = firstResult(shared.realm.load(STARTER, "=(resume)", shared.realm.globals).run(L.pop()));
      if (starter instanceof LuaFunction) Object.assign(thread, { fn: starter, status: "suspended" });
    }
    const results = resumeThread(thread, args);
    L.stack = results instanceof LuaError ? [results.value] : [...results];
    if (results instanceof LuaError) L.status = Status.runtimeError;
    else L.status = thread.status === "suspended" ? Status.yielded : Status.ok;
    return L.status;
  });
}

export function lua_yieldk(_L: State, count: number, context?: unknown, then?: Continuation | null): never {
  throw new Yield(count, then ? (L) => then(L, Status.yielded, context) : undefined);
}

export { canYield as lua_isyieldable, lua_yieldk as lua_yield };
export const lua_status = (L: State): number => L.status;

export function lua_newstate(): State {
  return new Shared(new Realm({ write: (bytes) => console.log(bytes.replace(/\n$/, "")) })).main;
}

export const lua_close = (L: State): void => void L.stack.splice(0);
export const lua_version = (): number => LUA_VERSION;

function handlerSetter(role: "panic" | "nativeError"): (L: State, handler: JsFunction | null) => JsFunction | null {
  return ({ shared }, handler) => {
    const previous = shared[role];
    shared[role] = handler;
    return previous;
  };
}

/** The panic function is kept but not called: an unprotected error is thrown as a `LuaError`. */
export const lua_atpanic = handlerSetter("panic");
export const lua_atnativeerror = handlerSetter("nativeError");

/** Memory is JavaScript's to manage, so these do nothing, as in Fengari. */
const unmanaged = (): number => 0;
export { unmanaged as lua_gc, unmanaged as lua_getallocf, unmanaged as lua_getextraspace, unmanaged as lua_setallocf };
