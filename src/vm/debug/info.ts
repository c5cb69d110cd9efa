import { Emitted, emittedOp } from "../compiler/emitted.ts";
import { LuaTable } from "../table/table.ts";
import { LuaFunction } from "../values.ts";
import { isClosure, type Level, lineOf } from "./calls.ts";
import { functionInfo } from "./frames.ts";
import { calleeName } from "./names.ts";
import { shortSource } from "./source-names.ts";

/** What `debug.getinfo` tells, under its names. */
export interface LevelInfo {
  readonly source: string;
  readonly short_src: string;
  readonly linedefined: number;
  readonly lastlinedefined: number;
  readonly what: string;
  readonly currentline: number;
  readonly nups: number;
  readonly name: string | undefined;
  readonly namewhat: string;
  readonly func: LuaFunction | undefined;
}

const TAIL_CALL = { source: "=(tail call)", lineDefined: -1, lastLineDefined: -1, what: "tail" };

export function levelInfo(subject: Level | LuaFunction): LevelInfo {
  const level = subject === "tail" || subject instanceof LuaFunction ? undefined : subject;
  const func = subject instanceof LuaFunction ? subject : level?.call.fn;
  const { source, lineDefined, lastLineDefined, what } = func ? functionInfo(func) : TAIL_CALL;
  const named = level && calleeName(level.caller, level.call);
  return {
    source,
    short_src: shortSource(source),
    linedefined: lineDefined,
    lastlinedefined: lastLineDefined,
    what,
    currentline: level ? lineOf(level.call) : -1,
    nups: func && isClosure(func) ? func.upvalues.length : 0,
    name: func ? named?.name : "",
    namewhat: named?.kind ?? "",
    func,
  };
}

/** The set of a Lua function's lines that have code. */
export function activeLines(fn: LuaFunction | undefined): LuaTable | undefined {
  if (!fn || !isClosure(fn)) return undefined;
  const lines = new LuaTable();
  for (const [at, word] of fn.prototype.emitted().entries()) {
    if (emittedOp(word) !== Emitted.Declare) lines.set(fn.prototype.line(at), true);
  }
  return lines;
}
