// Stands in for Fengari's lapi.js, ldebug.js, ldo.js and lstate.js: its C-style API, on our values and our stack.
export * from "./calls.ts";
export * from "./debugging.ts";
export * from "./operations.ts";
export * from "./pushing.ts";
export * from "./reading.ts";
export * from "./stack.ts";
