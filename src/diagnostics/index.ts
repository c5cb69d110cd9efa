export * from "./errors.ts";
export * from "./finding.ts";
export * from "./findings.ts";
export * from "./format.ts";
export { readError } from "./lua-errors.ts";
export * from "./near-names.ts";
export * from "./places.ts";
export * from "./raise.ts";
export * from "./reporter.ts";
