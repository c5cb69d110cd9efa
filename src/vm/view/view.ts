import type { LuaTable } from "../table/table.ts";
import type { LuaUserdata } from "../values.ts";

export type Indexable = LuaTable | LuaUserdata;

/** Under this key a view, or a closure that has been to Lua, keeps its Lua value. */
export const RAW = Symbol("lua value");
/** Under this key a view keeps what its methods get as self: its Lua value, or nothing for a plain view. */
export const SELF = Symbol("self");

/** A Lua table or userdata as TypeScript sees it. All its named members are accessors, which fields.ts supplies. */
export class View {
  readonly [RAW]: Indexable;
  readonly [SELF]: Indexable | undefined;

  constructor(target: Indexable, passesSelf: boolean) {
    this[RAW] = target;
    this[SELF] = passesSelf ? target : undefined;
  }
}
