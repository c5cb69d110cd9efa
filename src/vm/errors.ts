import { fromLuaString } from "./bytes.ts";
import { type Call, runningCalls } from "./debug/calls.ts";
import { describeCalls } from "./debug/frames.ts";
import type { Limits } from "./limits.ts";
import { formatNumber } from "./numbers/format.ts";
import type { LuaFunction, LuaValue } from "./values.ts";

/** One call on the Lua stack. */
export interface StackFrame {
  readonly fn: LuaFunction;
  /** The chunk's name, or `=[C]` for a host function. */
  readonly source: string;
  /** The line being run; -1 in a host function. */
  readonly line: number;
  readonly lineDefined: number;
  readonly what: "Lua" | "main" | "C";
  /** What the caller called it, where that is known. */
  readonly name: string | undefined;
  readonly nameKind: "global" | "local" | "method" | "field" | "upvalue" | "";
}

/** JavaScript's stack says nothing about Lua's, and taking it would be most of what an error costs. */
class StacklessError extends Error {
  constructor(message: string) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      super(message);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }
}

/** An error that Lua code can catch. */
export class LuaError extends StacklessError {
  override name = "LuaError";
  /** @internal The stack where it was raised. */
  readonly calls: readonly Call[] = runningCalls();
  #frames: readonly StackFrame[] | undefined;

  constructor(
    readonly value: LuaValue,
    frames?: readonly StackFrame[],
  ) {
    const text = typeof value === "number" ? formatNumber(value) : value;
    super(typeof text === "string" ? fromLuaString(text) : "(error object is not a string)");
    this.#frames = frames;
  }

  /** The stack where it was raised, innermost first. */
  get frames(): readonly StackFrame[] {
    return (this.#frames ??= describeCalls(this.calls));
  }
}

/** Source that does not compile. Its value is `file:line: cause`. */
export class LuaSyntaxError extends LuaError {
  override name = "LuaSyntaxError";
  declare readonly value: string;
  constructor(
    message: string,
    readonly source: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** A limit was passed. No `pcall` or coroutine catches it. Its value starts with `file:line:`. */
export class LimitError extends LuaError {
  override name = "LimitError";
  constructor(
    readonly limit: keyof Limits | "interrupt",
    message: string,
  ) {
    super(message);
  }
}
