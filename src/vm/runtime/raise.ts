import { toLuaString } from "../bytes.ts";
import { innermostPosition, position } from "../debug/calls.ts";
import { LimitError, LuaError } from "../errors.ts";
import type { Limits } from "../limits.ts";

/** Throws a Lua error from a host function, with the position of the Lua line that led to it before `message`. */
export function raise(message: string): never {
  throw new LuaError(innermostPosition() + message);
}

/** As PUC Lua's library raises errors: with a position only when Lua called the function directly. */
export function libraryError(message: string): never {
  throw new LuaError(position(1) + message);
}

/** As PUC Lua's core raises errors: with a position only when Lua, not a host function, is running. */
export function runtimeError(message: string): never {
  throw new LuaError(position(0) + message);
}

/** Throws the `LimitError` for `limit`, at the running Lua line. `what` reads like "more than 100 entities". */
export function exceed(limit: keyof Limits, what: string): never {
  throw new LimitError(limit, `${innermostPosition()}${toLuaString(what)} (limit ${limit})`);
}
