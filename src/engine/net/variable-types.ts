import {
  argumentError,
  checkNumber,
  checkString,
  checkTable,
  formatNumber,
  LuaTable,
  type LuaValue,
  typeName,
} from "../../vm/index.ts";
import type { Core } from "../core.ts";
import { hashOf } from "../hash.ts";
import type { WireValue } from "./wire.ts";

/** Says what was wrong with a value, as the rest of "… was given". */
export type Complain = (fault: string) => void;

export interface VariableType {
  readonly name: string;
  readonly doc: string;
  readonly initial: WireValue;
  /** What is stored for the argument of `set`. Raises for a wrong type, and complains of a value out of range. */
  encode(value: LuaValue, complain: Complain, core: Core): WireValue;
}

const VALUE = 2;
const LONGEST_ARRAY = 31;
const LARGEST_FLOAT = 3.4028234663852886e38;

/** Drops the fraction and wraps round, as C does. The game leaves out the lowest signed value. */
function wrap(value: number, bits: number, signed: boolean, complain: Complain): number {
  const span = 2 ** bits;
  const [least, most] = signed ? [1 - span / 2, span / 2 - 1] : [0, span - 1];
  const whole = Math.trunc(value) || 0;
  if (value > least - 1 && value < most + 1) return whole;
  const unsigned = ((whole % span) + span) % span || 0;
  const stored = signed && unsigned > most ? unsigned - span : unsigned;
  complain(`${formatNumber(value)}, outside its range of ${least} to ${most}; it holds ${stored} instead`);
  return stored;
}

function integer(name: string, bits: number, signed: boolean): VariableType {
  const most = 2 ** (signed ? bits - 1 : bits) - 1;
  return {
    name,
    doc: `a whole number from ${signed ? -most : 0} to ${most}`,
    initial: 0,
    encode: (value, complain) => wrap(checkNumber(value, VALUE), bits, signed, complain),
  };
}

function array(name: string, bits: number): VariableType {
  return {
    name,
    doc: `a list of up to ${LONGEST_ARRAY} whole numbers from 0 to ${2 ** bits - 1}`,
    initial: [],
    encode(value, complain) {
      const list = checkTable(value, VALUE);
      const length = list.length();
      if (length > LONGEST_ARRAY) complain(`${length} numbers, and holds only the first ${LONGEST_ARRAY}`);
      return Array.from({ length: Math.min(length, LONGEST_ARRAY) }, (_, i) =>
        wrap(checkNumber(list.get(i + 1), VALUE), bits, false, complain),
      );
    },
  };
}

export const ENTITY_TYPE: VariableType = {
  name: "net_entity",
  doc: "an entity, or nil; on a client it reads nil until that entity has arrived",
  initial: undefined,
  encode(value, _complain, core) {
    if (value === undefined) return undefined;
    if (!(value instanceof LuaTable) || typeof value.get("GUID") !== "number") {
      argumentError(VALUE, `entity expected, got ${typeName(value)}`);
    }
    const entity = core.entities.ofScript(value);
    return entity?.networkId ?? entity?.guid;
  },
};

export const VARIABLE_TYPES: readonly VariableType[] = [
  { name: "net_bool", doc: "true or false", initial: false, encode: (value) => value !== undefined && value !== false },
  integer("net_tinybyte", 3, false),
  integer("net_smallbyte", 6, false),
  integer("net_byte", 8, false),
  integer("net_shortint", 16, true),
  integer("net_ushortint", 16, false),
  integer("net_int", 32, true),
  integer("net_uint", 32, false),
  {
    name: "net_float",
    doc: "a number, rounded to 32 bits",
    initial: 0,
    encode(value, complain) {
      const number = checkNumber(value, VALUE);
      const isTooLarge = Number.isFinite(number) && Math.abs(number) > LARGEST_FLOAT;
      if (isTooLarge) complain(`${formatNumber(number)}, outside the range of a 32-bit float`);
      return Math.fround(number);
    },
  },
  {
    name: "net_hash",
    doc: "the hash of a string; it reads as a number",
    initial: 0,
    encode: (value) => hashOf(typeof value === "number" ? value : checkString(value, VALUE)),
  },
  { name: "net_string", doc: "a string", initial: "", encode: (value) => checkString(value, VALUE) },
  ENTITY_TYPE,
  array("net_bytearray", 8),
  array("net_smallbytearray", 6),
  array("net_ushortarray", 16),
];
