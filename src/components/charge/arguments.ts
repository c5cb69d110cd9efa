import { formatNumber, luaType, raise } from "../../vm/index.ts";

/** The largest count or number of ticks that a setting may have. */
export const LARGEST = 2 ** 31 - 1;

function show(value: unknown): string {
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "string" ? `"${value}"` : luaType(value);
}

/** Raises the error for a bad argument, at the line of the caller. */
export function reject(method: string, argument: string, expected: string, value: unknown): never {
  return raise(`bad argument '${argument}' to '${method}' (${expected} expected, got ${show(value)})`);
}

export function wholeNumber(method: string, argument: string, value: unknown, largest = LARGEST): number {
  const valid = typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= largest;
  // The absolute value turns -0, which would print as such, into 0.
  return valid ? Math.abs(value) : reject(method, argument, `a whole number from 0 to ${largest}`, value);
}

export function oneOf<T extends string>(method: string, argument: string, value: unknown, choices: readonly T[]): T {
  return (
    choices.find((choice) => choice === value) ??
    reject(method, argument, `one of ${choices.map(show).join(", ")}`, value)
  );
}
