import type { Explanation, Place, Reporter } from "../../diagnostics/index.ts";
import type { GameFiles } from "../../files/index.ts";
import type { LuaError, Vm } from "../../vm/index.ts";

export interface ExplainerOptions {
  readonly vm: Vm;
  readonly reporter: Reporter;
  readonly files: GameFiles;
  /** Whether the script layer is dstlab's own, which lacks most of the game. */
  readonly builtIn: boolean;
}

export interface Explainer {
  explain(error: LuaError, at: Place | undefined): Explanation | undefined;
  noticeLog(text: string): void;
}

export function createExplainer(_options: ExplainerOptions): Explainer {
  return { explain: () => undefined, noticeLog() {} };
}
