import { HostFunction, type LuaError, stackFrames } from "../../vm/index.ts";
import type { Side } from "../side.ts";

const CATCHERS = new Set(["pcall", "xpcall", "resume"]);
const MOD_LOADER = "scripts/mods.lua";
const SCHEDULER = "scripts/scheduler.lua";
/** It holds the helper through which the mod loader runs a modmain.lua. */
const UTILITIES = "scripts/util.lua";

/**
 * Brings out an error that the game has just caught and would only log. One in a modmain.lua or a hook goes on as if
 * nothing had caught it, since the game would disable the mod; one in a thread ends only that thread.
 */
export function exposeHiddenError(side: Side, error: LuaError): void {
  const { frames } = error;
  const catching = frames.findIndex(({ fn }) => fn instanceof HostFunction && CATCHERS.has(fn.name));
  // The stack of an error that ends a thread stops at the thread's function, and its resumer is running now.
  const below = catching < 0 ? stackFrames() : frames.slice(catching + 1);
  const [catcher, caller] = below.filter((frame) => frame.what !== "C");
  if (catcher?.source === SCHEDULER) side.reporter.reportError(error);
  else if ((catcher?.source === UTILITIES ? caller : catcher)?.source === MOD_LOADER) throw error;
}
