import { modPlace } from "../../diagnostics/index.ts";
import { callValue, LuaFunction, NO_RESULTS, raise, toStringValue } from "../../vm/index.ts";
import type { Side } from "../side.ts";
import { callGlobal, globalTable, intercept } from "./globals.ts";

/** What the mod loader prints while a mod is on the stack. */
const LOADER_LINE = /^(modimport|Mod): /;

/** Runs `main.lua`, which loads the game's core and the mods. It would seed `math.random` from the clock. */
export function runMain(side: Side): void {
  const math = globalTable(side, "math");
  const randomseed = math.get("randomseed");
  intercept(math, "randomseed", () => {
    math.set("randomseed", randomseed);
    return NO_RESULTS;
  });
  const [main] = callGlobal(side, "kleiloadlua", "scripts/main.lua");
  if (!(main instanceof LuaFunction)) raise(typeof main === "string" ? main : "these game scripts have no main.lua");
  callValue(main, []);
}

/** While `isStarting`, leaves the game's own account of its start out of the log, and keeps what mods print. */
export function muteStart(side: Side, isStarting: () => boolean): void {
  intercept(globalTable(side, "Sim"), "LuaPrint", (print, sim, text) => {
    // The game's print ends each line with a tab.
    const line = typeof text === "string" ? text.replace(/\t$/, "") : text;
    const isChatter = isStarting() && (modPlace() === undefined || LOADER_LINE.test(toStringValue(line)));
    return isChatter ? NO_RESULTS : print(sim, line);
  });
}
