import type { Op } from "../code/instructions.ts";
import { traceInstruction } from "../debug/hooks.ts";
import { type LuaResults, type LuaThread, type LuaValue, NO_RESULTS } from "../values.ts";
import { callFrom, callSpread, frameFor } from "./calls.ts";
import type { LuaClosure } from "./closure.ts";
import { Frame, gather, store } from "./frame.ts";
import { HANDLERS } from "./handlers.ts";
import { index } from "./indexing.ts";
import { frames, machine, pcs } from "./machine.ts";

export function interpret(closure: LuaClosure, args: readonly LuaValue[]): LuaResults {
  const frame = new Frame(closure, args, 0, args.length, undefined);
  frame.begin();
  return execute(frame, undefined);
}

/**
 * Runs a mounted frame, and the Lua functions that it calls, until the frame without a caller returns. With a thread it
 * also returns when that yields, leaving the frames mounted and the innermost in `thread.frame`.
 *
 * The cases are numerals, checked against `Op`, so that the switch is a jump table however the source is bundled. For
 * the same reason operands are decoded in place: 512 is `CONSTANT`, and an instruction is 3 words.
 */
export function execute(entry: Frame, thread: LuaThread | undefined): LuaResults {
  const yieldable = thread !== undefined;
  let frame = entry;
  calls: for (;;) {
    const { closure, body, registers: r } = frame;
    const { code, constants: k } = body;
    const { depth } = machine;
    let { pc } = frame;
    for (;;) {
      const word = code[pc]!;
      const op: Op = word & 63;
      const a = (word >> 6) & 1023;
      const b = word >> 16;
      const c = code[pc + 1]!;
      if (machine.hooked) traceInstruction(frame, pc);
      pcs[depth] = pc;
      pc += 3;
      switch (op) {
        case 0 satisfies Op.Move:
          r[a] = c < 512 ? r[c] : k[c - 512];
          break;
        case 1 satisfies Op.Simple:
          r[a] = b === 0 ? undefined : b === 2;
          break;
        case 2 satisfies Op.GetUpvalue:
          r[a] = closure.upvalues[c]!.value;
          break;
        case 4 satisfies Op.GetGlobal:
          r[a] = index(closure.env, k[c]);
          break;
        case 6 satisfies Op.GetIndex:
        case 8 satisfies Op.Self: {
          const object = r[b];
          r[a] = index(object, c < 512 ? r[c] : k[c - 512]);
          if (op === (8 satisfies Op.Self)) r[a + 1] = object;
          break;
        }
        case 28 satisfies Op.Call:
        case 29 satisfies Op.TailCall: {
          frame.pc = pc;
          const callee = frameFor(frame, a, b, op === (29 satisfies Op.TailCall), yieldable);
          if (callee !== undefined) {
            frame = callee;
            continue calls;
          }
          const results = b & 1 ? callSpread(r[a], gather(r, a + 1, b)) : callFrom(r, a, b >> 1);
          if (thread?.yielding) {
            thread.frame = frame;
            return results;
          }
          store(r, a, c, results);
          break;
        }
        case 30 satisfies Op.Return: {
          const results = b >> 1 === 1 ? r[a] : b === 0 ? NO_RESULTS : gather(r, a, b);
          frames[depth] = undefined;
          machine.depth = depth - 1;
          if (frame.caller === undefined) return results;
          frame = frame.caller;
          frame.receive(results);
          continue calls;
        }
        case 35 satisfies Op.Jump:
          pc = c;
          break;
        case 42 satisfies Op.JumpTruthy:
        case 43 satisfies Op.JumpFalsy:
          if ((r[a] === undefined || r[a] === false) === (op === (43 satisfies Op.JumpFalsy))) pc = c;
          break;
        default:
          pc = HANDLERS[op]!(frame, r, a, b, c, yieldable) ?? pc;
      }
    }
  }
}
