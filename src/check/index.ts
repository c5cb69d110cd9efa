import { type CheckOptions, Part } from "./part.ts";
import { type CheckReport, reportOn } from "./report.ts";

export { CLAIMS_LENGTH } from "./claims.ts";
export { type CheckOptions, Part } from "./part.ts";
export { type CheckFinding, type CheckReport, type PartResult, reportOn, summarize } from "./report.ts";
export type { Scenario } from "./scenario.ts";

/** Finds what would go wrong with the mods in the game, with no test written. Throws only `InputError`. */
export function checkMods(options: CheckOptions): CheckReport {
  return reportOn([new Part(options).run()]);
}
