import type { MemberInfo } from "../../engine/index.ts";

/** Each function by its name. A `doc` may be empty. */
export type Functions = Readonly<Record<string, MemberInfo>>;

/** A class, a table of functions, or some global functions. */
export interface Section {
  /** Its heading, and its type's name in the annotations. */
  readonly name: string;
  readonly doc: string;
  /** `:` for methods, `.` for a table's plain functions, and nothing for global functions. */
  readonly separator: ":" | "." | "";
  /** The globals that hold it, or an object of it. */
  readonly globals: readonly string[];
  readonly functions: Functions;
  /** Each known field's LuaLS type. Without a separator, they are global values. */
  readonly fields?: Readonly<Record<string, string>>;
}

export interface Chapter {
  readonly title: string;
  readonly intro: string;
  readonly sections: readonly Section[];
}

export function byName<Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => Number(a > b) - Number(a < b)));
}
