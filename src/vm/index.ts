export { bytesToLuaString, fromLuaString, luaStringToBytes, toLuaString } from "./bytes.ts";
export { LimitError, LuaError, LuaSyntaxError, type StackFrame } from "./errors.ts";
export { DEFAULT_LIMITS, type Limits } from "./limits.ts";
export { callValue, exceed, index, raise, setIndex, stackFrames } from "./operations.ts";
export type { ChunkCache, VmFiles, VmOptions } from "./options.ts";
export { LuaTable } from "./table/table.ts";
export {
  allResults,
  firstResult,
  HostFunction,
  isList,
  LuaFunction,
  type LuaResults,
  LuaThread,
  type LuaType,
  LuaUserdata,
  type LuaValue,
  NO_RESULTS,
  typeName,
} from "./values.ts";
export { type ChunkCoverage, createVm, type Vm } from "./vm.ts";
