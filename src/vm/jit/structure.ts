import { INSTRUCTION_WORDS, Op, opOf } from "../code/instructions.ts";

/** A labelled block, which forward jumps leave, or a loop. It runs from pc `start` up to pc `end`. */
export interface Scope {
  readonly start: number;
  readonly end: number;
  readonly loop: boolean;
}

/**
 * Properly nested scopes for the instructions from `start` up to `end`, inner ones first. Lua 5.1 has no `goto`, so no
 * jump enters a loop from the side, and a block can always begin early enough to hold what it overlaps.
 */
export function findScopes(code: Int32Array, start: number, end: number): Scope[] {
  const firstJumps = new Map<number, number>();
  const scopes: Scope[] = [];
  const outermost: Scope[] = [];

  function add(from: number, to: number, loop: boolean): void {
    let first = from;
    while ((outermost.at(-1)?.end ?? first) > first) first = Math.min(first, outermost.pop()!.start);
    const scope = { start: first, end: to, loop };
    scopes.push(scope);
    outermost.push(scope);
  }

  for (let pc = start; pc < end; pc += INSTRUCTION_WORDS) {
    const firstJump = firstJumps.get(pc);
    if (firstJump !== undefined) add(firstJump, pc, false);
    const op = opOf(code[pc]!);
    const target = code[pc + 1]!;
    if (op === Op.Loop) add(target, pc + INSTRUCTION_WORDS, true);
    else if (op > Op.Loop && !firstJumps.has(target)) firstJumps.set(target, pc);
  }
  return scopes;
}
