import type { CompiledLoop } from "../code/instructions.ts";
import type { Prototype } from "../code/prototype.ts";
import type { Run } from "../values.ts";

export function compileFunction(_prototype: Prototype): Run | undefined {
  return undefined;
}

export function compileLoop(_prototype: Prototype, _pc: number, _yieldable: boolean): CompiledLoop | undefined {
  return undefined;
}
