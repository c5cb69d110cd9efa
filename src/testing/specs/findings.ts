import { defineFinding, type FindingKind } from "../../diagnostics/index.ts";

export const ASSERTION_FAILED: FindingKind = defineFinding({
  code: "assertion-failed",
  severity: "error",
  doc: "An assertion in a spec did not hold.",
});
