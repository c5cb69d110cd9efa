import { type ChunkCoverage, chunkCoverage, takeHits } from "./code/coverage.ts";
import { openBridge } from "./interop/bridge.ts";
import { openLibraries } from "./library/index.ts";
import type { Limits } from "./limits.ts";
import type { VmOptions } from "./options.ts";
import { Box, LuaClosure } from "./runtime/closure.ts";
import { enter, takeOver } from "./runtime/enter.ts";
import { Realm } from "./runtime/realm.ts";
import { present, tracked } from "./snapshot/epoch.ts";
import { History } from "./snapshot/history.ts";
import type { LuaTable } from "./table/table.ts";
import type { LuaFunction, LuaValue } from "./values.ts";

export type { ChunkCoverage };

/** One Lua 5.1 state, with its standard library. */
export interface Vm {
  readonly globals: LuaTable;
  readonly limits: Limits;
  /** Compiles source, or throws `LuaSyntaxError`. Both strings are bytes. A name like a path is shown whole in messages. */
  load(source: string, chunkName: string, env?: LuaTable): LuaFunction;
  /**
   * The boundary of every call from the host into Lua. It starts a budget of instructions, and restores the stack after
   * an error. It nests, also across states: each entry has a budget of its own.
   */
  enter<Result>(budget: "load" | "tick", body: () => Result): Result;
  /** Has the calls that are running in another state of the same world go on in this one, until their entry ends. */
  takeOver(): void;
  /** A function of this state, with `env` or its globals, that has the code of a Lua function from any state. Upvalues start nil. */
  adopt(fn: LuaFunction, env?: LuaTable): LuaFunction;
  /** The next number of `math.random()`, in [0, 1). */
  random(): number;
  /** `os.clock()`: seconds since the state began. It moves with the simulation and with work done, the same in every run. */
  clock(): number;
  coverage(): ChunkCoverage[];
  /** How often each counted line has run since the last call, by `chunk:line`. */
  takeHits(): Map<string, number>;
  /** A host object as Lua may see it: its own members and its class's methods, and nothing that leads further. */
  expose(object: unknown): LuaValue;
}

function adopt(fn: LuaFunction, env: LuaTable): LuaFunction {
  if (!(fn instanceof LuaClosure)) return fn;
  const upvalues = fn.upvalues.map(() => new Box(undefined));
  return new LuaClosure(fn.prototype, upvalues, env);
}

/** States that share a `history` are saved and restored together. */
export function createVm(options: VmOptions = {}, history: History = new History()): Vm {
  const owned = <Result>(body: () => Result): Result => history.during(body, present.owner);
  const realm = owned(() => tracked(new Realm(options, history)));
  const { globals } = realm;
  owned(() => openLibraries(realm));
  const interop = owned(() => tracked<{ bridge?: Vm["expose"] }>({}));
  return {
    globals,
    limits: realm.limits,
    load: (source, chunkName, env = globals) => realm.load(source, chunkName, env),
    enter: (budget, body) => enter(realm, budget, body),
    takeOver: () => takeOver(realm),
    adopt: (fn, env = globals) => adopt(fn, env),
    random: () => realm.random.next(),
    clock: () => realm.seconds(),
    coverage: () => Array.from(realm.counted.values(), ({ main }) => chunkCoverage(main)),
    takeHits: () => takeHits(realm.counted.values()),
    expose: (object) => (interop.bridge ??= openBridge(realm))(object),
  };
}
