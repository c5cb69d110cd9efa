import { Emitted, emittedBx, emittedOp } from "../compiler/emitted.ts";
import { isClosure } from "../debug/calls.ts";
import type { LuaFunction } from "../values.ts";
import { Header } from "./image.ts";
import type { Prototype } from "./prototype.ts";

export interface GlobalUse {
  readonly name: string;
  readonly line: number;
  readonly isWrite: boolean;
  /** Whether it is in the chunk's main function, and not in one inside it. */
  readonly inMain: boolean;
}

function usesIn(prototype: Prototype): GlobalUse[] {
  const inMain = prototype.header(Header.LineDefined) === 0;
  const own = [...prototype.emitted()].flatMap((word, at) => {
    const isWrite = emittedOp(word) === Emitted.SetGlobal;
    if (!isWrite && emittedOp(word) !== Emitted.GetGlobal) return [];
    return { name: String(prototype.constant(emittedBx(word))), line: prototype.line(at), isWrite, inMain };
  });
  return [...own, ...prototype.allChildren().flatMap(usesIn)];
}

/** Every read and write of a global in a function and in those inside it, whether it has run or not. */
export function globalUses(fn: LuaFunction): GlobalUse[] {
  return isClosure(fn) ? usesIn(fn.prototype) : [];
}
