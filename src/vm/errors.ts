import type { Limits } from "./limits.ts";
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

/** An error that Lua code can catch. */
export class LuaError extends Error {
  override name = "LuaError";
  /** `frames` is the stack where it was raised, innermost first. */
  constructor(
    readonly value: LuaValue,
    readonly frames: readonly StackFrame[] = [],
  ) {
    super(typeof value === "string" ? value : "(error object is not a string)");
  }
}

/** Source that does not compile. Its value is `file:line: cause`. */
export class LuaSyntaxError extends LuaError {
  override name = "LuaSyntaxError";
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
    readonly limit: keyof Limits,
    message: string,
    frames: readonly StackFrame[],
  ) {
    super(message, frames);
  }
}
