import { INSTRUCTION_WORDS, Op, opOf } from "../code/instructions.ts";
import { bodyOf } from "../code/lower.ts";
import { operandError } from "../debug/faults.ts";
import { allResults, firstResult, LuaFunction, type LuaResults, type LuaValue } from "../values.ts";
import { Builtin } from "./builtin.ts";
import { LuaClosure } from "./closure.ts";
import { Frame, gather } from "./frame.ts";
import { machine } from "./machine.ts";
import { META, metamethod } from "./metatables.ts";
import { hotCode } from "./tiers.ts";

/** The `__call` of something that is not a function. */
function callHandler(callee: LuaValue): LuaFunction {
  const handler = metamethod(callee, META.call);
  return handler instanceof LuaFunction ? handler : operandError("call", callee, 0);
}

export function call(callee: LuaValue, ...args: LuaValue[]): LuaResults {
  return callee instanceof LuaFunction ? callee.run(...args) : callHandler(callee).run(callee, ...args);
}

export function callSpread(callee: LuaValue, args: readonly LuaValue[]): LuaResults {
  return call(callee, ...args);
}

/** Calls anything that Lua can call, and gives all its results. */
export function callValue(callee: LuaValue, args: readonly LuaValue[]): readonly LuaValue[] {
  return allResults(call(callee, ...args));
}

/** Calls a metamethod, or another function of which one result is wanted. */
export function callForOne(callee: LuaValue, a: LuaValue, b: LuaValue): LuaValue {
  return firstResult(callee instanceof LuaFunction ? callee.run(a, b) : call(callee, a, b));
}

/** Calls register `at` with the `count` registers after it. */
export function callFrom(r: readonly LuaValue[], at: number, count: number): LuaResults {
  const callee = r[at];
  if (callee instanceof LuaFunction) {
    if (count === 1) return callee.run(r[at + 1]);
    if (count === 2) return callee.run(r[at + 1], r[at + 2]);
    if (count === 3) return callee.run(r[at + 1], r[at + 2], r[at + 3]);
    if (count === 0) return callee.run();
  }
  return callSpread(callee, r.slice(at + 1, at + 1 + count));
}

/** Whether a call may run on JavaScript's stack while a coroutine is running. */
export function cannotYield(callee: LuaValue): boolean {
  if (callee instanceof LuaClosure) return bodyOf(callee.prototype).leaf;
  return callee instanceof Builtin && !callee.yields;
}

/**
 * Begins the interpreted call of register `at`, and gives its frame; `undefined` when the callee runs as JavaScript.
 *
 * The first of a run of tail calls keeps its frame, whose line is worth having in a message. Each further one takes the
 * place of the last, so that the run can be endless.
 */
export function frameFor(
  caller: Frame,
  at: number,
  list: number,
  tail: boolean,
  yieldable: boolean,
): Frame | undefined {
  const { registers } = caller;
  const callee = registers[at];
  const direct = callee instanceof LuaFunction;
  const closure = direct ? callee : callHandler(callee);
  if (!(closure instanceof LuaClosure)) return undefined;
  if ((!yieldable || cannotYield(closure)) && hotCode(closure.prototype) !== undefined) return undefined;
  const replaces = tail && caller.caller !== undefined && isInTailCall(caller.caller);
  const returnsTo = replaces ? caller.caller : caller;
  // With `__call`, the callee is the first argument.
  const first = direct ? at + 1 : at;
  const all = direct ? list : list + 2;
  const args = list & 1 ? gather(registers, first, all) : registers;
  const frame =
    list & 1
      ? new Frame(closure, args, 0, args.length, returnsTo)
      : new Frame(closure, args, first, all >> 1, returnsTo);
  if (replaces) {
    frame.replaced = caller.replaced + 1;
    machine.depth--;
  }
  frame.begin();
  return frame;
}

function isInTailCall({ body, pc }: Frame): boolean {
  return opOf(body.code[pc - INSTRUCTION_WORDS]!) === Op.TailCall;
}
