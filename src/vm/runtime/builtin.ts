import { HostFunction, type LuaResults, type LuaValue, type Run, runFramed } from "../values.ts";

/** Serves the usual arguments without a frame on the Lua stack, and hands the rest to `this.framed`. */
export type Shortcut = (this: Builtin, ...args: LuaValue[]) => LuaResults;

/** A function of the standard library. */
export class Builtin extends HostFunction {
  /** Whether it is `coroutine.yield`. */
  declare readonly yields: boolean;

  constructor(name: string, body: Run, shortcut: Shortcut | undefined) {
    super(name, body);
    this.yields = name === "yield";
    if (shortcut) this.run = shortcut as Run;
  }

  framed(...args: LuaValue[]): LuaResults {
    return runFramed.apply(this, args);
  }
}
