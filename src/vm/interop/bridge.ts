import link from "fengari:api";
import { fromLuaString, toLuaString } from "../bytes.ts";
import { lua_atnativeerror, lua_call, lua_pushjsfunction } from "../c-api/calls.ts";
import { lua_touserdata } from "../c-api/reading.ts";
import { FullUserdata, type JsFunction, Shared, type State } from "../c-api/state.ts";
import { innermostPosition } from "../debug/calls.ts";
import { spend } from "../runtime/machine.ts";
import { raise } from "../runtime/raise.ts";
import type { Realm } from "../runtime/realm.ts";
import { LuaTable } from "../table/table.ts";
import { firstResult, HostFunction, type LuaValue, typeName } from "../values.ts";
import { accepts, leadsOut, offers } from "./fence.ts";

/** What is used of fengari-interop. */
export interface Interop {
  readonly luaopen_js: JsFunction;
  readonly push: (L: State, value: unknown) => void;
}

/** A crossing takes about as long as this many instructions. */
const CROSSING_COST = 200;

const hostValue = (value: LuaValue): unknown =>
  value instanceof FullUserdata ? Reflect.get(value.data, "data") : undefined;

function subject(value: LuaValue): object {
  const object = hostValue(value);
  if (object === null || (typeof object !== "object" && typeof object !== "function")) raise("not a host object");
  return leadsOut(object) ? raise("this host object is closed to Lua") : object;
}

/** Anything else would be turned into a name by JavaScript, after it had been checked. */
function memberName(key: LuaValue): string {
  if (typeof key === "number") return String(key);
  return typeof key === "string"
    ? fromLuaString(key)
    : raise(`a host object cannot be indexed with a ${typeName(key)}`);
}

/** `null` is nil, and so is what must not be reached. */
function admitted(value: LuaValue): LuaValue {
  return hostValue(value) === null || leadsOut(hostValue(value)) ? undefined : value;
}

/** Puts a check before each of fengari-interop's metamethods, through which every use of a host object goes. */
function fence(metatable: LuaTable): void {
  const guard = (event: string, allows: (object: object, key: LuaValue) => boolean): void => {
    const inner = metatable.get(event);
    if (!(inner instanceof HostFunction)) throw new Error(`fengari-interop has no ${event}.`);
    // The inner function gets no frame, where the debug library could find it.
    const outer = new HostFunction(event, (...args) => {
      spend(CROSSING_COST);
      return allows(subject(args[0]), args[1]) ? admitted(firstResult(inner.body(...args))) : undefined;
    });
    metatable.set(event, outer);
  };
  guard("__index", (object, key) => offers(object, memberName(key)));
  guard(
    "__newindex",
    (object, key) => accepts(object, memberName(key)) || raise("that member of a host object cannot be set"),
  );
  guard("__call", (object) => typeof object === "function" || raise("attempt to call a host object"));
  guard("__len", () => true);
  guard("__tostring", () => true);
  metatable.set("__pairs", undefined);
  metatable.set("__metatable", false);
}

/** What a host function throws reaches Lua as a message, never as the object, which has a stack and a class. */
function describeException(L: State): number {
  const thrown = lua_touserdata(L, 1);
  const message =
    thrown instanceof Error ? innermostPosition() + toLuaString(thrown.message) : toLuaString(String(thrown));
  L.push(message);
  return 1;
}

/** Opens fengari-interop in a VM, without giving Lua its `js` library. Gives the function that hands Lua an object. */
export function openBridge(realm: Realm): (object: unknown) => LuaValue {
  const interop = link()("fengari-interop");
  const L = new Shared(realm).main;
  lua_pushjsfunction(L, interop.luaopen_js);
  lua_call(L, 0, 0);
  lua_atnativeerror(L, describeException);
  const metatable = L.shared.registry.get("js object");
  if (!(metatable instanceof LuaTable)) throw new Error("fengari-interop has no metatable.");
  fence(metatable);
  return (object) => {
    if (leadsOut(object)) throw new RangeError("A global object, a class or a prototype cannot be exposed to Lua.");
    interop.push(L, object);
    return L.pop();
  };
}
