import { toNumber } from "../numbers/parse.ts";
import { LuaTable } from "../table/table.ts";
import { TableWalk } from "../table/walk.ts";
import type { LuaValue } from "../values.ts";
import { Builtin } from "./builtin.ts";
import { runtimeError } from "./raise.ts";

export function forNumber(value: LuaValue, role: "initial value" | "limit" | "step"): number {
  return toNumber(value) ?? runtimeError(`'for' ${role} must be a number`);
}

/** The name of the function that `ipairs` gives. */
export const LIST_STEP = "ipairs step";

/** What a generic loop steps: a walk when it starts as `pairs` or `ipairs` start it, and otherwise its generator. */
export function traversalOf(generator: LuaValue, state: LuaValue, control: LuaValue): TableWalk | LuaValue {
  if (!(generator instanceof Builtin && state instanceof LuaTable)) return generator;
  if (generator.name === "next" && control === undefined) return new TableWalk(state, false);
  return generator.name === LIST_STEP && control === 0 ? new TableWalk(state, true) : generator;
}
