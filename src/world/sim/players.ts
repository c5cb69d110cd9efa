import { argumentError, checkString, type LuaValue, raise, toLua, typeName } from "../../vm/index.ts";
import { characterFault } from "../characters.ts";
import type { Seat } from "../cluster.ts";
import { fieldAt } from "../entities.ts";
import { checkTicks } from "./arguments.ts";
import type { SimContext, SimFunction } from "./define.ts";
import { callOn } from "./server.ts";
import { settle } from "./sides.ts";

const PLAYER = "EntityScript|string";

/** An argument that is a player or its `userid`. */
function checkSeat({ simulation }: SimContext, value: LuaValue): Seat {
  const id = typeof value === "string" ? value : fieldAt(value, "userid");
  if (typeof id !== "string") argumentError(1, `a player or a userid expected, got ${typeName(value)}`);
  return simulation.seats.find(({ user }) => user.id === id) ?? argumentError(1, `${id} is not in the game`);
}

export const playerFunctions = {
  join: {
    doc:
      "Lets another player join on a client of its own, by default as the same character, and steps until it stands " +
      "ready at the start. For `lobbyticks` it has the world but no player. Gives this side's copy, which a client far from there lacks, and its `userid`.",
    params: { "character?": "string", "lobbyticks?": "integer" },
    returns: ["EntityScript", "string"],
    run(context, name, lobbyTicks = 0) {
      const { simulation } = context;
      const { server } = simulation;
      const character = name === undefined ? undefined : checkString(name, 1);
      const fault = character !== undefined && server.enter("load", () => characterFault(server, character));
      if (fault) raise(fault);
      const ticks = checkTicks(lobbyTicks, 2);
      simulation.chargeTicks(ticks);
      const { user } = simulation.addClient(character, ticks);
      settle(context);
      return [toLua(context.side.playerOf(user)), user?.id];
    },
  },
  as: {
    doc: "As `server`, on that player's own side: there `ThePlayer` is that player, and `sim` presses its controls.",
    params: { player: PLAYER, fn: "fun(player: EntityScript, ...: any): ...", "...": "any" },
    returns: ["any ..."],
    run(context, player, fn, ...args) {
      const { side, user } = checkSeat(context, player);
      return callOn(context, side, side.playerOf(user), { fn, position: 2, args });
    },
  },
  leave: {
    doc: "Disconnects a player who joined, and steps until this side has seen it go.",
    params: { player: PLAYER },
    run(context, player) {
      const { side, user } = checkSeat(context, player);
      if (user === context.simulation.user) argumentError(1, "the scenario's own player cannot leave");
      if (side === context.side) argumentError(1, "a player cannot leave from within sim.as");
      context.simulation.removeClient(side);
      settle(context);
    },
  },
  heard: {
    doc:
      "The speech and chat that have reached this side, oldest first, up to the last 1000. " +
      '`kind` is "speech", "chat", "announcement" or "system".',
    params: {},
    returns: ["{ kind: string, text: string, entity: EntityScript?, userid: string?, whisper: boolean? }[]"],
    run: ({ side }) =>
      toLua(
        side.engine.heard.map(({ kind, text, entity, user, whisper }) => {
          const speaker = side.entity(entity === undefined ? undefined : side.engine.guidOf(entity));
          return { kind, text, entity: speaker, userid: user?.id, whisper };
        }),
      ),
  },
} satisfies Record<string, SimFunction>;
