import { argumentError, checkNumber, formatNumber, type LuaValue, typeName } from "../../vm/index.ts";

export function checkFinite(value: LuaValue, position: number): number {
  const number = checkNumber(value, position);
  return Number.isFinite(number) ? number : argumentError(position, "a finite number expected");
}

export function checkWithin(value: LuaValue, position: number, least: number, most: number): number {
  const number = checkFinite(value, position);
  if (number >= least && number <= most) return number;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  return argumentError(position, `a number ${range} expected, got ${formatNumber(number)}`);
}

export function checkTicks(value: LuaValue, position: number): number {
  const ticks = checkWithin(value, position, 0, Infinity);
  // `0.5 / FRAMES` is meant as a whole number.
  if (Math.abs(ticks - Math.round(ticks)) < 1e-6) return Math.round(ticks);
  return argumentError(position, `a whole number of ticks expected, got ${formatNumber(ticks)}`);
}

export function checkControl(value: LuaValue, position: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  return argumentError(position, `a control such as CONTROL_SECONDARY expected, got ${typeName(value)}`);
}

export function checkBoolean(value: LuaValue, position: number): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  return argumentError(position, `boolean expected, got ${typeName(value)}`);
}
