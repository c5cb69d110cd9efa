// When code stops being interpreted and becomes JavaScript.
import type { CompiledLoop, LoopState } from "../code/instructions.ts";
import type { Prototype } from "../code/prototype.ts";
import { compileFunction, compileLoop } from "../jit/compile.ts";
import type { Run } from "../values.ts";
import { currentRealm, machine } from "./machine.ts";

/** Counts a call, and gives the function as JavaScript if that is how the call should run. */
export function hotCode(prototype: Prototype): Run | undefined {
  if (machine.depth >= machine.nativeDepth) return undefined;
  if (prototype.compiled !== undefined || prototype.interpretOnly) return prototype.compiled;
  if (prototype.calls++ < currentRealm().hotCalls) return undefined;
  prototype.compiled = compileFunction(prototype);
  if (prototype.compiled === undefined) prototype.calls = -Infinity;
  return prototype.compiled;
}

/** Counts a pass of the loop that ends at `pc`, and gives it as JavaScript if that is how it should go on. */
export function hotLoop(
  prototype: Prototype,
  loop: LoopState,
  pc: number,
  yieldable: boolean,
): CompiledLoop | undefined {
  if (machine.depth > machine.nativeDepth || prototype.interpretOnly) return undefined;
  const tier = yieldable ? "yieldable" : "compiled";
  if (loop[tier] !== undefined || loop.passes++ < currentRealm().hotPasses) return loop[tier];
  loop[tier] = compileLoop(prototype, pc, yieldable);
  if (loop[tier] === undefined) loop.passes = -Infinity;
  return loop[tier];
}
