import type { Limits } from "./limits.ts";
import type { VmOptions } from "./options.ts";
import type { LuaTable } from "./table/table.ts";
import type { LuaFunction, LuaValue } from "./values.ts";

export interface ChunkCoverage {
  readonly chunkName: string;
  /** Every executable line, in order, with how often it ran. */
  readonly lines: ReadonlyMap<number, number>;
}

/** One Lua 5.1 state, with its standard library. */
export interface Vm {
  readonly globals: LuaTable;
  readonly limits: Limits;
  /** Compiles source bytes, or throws `LuaSyntaxError`. A name like a path is shown whole in messages. */
  load(source: string, chunkName: string, env?: LuaTable): LuaFunction;
  /**
   * The boundary of every call from the host into Lua. It starts a budget of instructions, and restores the stack after
   * an error. It nests, also across states; a nested "tick" in the same state goes on with the running budget.
   */
  enter<Result>(budget: "load" | "tick", body: () => Result): Result;
  /** The next number of `math.random()`, in [0, 1). */
  random(): number;
  coverage(): ChunkCoverage[];
  /** A host object as Lua may see it: its own members and its class's methods, and nothing that leads further. */
  expose(object: unknown): LuaValue;
}

export function createVm(_options: VmOptions = {}): Vm {
  throw new Error("The interpreter is missing.");
}
