import { bytesToLuaString, toLuaString } from "../bytes.ts";
import { enter } from "../runtime/enter.ts";
import { machine } from "../runtime/machine.ts";
import type { Realm } from "../runtime/realm.ts";
import { LuaTable } from "../table/table.ts";
import { HostFunction, LuaThread, LuaUserdata, type LuaValue, NO_RESULTS, type Run } from "../values.ts";

export type JsFunction = (L: State) => number;
/** Fengari takes text wherever it takes bytes. */
export type Bytes = Uint8Array | string;

export const REGISTRY_INDEX = -1_001_000;
export const Status = { ok: 0, yielded: 1, runtimeError: 2, syntaxError: 3 } as const;

export const fromBytes = (bytes: Bytes): string =>
  typeof bytes === "string" ? toLuaString(bytes) : bytesToLuaString(bytes);

export class FullUserdata extends LuaUserdata<object> {
  constructor(readonly size: number) {
    super(Object.create(null) as object);
  }
}

export class LightUserdata extends LuaUserdata {}

export class JsClosure extends HostFunction {
  constructor(
    readonly fn: JsFunction,
    readonly captured: LuaValue[],
    body: Run,
  ) {
    super("?", body, captured);
  }
}

/** What the threads of one Lua state share. */
export class Shared {
  /** Not the one that `debug.getregistry` gives. */
  readonly registry = new LuaTable();
  readonly main: State;
  panic: JsFunction | null = null;
  nativeError: JsFunction | null = null;
  readonly lightUserdata = new Map<unknown, LightUserdata>();
  readonly lightFunctions = new WeakMap<JsFunction, JsClosure>();

  private readonly states = new WeakMap<LuaThread, State>();

  constructor(readonly realm: Realm) {
    this.main = this.stateOf(idleThread());
    this.main.thread.status = "running";
    this.registry.set(1, this.main.thread);
    this.registry.set(2, realm.globals);
    this.registry.set("_LOADED", realm.registry.get("_LOADED"));
    realm.registry.set("_API", this.registry);
  }

  stateOf(thread: LuaThread | undefined): State {
    if (thread === undefined) return this.main;
    const state = this.states.get(thread) ?? new State(this, thread);
    this.states.set(thread, state);
    return state;
  }
}

/** A thread that has not been given its function yet. */
export function idleThread(): LuaThread {
  return new LuaThread(new HostFunction("?", () => NO_RESULTS));
}

/** A `lua_State`: a thread, and the stack of the JavaScript function that is running on it. */
export class State {
  stack: LuaValue[] = [];
  running: JsClosure | undefined = undefined;
  status: number = Status.ok;
  hook: { readonly hook: unknown; readonly mask: number; readonly count: number } | undefined = undefined;

  constructor(
    readonly shared: Shared,
    readonly thread: LuaThread,
  ) {}

  /** Where an index is in `stack`. */
  offset(index: number): number {
    return index > 0 ? index - 1 : this.stack.length + index;
  }

  has(index: number): boolean {
    if (index > REGISTRY_INDEX) return index <= this.stack.length;
    return REGISTRY_INDEX - index <= (this.running?.captured.length ?? 0);
  }

  at(index: number): LuaValue {
    if (index > REGISTRY_INDEX) return this.stack[this.offset(index)];
    return index === REGISTRY_INDEX ? this.shared.registry : this.running?.captured[REGISTRY_INDEX - index - 1];
  }

  put(index: number, value: LuaValue): void {
    if (index > REGISTRY_INDEX) this.stack[this.offset(index)] = value;
    else if (this.running) this.running.captured[REGISTRY_INDEX - index - 1] = value;
  }

  table(index: number): LuaTable {
    const value = this.at(index);
    if (value instanceof LuaTable) return value;
    throw new TypeError("table expected");
  }

  push(value: LuaValue): void {
    this.stack.push(value);
  }

  pop(): LuaValue {
    return this.take(1)[0];
  }

  /** Pops values, and gives them in the order they were pushed. */
  take(count: number): LuaValue[] {
    if (count > this.stack.length) throw new RangeError("not enough elements in the stack");
    return this.stack.splice(this.stack.length - count);
  }

  /** For whatever may run Lua. Called from outside the VM, it is an entry with a budget of its own. */
  inside<Result>(body: () => Result): Result {
    return machine.realm === this.shared.realm ? body() : enter(this.shared.realm, "load", body);
  }
}
