import { argumentError, callValue, checkFunction, type LuaValue, toLua, upvalueNames } from "../../vm/index.ts";
import { copyAcross } from "../copy-across.ts";
import type { SimContext, SimFunction } from "./define.ts";

function callOnServer({ simulation, side }: SimContext, value: LuaValue, ...args: LuaValue[]): readonly LuaValue[] {
  const { server } = simulation;
  const fn = checkFunction(value, 1);
  const player = toLua(server.playerOf(side.user ?? simulation.user));
  if (side === server) return callValue(fn, [player, ...args]);

  const upvalues = upvalueNames(fn) ?? argumentError(1, "a function written in Lua expected");
  if (upvalues.length > 0) {
    const names = upvalues.map((name) => `'${name}'`).join(", ");
    argumentError(1, `the function uses the local ${names}, which the server does not have: pass it as an argument`);
  }
  const sent = copyAcross(args, side, server);
  const results = server.enter("load", () => callValue(server.vm.adopt(fn), [player, ...sent]));
  return copyAcross(results, server, side);
}

export const serverFunctions = {
  server: {
    doc:
      "Runs `fn(player, ...)` on the server at once and returns its results. From a client, tables are copied, " +
      "networked entities become their counterparts, and `fn` may have no upvalues.",
    params: { fn: "fun(player: EntityScript, ...: any): ...", "...": "any" },
    returns: ["any ..."],
    run: callOnServer,
  },
} satisfies Record<string, SimFunction>;
