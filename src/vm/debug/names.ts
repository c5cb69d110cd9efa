// What a value is called, worked out from the instructions that loaded it.
import type { Prototype } from "../code/prototype.ts";
import {
  EMITTED_CONSTANT,
  Emitted,
  emittedA,
  emittedB,
  emittedBx,
  emittedC,
  emittedOp,
  emittedTarget,
} from "../compiler/emitted.ts";
import { type Call, emittedAt, isClosure, madeTailCall } from "./calls.ts";

export interface Name {
  readonly kind: "global" | "local" | "method" | "field" | "upvalue";
  readonly name: string;
}

const LEAVES_A: ReadonlySet<Emitted> = new Set([
  Emitted.SetGlobal,
  Emitted.SetUpvalue,
  Emitted.SetIndex,
  Emitted.InitField,
  Emitted.SetList,
  Emitted.Jump,
  Emitted.Equal,
  Emitted.Less,
  Emitted.LessEqual,
  Emitted.Return,
  Emitted.Extra,
  Emitted.Declare,
]);

function writes(word: number, register: number): boolean {
  const op = emittedOp(word);
  const a = emittedA(word);
  if (op === Emitted.Nil) return a <= register && register <= a + emittedB(word);
  if (op === Emitted.Call || op === Emitted.TailCall) return register >= a;
  if (op === Emitted.EachCall) return register >= a + 2;
  return op === Emitted.Self ? register === a || register === a + 1 : register === a && !LEAVES_A.has(op);
}

/** The last instruction before `end` to write a register, on the path that takes every jump that stays before `end`. */
function lastWrite(code: Int32Array, end: number, register: number): number | undefined {
  let last: number | undefined;
  for (let at = 0; at < end; at++) {
    const word = code[at]!;
    if (writes(word, register)) last = word;
    const target = emittedOp(word) === Emitted.Jump ? emittedTarget(word, at) : at;
    if (at < target && target <= end) at = target - 1;
  }
  return last;
}

function keyName(prototype: Prototype, operand: number): string {
  const key = operand >= EMITTED_CONSTANT ? prototype.constant(operand - EMITTED_CONSTANT) : undefined;
  return typeof key === "string" ? key : "?";
}

/** The name of what a register holds at an emitted instruction. */
export function registerName(prototype: Prototype, at: number, register: number): Name | undefined {
  const local = prototype.localsAt(at)[register];
  if (local) return { kind: "local", name: local.name };
  const word = lastWrite(prototype.emitted(), at, register);
  if (word === undefined) return undefined;
  const op = emittedOp(word);
  if (op === Emitted.GetGlobal) return { kind: "global", name: String(prototype.constant(emittedBx(word))) };
  if (op === Emitted.GetIndex) return { kind: "field", name: keyName(prototype, emittedC(word)) };
  if (op === Emitted.Self) return { kind: "method", name: keyName(prototype, emittedC(word)) };
  if (op === Emitted.GetUpvalue) return { kind: "upvalue", name: prototype.upvalueName(emittedB(word)) };
  const copied = op === Emitted.Move && emittedB(word) < emittedA(word);
  return copied ? registerName(prototype, at, emittedB(word)) : undefined;
}

/** What `caller` calls the function that it is waiting for. */
export function calleeName(caller: Call | undefined, callee: Call): Name | undefined {
  if (caller === undefined || caller.pc < 0 || !isClosure(caller.fn) || madeTailCall(caller, callee)) return undefined;
  const { prototype } = caller.fn;
  const at = emittedAt(caller);
  const word = prototype.emitted()[at]!;
  const op = emittedOp(word);
  if (op !== Emitted.Call && op !== Emitted.TailCall && op !== Emitted.EachCall) return undefined;
  const names = (prototype.calleeNames ??= new Map<number, Name | undefined>());
  if (!names.has(at)) names.set(at, registerName(prototype, at, emittedA(word)));
  return names.get(at);
}
