// Lua 5.1's messages for an operation on the wrong kind of value.
import { EMITTED_CONSTANT, Emitted, emittedA, emittedB, emittedC, emittedOp } from "../compiler/emitted.ts";
import { runtimeError } from "../runtime/raise.ts";
import { type LuaValue, typeName } from "../values.ts";
import { emittedAt, isClosure, levelAt } from "./calls.ts";
import { type Name, registerName } from "./names.ts";

type Operation = "index" | "call" | "perform arithmetic on" | "concatenate" | "get length of";

/** For a value that is not an operand of the running instruction, such as one that a metatable led to. */
export const NO_OPERAND = -1;

/** The RK operand that an instruction applies `operation` to, if that is what the instruction does. */
function operandOf(word: number, operation: Operation, operand: number): number | undefined {
  const op = emittedOp(word);
  switch (operation) {
    case "index":
      if (op === Emitted.SetIndex) return emittedA(word);
      return op === Emitted.GetIndex || op === Emitted.Self ? emittedB(word) : undefined;
    case "call":
      return op === Emitted.Call || op === Emitted.TailCall ? emittedA(word) : undefined;
    case "concatenate":
      return emittedB(word) + operand;
    default:
      return operand === 0 ? emittedB(word) : emittedC(word);
  }
}

function operandName(operation: Operation, operand: number): Name | undefined {
  const level = levelAt(0);
  if (operand === NO_OPERAND || typeof level !== "object" || level.call.pc < 0) return undefined;
  const { fn } = level.call;
  if (!isClosure(fn)) return undefined;
  const at = emittedAt(level.call);
  const register = operandOf(fn.prototype.emitted()[at]!, operation, operand) ?? EMITTED_CONSTANT;
  return register < EMITTED_CONSTANT ? registerName(fn.prototype, at, register) : undefined;
}

/** `operand` counts the running instruction's operands from 0. */
export function operandError(operation: Operation, value: LuaValue, operand: number): never {
  const named = operandName(operation, operand);
  const kind = `a ${typeName(value)} value`;
  return runtimeError(`attempt to ${operation} ${named ? `${named.kind} '${named.name}' (${kind})` : kind}`);
}

export function orderError(a: LuaValue, b: LuaValue): never {
  const [left, right] = [typeName(a), typeName(b)];
  return runtimeError(`attempt to compare ${left === right ? `two ${left} values` : `${left} with ${right}`}`);
}
