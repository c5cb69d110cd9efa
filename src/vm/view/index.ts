export { all, call, callAll } from "./calls.ts";
export { hostFunction, plainView, toHost, toLua } from "./convert.ts";
export { explainNilRead } from "./nil-reads.ts";
export { type LuaTypeName, luaType, modulo, or, truthy } from "./operators.ts";
export * from "./tables.ts";
export * from "./types.ts";
