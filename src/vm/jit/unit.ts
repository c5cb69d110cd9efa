import { type Body, CONSTANT } from "../code/instructions.ts";
import { bodyOf } from "../code/lower.ts";
import type { Prototype } from "../code/prototype.ts";
import { internalized } from "../table/shape.ts";
import { Site } from "./sites.ts";

/** A whole function, or one loop of a function that is being interpreted, perhaps in a coroutine. */
export type UnitKind = "function" | "loop" | "yieldable loop";

/**
 * The instructions being turned into JavaScript, and the names of what they use. Generated text holds only our own
 * words and numerals: every string of the Lua source is passed in as a value.
 *
 * In that text `f` is the closure, `d` its depth, `dots` its varargs, `rN` a register and `v` a temporary.
 */
export class Unit {
  readonly body: Body;
  readonly values = new Map<unknown, string>();
  readonly registers = new Set<number>();

  constructor(
    readonly prototype: Prototype,
    readonly kind: UnitKind,
    readonly start: number,
    readonly end: number,
  ) {
    this.body = bodyOf(prototype);
  }

  value(value: unknown): string {
    const name = this.values.get(value) ?? `k${this.values.size}`;
    this.values.set(value, name);
    return name;
  }

  register(number: number): string {
    this.registers.add(number);
    return `r${number}`;
  }

  range(first: number, count: number): string[] {
    return Array.from({ length: count }, (_, offset) => this.register(first + offset));
  }

  /** An RK operand as an expression. */
  operand(operand: number): string {
    if (operand < CONSTANT) return this.register(operand);
    const constant = this.body.constants[operand - CONSTANT];
    if (typeof constant === "string") return this.value(internalized(constant));
    if (typeof constant === "number") return Object.is(constant, -0) ? "(-0)" : `(${constant})`;
    return constant === undefined ? "undefined" : String(constant === true);
  }

  /** A new site for an RK operand that is a string. */
  site(operand: number, pc: number): string | undefined {
    const key = operand < CONSTANT ? undefined : this.body.constants[operand - CONSTANT];
    return typeof key === "string" ? this.value(new Site(internalized(key), pc)) : undefined;
  }

  /** The condition that these RK operands are numbers. */
  areNumbers(...operands: number[]): string {
    const unknown = operands.filter((at) => at < CONSTANT || typeof this.body.constants[at - CONSTANT] !== "number");
    return unknown.map((operand) => `typeof ${this.operand(operand)}==="number"`).join("&&") || "true";
  }

  /** The statement that goes forward to `pc`. */
  goTo(pc: number): string {
    return pc < this.end ? `break b${pc};` : this.leaveAt(pc);
  }

  /** The statement that ends a loop's unit, for the interpreter to go on at `pc`. */
  leaveAt(pc: number): string {
    return `{v=${pc};break unit}`;
  }
}
