import { loopCost, type Op } from "../code/instructions.ts";
import { countHit } from "../code/coverage.ts";
import { traceInstruction } from "../debug/hooks.ts";
import { modulo, OPERATORS, power } from "../numbers/arithmetic.ts";
import type { LuaTable } from "../table/table.ts";
import { TableWalk } from "../table/walk.ts";
import { type LuaResults, type LuaThread, type LuaValue, NO_RESULTS } from "../values.ts";
import { callFrom, callSpread, frameFor } from "./calls.ts";
import { Box, type LuaClosure } from "./closure.ts";
import { argTable, capture, fillList } from "./constructors.ts";
import { Frame, gather, spendOnDots, store } from "./frame.ts";
import { index, setIndex } from "./indexing.ts";
import { forNumber, traversalOf } from "./loops.ts";
import { frames, machine, pcs, spend } from "./machine.ts";
import { arithmetic, concatAll, equals, lengthOf, lessEqual, lessThan, negate } from "./operators.ts";
import { hotLoop } from "./tiers.ts";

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
  const state = machine;
  const positions = pcs;
  let frame = entry;
  calls: for (;;) {
    const { closure, body, registers: r } = frame;
    const { code, constants: k } = body;
    const held: unknown[] = r;
    const depth = state.depth;
    let pc = frame.pc;
    for (;;) {
      const word = code[pc]!;
      const a = (word >> 6) & 1023;
      const b = word >> 16;
      const c = code[pc + 1]!;
      const op: Op = word & 63;
      if (state.hooked) traceInstruction(frame, pc);
      positions[depth] = pc;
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
        case 3 satisfies Op.SetUpvalue:
          closure.upvalues[c]!.value = r[a];
          break;
        case 4 satisfies Op.GetGlobal:
          r[a] = index(closure.env, k[c]);
          break;
        case 5 satisfies Op.SetGlobal:
          setIndex(closure.env, k[c], r[a]);
          break;
        case 6 satisfies Op.GetIndex:
          r[a] = index(r[b], c < 512 ? r[c] : k[c - 512]);
          break;
        case 7 satisfies Op.SetIndex:
          setIndex(r[a], b < 512 ? r[b] : k[b - 512], c < 512 ? r[c] : k[c - 512]);
          break;
        case 8 satisfies Op.Self: {
          const object = r[b];
          r[a] = index(object, c < 512 ? r[c] : k[c - 512]);
          r[a + 1] = object;
          break;
        }
        case 9 satisfies Op.NewTable:
          r[a] = body.templates[c]!.create();
          break;
        case 10 satisfies Op.InitField:
          (r[a] as LuaTable).values[b] = c < 512 ? r[c] : k[c - 512];
          break;
        case 11 satisfies Op.SetList:
          fillList(r[a] as LuaTable, c, gather(r, a + 1, b));
          break;
        case 12 satisfies Op.Add:
        case 13 satisfies Op.Subtract:
        case 14 satisfies Op.Multiply:
        case 15 satisfies Op.Modulo:
        case 16 satisfies Op.Power:
        case 17 satisfies Op.Divide:
          r[a] = calculate(op, b < 512 ? r[b] : k[b - 512], c < 512 ? r[c] : k[c - 512]);
          break;
        case 18 satisfies Op.Negate:
          r[a] = negate(r[b]);
          break;
        case 19 satisfies Op.Not:
          r[a] = r[b] === undefined || r[b] === false;
          break;
        case 20 satisfies Op.Length:
          r[a] = lengthOf(r[b]);
          break;
        case 21 satisfies Op.Concat:
          r[a] = concatAll(r, b, c);
          break;
        case 22 satisfies Op.Box:
          held[a] = new Box(r[a]);
          break;
        case 23 satisfies Op.Unbox:
          r[a] = (held[b] as Box).value;
          break;
        case 24 satisfies Op.SetBox:
          (held[a] as Box).value = r[b];
          break;
        case 25 satisfies Op.Closure:
          r[a] = capture(closure, c, held);
          break;
        case 26 satisfies Op.Vararg:
          store(r, a, c, c < 0 ? spendOnDots(frame.varargs) : frame.varargs);
          break;
        case 27 satisfies Op.ArgTable:
          r[a] = argTable(frame.varargs);
          break;
        case 28 satisfies Op.Call:
        case 29 satisfies Op.TailCall: {
          frame.pc = pc;
          const callee = frameFor(frame, a, b, op === (29 satisfies Op.TailCall), thread !== undefined);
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
          state.depth = depth - 1;
          if (frame.caller === undefined) return results;
          frame = frame.caller;
          frame.receive(results);
          continue calls;
        }
        case 31 satisfies Op.ForPrepare: {
          const first = forNumber(r[a], "initial value");
          r[a + 1] = forNumber(r[a + 1], "limit");
          r[a] = first - (r[a + 2] = forNumber(r[a + 2], "step"));
          break;
        }
        case 32 satisfies Op.EachPrepare:
          held[a] = traversalOf(r[a], r[a + 1], r[a + 2]);
          break;
        case 33 satisfies Op.Line:
          countHit(closure.prototype.chunk, c);
          break;
        case 34 satisfies Op.Loop: {
          spend(loopCost(c, pc - 3));
          const loop = body.loops[a];
          const compiled = loop && hotLoop(closure.prototype, loop, pc - 3, thread !== undefined);
          pc = compiled ? compiled(closure, r, frame.varargs) : c;
          break;
        }
        case 35 satisfies Op.Jump:
          pc = c;
          break;
        case 36 satisfies Op.JumpEqual:
        case 37 satisfies Op.JumpNotEqual:
          if (equals(a < 512 ? r[a] : k[a - 512], b < 512 ? r[b] : k[b - 512]) === (op % 2 === 0)) pc = c;
          break;
        case 38 satisfies Op.JumpLess:
        case 39 satisfies Op.JumpNotLess:
          if (lessThan(a < 512 ? r[a] : k[a - 512], b < 512 ? r[b] : k[b - 512]) === (op % 2 === 0)) pc = c;
          break;
        case 40 satisfies Op.JumpLessEqual:
        case 41 satisfies Op.JumpNotLessEqual:
          if (lessEqual(a < 512 ? r[a] : k[a - 512], b < 512 ? r[b] : k[b - 512]) === (op % 2 === 0)) pc = c;
          break;
        case 42 satisfies Op.JumpTruthy:
          if (r[a] !== undefined && r[a] !== false) pc = c;
          break;
        case 43 satisfies Op.JumpFalsy:
          if (r[a] === undefined || r[a] === false) pc = c;
          break;
        case 44 satisfies Op.ForNext: {
          const step = r[a + 2] as number;
          const value = (r[a] as number) + step;
          const limit = r[a + 1] as number;
          if (step > 0 ? value <= limit : limit <= value) r[a] = r[a + 3] = value;
          else pc = c;
          break;
        }
        case 45 satisfies Op.EachNext:
          if (!stepEach(r, a, b)) pc = c;
      }
    }
  }
}

function calculate(op: Op, x: LuaValue, y: LuaValue): LuaValue {
  if (typeof x !== "number" || typeof y !== "number") return arithmetic(OPERATORS[op - (12 satisfies Op.Add)]!, x, y);
  if (op === (12 satisfies Op.Add)) return x + y;
  if (op === (13 satisfies Op.Subtract)) return x - y;
  if (op === (14 satisfies Op.Multiply)) return x * y;
  if (op === (17 satisfies Op.Divide)) return x / y;
  return op === (15 satisfies Op.Modulo) ? modulo(x, y) : power(x, y);
}

/** Steps the generic loop at register `a` into its variables; false at the end. */
function stepEach(r: LuaValue[], a: number, variables: number): boolean {
  const walk: unknown = r[a];
  if (!(walk instanceof TableWalk)) {
    store(r, a + 3, variables, callFrom(r, a, 2));
    r[a + 2] = r[a + 3];
    return r[a + 2] !== undefined;
  }
  if (!walk.step()) return false;
  r[a + 3] = walk.key;
  for (let at = 1; at < variables; at++) r[a + 3 + at] = at === 1 ? walk.value : undefined;
  return true;
}
