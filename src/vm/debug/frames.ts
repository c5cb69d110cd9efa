import { Header } from "../code/image.ts";
import type { StackFrame } from "../errors.ts";
import type { LuaFunction } from "../values.ts";
import { type Call, isClosure, lineOf, madeTailCall, runningCalls } from "./calls.ts";
import { calleeName } from "./names.ts";

export interface FunctionInfo {
  /** The chunk's name, or `=[C]` for a host function. */
  readonly source: string;
  readonly lineDefined: number;
  readonly lastLineDefined: number;
  readonly what: "Lua" | "main" | "C";
}

export function functionInfo(fn: LuaFunction): FunctionInfo {
  if (!isClosure(fn)) return { source: "=[C]", lineDefined: -1, lastLineDefined: -1, what: "C" };
  const { prototype } = fn;
  const lineDefined = prototype.header(Header.LineDefined);
  const lastLineDefined = prototype.header(Header.LastLineDefined);
  return { source: prototype.chunk.name, lineDefined, lastLineDefined, what: lineDefined === 0 ? "main" : "Lua" };
}

/** `undefined` for a host function. */
export function upvalueNames(fn: LuaFunction): readonly string[] | undefined {
  return isClosure(fn) ? fn.upvalues.map((_, index) => fn.prototype.upvalueName(index)) : undefined;
}

export function describeCall(call: Call, caller: Call | undefined): StackFrame {
  const { source, lineDefined, what } = functionInfo(call.fn);
  const named = calleeName(caller, call);
  return { fn: call.fn, source, line: lineOf(call), lineDefined, what, name: named?.name, nameKind: named?.kind ?? "" };
}

/** Of a run of tail calls the first is kept, as it is on either tier; Lua 5.1 itself keeps none. */
export function describeCalls(calls: readonly Call[]): StackFrame[] {
  return calls.flatMap((call, at) => {
    const caller = calls[at + 1];
    const passing = caller !== undefined && madeTailCall(caller, call) && madeTailCall(call, calls[at - 1]);
    return passing ? [] : describeCall(call, caller);
  });
}

/** The Lua stack, innermost first. A host function that asks is the first. */
export function stackFrames(): StackFrame[] {
  return describeCalls(runningCalls());
}
