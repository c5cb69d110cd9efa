import { spend } from "../runtime/machine.ts";
import type { LuaValue } from "../values.ts";

const DECIMAL = /^[ \t-\r]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t-\r]*$/i;
const HEXADECIMAL = /^[ \t-\r]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?[ \t-\r]*$/i;
const NAMED = /^[ \t-\r]*([+-]?)(?:(inf(?:inity)?)|nan)[ \t-\r]*$/i;

/** A string as a number, by the rules of C's `strtod`; `undefined` when it is none. */
export function parseNumber(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [, sign, whole = "", fraction = "", exponent = "0"] = hexadecimal;
    const size = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -size : size;
  }
  const named = NAMED.exec(text);
  if (named) return named[2] === undefined ? Number.NaN : Number(`${named[1]}Infinity`);
  const end = text.indexOf("\0");
  return end < 0 ? undefined : parseNumber(text.slice(0, end));
}

/** A number, or a string that spells one, as a number. */
export function toNumber(value: LuaValue): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return undefined;
  spend(value.length >> 2);
  return parseNumber(value);
}
