import { LuaError, raise } from "../vm/index.ts";
import type { FindingDetails, FindingKind } from "./finding.ts";
import { NOT_BUILT_IN } from "./findings.ts";

/** What is known about the cause of a Lua error. */
export interface Explanation extends FindingDetails {
  readonly kind?: FindingKind | undefined;
  /** Replaces the error's own message. */
  readonly message?: string | undefined;
}

const EXPLANATION = Symbol("explanation");

type Explained = LuaError & { [EXPLANATION]?: Explanation };

/** Raises an ordinary Lua error that, if nothing catches it, becomes a finding of this kind. */
export function raiseAs(kind: FindingKind, message: string, details: FindingDetails = {}): never {
  try {
    raise(message);
  } catch (error) {
    if (error instanceof LuaError) (error as Explained)[EXPLANATION] = { kind, ...details };
    throw error;
  }
}

/** What `raiseAs` said of this error, if it raised it. */
export function explanationOf(error: LuaError): Explanation | undefined {
  return (error as Explained)[EXPLANATION];
}

/** Raises the error for a part of the game that the built-in layer lacks. `what` reads like "the component 'sanity'". */
export function notBuiltIn(what: string, details: FindingDetails = {}): never {
  return raiseAs(NOT_BUILT_IN, `${what} is part of the game but is not built into dstlab`, {
    hint: "Run on your own copy of the game's scripts with --game PATH, or --game auto.",
    ...details,
  });
}
