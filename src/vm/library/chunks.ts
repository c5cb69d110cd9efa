// Loading code, and the environments it runs in. Bytecode is never loaded: to the lexer it is a syntax error.
import { levelAt } from "../debug/calls.ts";
import { getEnvironment, setEnvironment } from "../debug/environments.ts";
import { LuaError, LuaSyntaxError } from "../errors.ts";
import { allocate, spend } from "../runtime/machine.ts";
import { checkStringSize } from "../runtime/memory.ts";
import { toText } from "../runtime/operators.ts";
import { protect } from "../runtime/protect.ts";
import { libraryError } from "../runtime/raise.ts";
import type { Realm } from "../runtime/realm.ts";
import { firstResult, LuaFunction, type LuaResults, type LuaValue, NO_RESULTS } from "../values.ts";
import { argumentError, checkFunction, checkInt32, checkString, checkTable, optionalString } from "./arguments.ts";
import { install } from "./define.ts";
import type { FileStore } from "./io/store.ts";

/** Compiling a byte of source takes about as long as this many instructions, and leaves this much behind. */
const INSTRUCTIONS_PER_BYTE = 20;
const CODE_BYTES_PER_BYTE = 8;
const COMPILE_COST = 5000;

/** The chunk, or the message that says why not. */
export function loadSource(realm: Realm, source: string, name: string): LuaFunction | string {
  spend(COMPILE_COST + source.length * INSTRUCTIONS_PER_BYTE);
  allocate(source.length * CODE_BYTES_PER_BYTE);
  try {
    return realm.load(source, name, realm.globals, "Lua");
  } catch (error) {
    if (error instanceof LuaSyntaxError) return error.value;
    throw error;
  }
}

/** A file's source without its `#!` line, which keeps its place in the count of lines. */
export function withoutShebang(source: string): string {
  return source.replace(/^#[^\n]*/, "");
}

export function loadFile(realm: Realm, files: FileStore, path: string): LuaFunction | string {
  const source = files.read(path);
  if (source === undefined) return `cannot open ${path}: No such file or directory`;
  return loadSource(realm, withoutShebang(source), `@${path}`);
}

const asResults = (chunk: LuaFunction | string): LuaResults => (typeof chunk === "string" ? [undefined, chunk] : chunk);

function readAll(reader: LuaFunction): string {
  for (let source = ""; ; ) {
    const piece = toText(firstResult(reader.run()) ?? "") ?? libraryError("reader function must return a string");
    if (piece === "") return source;
    checkStringSize(source.length + piece.length);
    spend(INSTRUCTIONS_PER_BYTE);
    source += piece;
  }
}

/** The function that `getfenv` or `setfenv` means: the one given, or the one at a level. */
function functionAt(value: LuaValue): LuaFunction {
  if (value instanceof LuaFunction) return value;
  const number = checkInt32(value, 1);
  if (number < 0) argumentError(1, "level must be non-negative");
  const level = levelAt(number) ?? argumentError(1, "invalid level");
  return level === "tail" ? libraryError(`no function environment for tail call at level ${number}`) : level.call.fn;
}

export function openChunks(realm: Realm, files: FileStore): void {
  install(realm.globals, {
    loadstring(value, name) {
      const source = checkString(value, 1);
      return asResults(loadSource(realm, source, optionalString(name, 2, source)));
    },
    load(value, name) {
      const chunkName = optionalString(name, 2, "=(load)");
      const reader = checkFunction(value, 1);
      const source = protect(() => readAll(reader));
      return source instanceof LuaError ? [undefined, source.value] : asResults(loadSource(realm, source, chunkName));
    },
    loadfile: (path) => asResults(loadFile(realm, files, checkString(path, 1))),
    dofile(path) {
      const chunk = loadFile(realm, files, checkString(path, 1));
      if (typeof chunk === "string") throw new LuaError(chunk);
      return chunk.run();
    },
    getfenv: (value) => getEnvironment(functionAt(value ?? 1)),
    setfenv(value, table) {
      const env = checkTable(table, 2);
      const fn = functionAt(value);
      if (value === 0) {
        realm.globals = env;
        return NO_RESULTS;
      }
      return setEnvironment(fn, env) ? fn : libraryError("'setfenv' cannot change environment of given object");
    },
  });
}
