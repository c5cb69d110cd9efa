import {
  formatTraceback,
  HostFunction,
  LimitError,
  type LuaError,
  LuaSyntaxError,
  LuaTable,
  type LuaValue,
  protect,
  type StackFrame,
  shortSource,
  toStringValue,
  typeName,
} from "../vm/index.ts";
import type { FindingKind, Place } from "./finding.ts";
import { LIMIT_EXCEEDED, SYNTAX_ERROR } from "./findings.ts";

/** A Lua error taken apart. Its strings are Lua strings. */
export interface ErrorParts {
  readonly kind: FindingKind | undefined;
  /** Without the position in front. */
  readonly message: string;
  /** The position that the message began with. */
  readonly position: Place | undefined;
  readonly traceback: readonly string[];
}

const POSITION = /^([^\n]{1,400}?):(\d+): /;
/** A syntax error reaches Lua as a string, which `require` and `assert` raise again as an ordinary error. */
const NESTED_SYNTAX_ERROR = /(\.\.\/mods\/[^\n]+?\.lua):(\d+): ([^\n]* near '[^]*)$/;

export function readError(error: LuaError): ErrorParts {
  const text = textOf(error);
  const traceback = formatTraceback(error.frames.flatMap(named))
    .split("\n")
    .filter((line) => line.startsWith("\t"))
    .map((line) => line.slice(1));
  const nested = NESTED_SYNTAX_ERROR.exec(text.slice(text.lastIndexOf("../mods/")));
  if (nested) {
    const [, source = "", line, message = ""] = nested;
    return { kind: SYNTAX_ERROR, message, position: { source, line: Number(line) }, traceback };
  }
  const [prefix = "", name, line] = POSITION.exec(text) ?? [];
  const source = error instanceof LuaSyntaxError ? error.source : chunkNamed(name, error);
  if (source === undefined) return { kind: kindOf(error), message: text, position: undefined, traceback };
  return {
    kind: kindOf(error),
    message: text.slice(prefix.length),
    position: { source, line: Number(line) },
    traceback,
  };
}

/** A function of ours that TypeScript called has no name in Lua's eyes. It goes by its own, or is left out. */
function named(frame: StackFrame): StackFrame[] {
  if (frame.name !== undefined || !(frame.fn instanceof HostFunction)) return [frame];
  return frame.fn.name === "" ? [] : [{ ...frame, name: frame.fn.name, nameKind: "field" }];
}

function kindOf(error: LuaError): FindingKind | undefined {
  if (error instanceof LimitError) return LIMIT_EXCEEDED;
  return error instanceof LuaSyntaxError ? SYNTAX_ERROR : undefined;
}

/** The chunk that a message calls `name`. An error that was caught and raised again names one that has left the stack. */
function chunkNamed(name: string | undefined, error: LuaError): string | undefined {
  const running = error.frames.find((frame) => shortSource(frame.source) === name);
  return running?.source ?? (name?.endsWith(".lua") ? name : undefined);
}

function textOf({ value }: LuaError): string {
  const isObject = typeof value !== "string" && typeof value !== "number";
  const hasText = !isObject || (value instanceof LuaTable && value.metatable?.get("__tostring") !== undefined);
  return (hasText ? tryToString(value) : undefined) ?? `(error object is a ${typeName(value)} value)`;
}

/** `__tostring` is the mod's code too, and may fail or never end. */
function tryToString(value: LuaValue): string | undefined {
  try {
    const text = protect(() => toStringValue(value));
    return typeof text === "string" ? text : undefined;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
