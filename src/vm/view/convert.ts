import {
  firstResult,
  HostFunction,
  index,
  LuaFunction,
  type LuaResults,
  LuaTable,
  LuaThread,
  LuaUserdata,
  type LuaValue,
  setIndex,
} from "../index.ts";
import { lastRead } from "./nil-read.ts";
import { Results } from "./types.ts";

/** Under this key a view, or a closure that has been to Lua, keeps its Lua value. */
const RAW = Symbol("lua value");
/** Under this key a function's view keeps the twin that passes no self. */
const PLAIN = Symbol("plain call");
/** Under this key a host function keeps the closure that it runs. */
const BODY = Symbol("body");

interface Bridged {
  [RAW]?: LuaValue;
}

interface Closure extends Bridged {
  (...args: unknown[]): unknown;
  [PLAIN]?: Closure;
}

type Indexable = LuaTable | LuaUserdata;

const fields: ProxyHandler<Indexable> = {
  get(target, key): unknown {
    if (typeof key !== "string") return key === RAW ? target : undefined;
    const value = index(target, key);
    lastRead.nilField = value === undefined ? key : undefined;
    lastRead.isGlobal = false;
    return toHost(value);
  },
  set(target, key, value): boolean {
    setIndex(target, key as string, toLua(value));
    return true;
  },
  deleteProperty(target, key): boolean {
    setIndex(target, key as string, undefined);
    return true;
  },
  ownKeys(): never {
    throw new Error("A view of a Lua table has no keys of its own: walk it with pairs().");
  },
};

const plainFields: ProxyHandler<Indexable> = {
  ...fields,
  get(target, key, receiver): unknown {
    const value: unknown = fields.get?.(target, key, receiver);
    lastRead.isGlobal = true;
    if (typeof value !== "function") return value;
    const method = value as Closure;
    method[PLAIN] ??= Object.assign((...args: unknown[]) => method(...args), { [RAW]: method[RAW] });
    return method[PLAIN];
  },
};

/** A view of `table` whose functions are called with a dot, as those of `_G`, `math` or a mod's environment are. */
export function plainView<T extends object>(table: LuaTable | T): T {
  return new Proxy(toLua(table) as LuaTable, plainFields) as T;
}

/** A Lua value as TypeScript sees it: tables, userdata and functions become their views. The caller vouches for `T`. */
export function toHost<T = unknown>(value: LuaValue): T {
  if (typeof value !== "object" || value instanceof LuaThread) return value as T;
  value.view ??= value instanceof LuaFunction ? functionView(value) : new Proxy(value, fields);
  return value.view as T;
}

/** The Lua value of a view. A closure becomes a function, always the same one; an array or literal becomes a new table. */
export function toLua(value: unknown): LuaValue {
  if (typeof value === "function") {
    const closure = value as Closure;
    closure[RAW] ??= hostFunction(closure.name, closure);
    return closure[RAW];
  }
  if (typeof value !== "object") return value as LuaValue;
  return value === null ? undefined : ((value as Bridged)[RAW] ?? objectToLua(value));
}

/** Whether `value` stands for a Lua object, and is not an array or literal that has yet to become one. */
export function isView(value: unknown): boolean {
  return typeof value === "object" && (value as Bridged | null)?.[RAW] !== undefined;
}

function objectToLua(value: object): LuaValue {
  const table = new LuaTable();
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) table.set(i + 1, toLua(value[i]));
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const [key, field] of Object.entries(value)) table.set(key, toLua(field));
  } else if (isLuaObject(value)) {
    return value;
  } else {
    throw new Error(`A ${value.constructor.name} cannot be given to Lua.`);
  }
  return table;
}

function isLuaObject(value: object): value is Indexable | LuaFunction | LuaThread {
  return (
    value instanceof LuaTable ||
    value instanceof LuaFunction ||
    value instanceof LuaUserdata ||
    value instanceof LuaThread
  );
}

/** A Lua function, named `name` in tracebacks, whose TypeScript body takes and returns views. */
export function hostFunction(name: string, body: (...args: never[]) => unknown): HostFunction {
  const run = body as Closure;
  const fn: HostFunction & { [BODY]?: Closure } = new HostFunction(name, (...args: LuaValue[]): LuaResults => {
    let result: unknown;
    // The common lengths are spelled out so that these calls allocate nothing.
    if (args.length === 1) result = run(toHost(args[0]));
    else if (args.length === 2) result = run(toHost(args[0]), toHost(args[1]));
    else if (args.length === 3) result = run(toHost(args[0]), toHost(args[1]), toHost(args[2]));
    else result = run(...args.map(toHost));
    if (typeof result !== "object" || result === null) return toLua(result);
    return (result as Bridged)[RAW] ?? (result instanceof Results ? resultsToLua(result) : objectToLua(result));
  });
  fn[BODY] = run;
  return fn;
}

/** The TypeScript behind a function that `hostFunction` made, from which the editor's annotations take parameter names. */
export function bodyOf(fn: LuaFunction & { [BODY]?: Closure }): ((...args: never[]) => unknown) | undefined {
  return fn[BODY];
}

function resultsToLua(results: Results<readonly unknown[]>): LuaValue[] {
  return results.values.map(toLua);
}

/** `view.Method(a)` arrives with the view as `this`, and becomes Lua's `view:Method(a)`. */
function functionView(fn: LuaFunction): Closure {
  const view: Closure = function (this: Bridged | undefined, ...args: unknown[]): unknown {
    const self = this?.[RAW];
    let results: LuaResults;
    if (self === undefined) results = args.length === 1 ? fn.run(toLua(args[0])) : fn.run(...args.map(toLua));
    else if (args.length === 0) results = fn.run(self);
    else if (args.length === 1) results = fn.run(self, toLua(args[0]));
    else if (args.length === 2) results = fn.run(self, toLua(args[0]), toLua(args[1]));
    else results = fn.run(self, ...args.map(toLua));
    return toHost(firstResult(results));
  };
  view[RAW] = fn;
  return view;
}
