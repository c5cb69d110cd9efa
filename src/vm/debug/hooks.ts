import { Op, opOf } from "../code/instructions.ts";
import { Emitted, emittedOp } from "../compiler/emitted.ts";
import { chooseTier } from "../runtime/enter.ts";
import type { Frame } from "../runtime/frame.ts";
import { currentRealm, machine, pcs } from "../runtime/machine.ts";
import type { LuaFunction, LuaThread } from "../values.ts";

export interface Hook {
  readonly fn: LuaFunction;
  /** Of the letters c, r and l. */
  readonly mask: string;
  readonly count: number;
  readonly thread: LuaThread | undefined;
  /** Instructions since the last count event. */
  counted: number;
  /** By depth: the pc of the last instruction traced. */
  readonly traced: number[];
}

export function setHook(fn: LuaFunction | undefined, mask: string, count: number, thread: LuaThread | undefined): void {
  const realm = currentRealm();
  const watches = fn !== undefined && (mask !== "" || count > 0);
  realm.hook = watches ? { fn, mask, count, thread, counted: 0, traced: pcs.slice(0, machine.depth + 1) } : undefined;
  chooseTier(realm);
}

function fire(hook: Hook, event: string, line?: number): void {
  machine.hooked = false;
  try {
    hook.fn.run(event, line);
  } finally {
    machine.hooked = currentRealm().hook !== undefined;
  }
}

/** Fires the events that are due before an interpreted instruction runs. Host functions have none. */
export function traceInstruction({ closure, body }: Frame, pc: number): void {
  const { hook, thread } = currentRealm();
  const { depth } = machine;
  if (hook === undefined || hook.thread !== thread) return;
  const { prototype } = closure;
  const at = body.code[pc + 2]!;
  const op = opOf(body.code[pc]!);
  // The first instruction may also be the head of a loop, which is reached from another.
  const called = pc === 0 && pcs[depth] === 0;
  const previous = called ? undefined : hook.traced[depth];
  pcs[depth] = ~pc;
  if (called && hook.mask.includes("c")) fire(hook, "call");
  if (hook.count > 0 && ++hook.counted % hook.count === 0) fire(hook, "count");
  if (called) hook.traced[depth] = -1;
  if (op !== Op.Line && op !== Op.Loop && emittedOp(prototype.emitted()[at]!) !== Emitted.Declare) {
    const line = prototype.line(at);
    const fresh =
      previous === undefined || previous < 0 || pc <= previous || line !== prototype.line(body.code[previous + 2]!);
    hook.traced[depth] = pc;
    if (fresh && hook.mask.includes("l")) fire(hook, "line", line);
  }
  if (op === Op.Return && hook.mask.includes("r")) fire(hook, "return");
}
