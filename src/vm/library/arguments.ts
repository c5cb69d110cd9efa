// Checks for the arguments of the running host function. Positions count from 1.
import { levelAt } from "../debug/calls.ts";
import { calleeName } from "../debug/names.ts";
import { toNumber } from "../numbers/parse.ts";
import { Builtin } from "../runtime/builtin.ts";
import { machine, pcs } from "../runtime/machine.ts";
import { toText } from "../runtime/operators.ts";
import { libraryError, raise } from "../runtime/raise.ts";
import { LuaTable } from "../table/table.ts";
import { HostFunction, LuaFunction, type LuaValue, typeName } from "../values.ts";

export function argumentCount(): number {
  return pcs[machine.depth]!;
}

/** Throws "bad argument #1 to 'f' (text)". */
export function argumentError(position: number, text: string): never {
  const level = levelAt(0);
  if (typeof level !== "object") return raise(`bad argument #${position} (${text})`);
  const { fn } = level.call;
  const named = calleeName(level.caller, level.call);
  // The standard library keeps to PUC Lua's messages. Other host functions say more where they can.
  const ours = fn instanceof HostFunction && !(fn instanceof Builtin);
  const fail = ours ? raise : libraryError;
  const name = named?.name ?? (ours ? fn.name : "?");
  const shown = named?.kind === "method" ? position - 1 : position;
  return fail(
    shown === 0 ? `calling '${name}' on bad self (${text})` : `bad argument #${shown} to '${name}' (${text})`,
  );
}

export function typeError(value: LuaValue, position: number, expected: string): never {
  const got = value === undefined && position > argumentCount() ? "no value" : typeName(value);
  return argumentError(position, `${expected} expected, got ${got}`);
}

export function checkPresent(position: number): void {
  if (position > argumentCount()) argumentError(position, "value expected");
}

export function checkNumber(value: LuaValue, position: number): number {
  return toNumber(value) ?? typeError(value, position, "number");
}

/** The number without its fraction. As in C on the game's processors, one that does not fit becomes the lowest. */
export function checkInteger(value: LuaValue, position: number): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  const number = checkNumber(value, position);
  return Math.abs(number) < 2 ** 63 ? Math.trunc(number) + 0 : -(2 ** 63);
}

export function optionalInteger(value: LuaValue, position: number, otherwise: number): number {
  return value === undefined ? otherwise : checkInteger(value, position);
}

/** An argument that PUC Lua keeps in 32 bits. */
export function checkInt32(value: LuaValue, position: number): number {
  return checkInteger(value, position) | 0;
}

export function optionalInt32(value: LuaValue, position: number, otherwise: number): number {
  return optionalInteger(value, position, otherwise) | 0;
}

export function checkString(value: LuaValue, position: number): string {
  return toText(value) ?? typeError(value, position, "string");
}

export function optionalString(value: LuaValue, position: number, otherwise: string): string {
  return value === undefined ? otherwise : checkString(value, position);
}

export function checkOption<Option extends string>(
  value: LuaValue,
  position: number,
  options: readonly Option[],
): Option {
  const text = checkString(value, position);
  return options.find((option) => option === text) ?? argumentError(position, `invalid option '${text}'`);
}

export function checkTable(value: LuaValue, position: number): LuaTable {
  return value instanceof LuaTable ? value : typeError(value, position, "table");
}

export function checkFunction(value: LuaValue, position: number): LuaFunction {
  return value instanceof LuaFunction ? value : typeError(value, position, "function");
}
