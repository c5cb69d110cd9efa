import type { LuaTable } from "./table/table.ts";

/** `undefined` is nil. A string holds bytes, one per character. */
export type LuaValue = undefined | boolean | number | string | LuaTable | LuaFunction | LuaUserdata | LuaThread;

/** What a call gives: one value, or an array for none or several. The array belongs to nobody: never change it. */
export type LuaResults = LuaValue | readonly LuaValue[];

export type Run = (...args: LuaValue[]) => LuaResults;

export type LuaType = "nil" | "boolean" | "number" | "string" | "table" | "function" | "userdata" | "thread";

export const NO_RESULTS: readonly LuaValue[] = [];

export abstract class LuaFunction {
  /** Calls the function. Call it as a method, `f.run(a, b)`, and inside `Vm.enter`. */
  abstract run: Run;
  view: object | undefined = undefined;
}

/** A Lua function written in TypeScript. */
export class HostFunction extends LuaFunction {
  run: Run;
  constructor(
    readonly name: string,
    body: Run,
  ) {
    super();
    this.run = body;
  }
}

export class LuaUserdata<Data = unknown> {
  view: object | undefined = undefined;
  constructor(
    readonly data: Data,
    public metatable: LuaTable | undefined = undefined,
  ) {}
}

export class LuaThread {
  view: object | undefined = undefined;
  status: "suspended" | "running" | "normal" | "dead" = "suspended";
}

export function isList(results: LuaResults): results is readonly LuaValue[] {
  return Array.isArray(results);
}

export function firstResult(results: LuaResults): LuaValue {
  return isList(results) ? results[0] : results;
}

export function allResults(results: LuaResults): readonly LuaValue[] {
  return isList(results) ? results : [results];
}

export function typeName(value: LuaValue): LuaType {
  if (value === undefined) return "nil";
  if (value instanceof LuaFunction) return "function";
  if (value instanceof LuaUserdata) return "userdata";
  if (value instanceof LuaThread) return "thread";
  return typeof value === "object" ? "table" : (typeof value as LuaType);
}
