import {
  formatNumber,
  functionInfo,
  LuaFunction,
  LuaTable,
  type LuaValue,
  protect,
  toStringValue,
  typeName,
} from "../../../vm/index.ts";
import { guidOf } from "../../../world/index.ts";

// Values as Lua source, in Lua strings. Keys are sorted and no address is shown, so equal contents read the same.

const LONGEST_LINE = 100;
const MOST_LINES = 2000;
const DEEPEST = 20;
const NAME = /^[A-Za-z_]\w*$/;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** On one line, cut short when long. */
export function show(value: LuaValue): string {
  let text = "";
  for (const line of linesOf(value, "", "", [])) {
    text += (text === "" ? "" : " ") + line.trimStart();
    if (text.length > LONGEST_LINE) return `${text.slice(0, LONGEST_LINE).replace(/[\xc0-\xff][\x80-\xbf]*$/, "")}...`;
  }
  return text.replaceAll(", }", " }");
}

/** A field a line, or for a string of several lines those lines. */
export function showLines(value: LuaValue): string[] {
  if (typeof value === "string" && value.includes("\n")) return value.split("\n", MOST_LINES).map(quote);
  const lines: string[] = [];
  for (const line of linesOf(value, "", "", [])) if (lines.push(line) === MOST_LINES) return [...lines, "..."];
  return lines;
}

function* linesOf(value: LuaValue, before: string, after: string, parents: readonly LuaTable[]): Generator<string> {
  const indent = "  ".repeat(parents.length);
  const whole = value instanceof LuaTable ? summarize(value, parents) : showSimple(value);
  if (whole !== undefined || !(value instanceof LuaTable)) {
    yield `${indent}${before}${whole}${after}`;
    return;
  }
  yield `${indent}${before}{`;
  const inner = [...parents, value];
  let length = 0;
  while (value.get(length + 1) !== undefined) yield* linesOf(value.get(++length), "", ",", inner);
  const isListed = (key: LuaValue): boolean => Number.isInteger(key) && Number(key) >= 1 && Number(key) <= length;
  const fields = [...value.entries()]
    .filter(([key]) => !isListed(key))
    .map(([key, field]) => ({ label: showKey(key), field }))
    .sort((a, b) => Number(a.label > b.label) - Number(a.label < b.label));
  for (const { label, field } of fields) yield* linesOf(field, `${label} = `, ",", inner);
  yield `${indent}}${after}`;
}

/** The one line for a table whose fields are not to be listed. */
function summarize(table: LuaTable, parents: readonly LuaTable[]): string | undefined {
  if (guidOf(table) !== undefined)
    return `<entity ${showSimple(table.get("GUID"))} ${showSimple(table.get("prefab"))}>`;
  if (table.metatable?.get("__call") !== undefined && table.metatable.get("__tostring") !== undefined) {
    const text = protect(() => toStringValue(table));
    if (typeof text === "string") return text;
  }
  if (parents.includes(table)) return "<cycle>";
  if (table.next(undefined) === undefined) return "{}";
  return parents.length === DEEPEST ? "{...}" : undefined;
}

function showKey(key: LuaValue): string {
  if (typeof key === "string" && NAME.test(key)) return key;
  return `[${(key instanceof LuaTable && guidOf(key) !== undefined && summarize(key, [])) || showSimple(key)}]`;
}

function showSimple(value: LuaValue): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "boolean") return String(value);
  if (value === undefined) return "nil";
  if (!(value instanceof LuaFunction)) return `<${typeName(value)}>`;
  const { source, lineDefined } = functionInfo(value);
  return lineDefined > 0 ? `<function ${source.split("/").at(-1)}:${lineDefined}>` : "<function>";
}

/** Lua prints 14 digits, which would make 0.1 + 0.2 look like the 0.3 that it fails to equal. */
function showNumber(number: number): string {
  const short = formatNumber(number);
  return Number.isFinite(number) && Number(short) !== number ? String(number) : short;
}

function quote(text: string): string {
  const escape = (byte: string): string => ESCAPES[byte] ?? `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/["\\]|[^ -~\x80-\xff]/g, escape)}"`;
}
