import { SECOND, settle } from "../waiting.ts";
import { reloadAfterPlay } from "./saving.ts";
import type { Situation } from "./situation.ts";

const push = (event: string, data?: string): string => `TheWorld:PushEvent("${event}"${data ? `, ${data}` : ""})`;
export const season = (name: string): string => push("ms_setseason", `"${name}"`);
const phase = (name: string): string => push("ms_setphase", `"${name}"`);

/** Each change is a step of Lua, after which the mods' tasks get to run again. */
const changing = (doing: string, cue: RegExp, changes: readonly string[], needs?: "game" | "caves"): Situation => ({
  depth: 1,
  cue,
  ...(needs && { needs }),
  play(stage) {
    for (const change of changes) {
      stage.act(stage.trial.subject ? `${doing} around` : doing, change);
      settle(stage, SECOND / 5, cue);
    }
    reloadAfterPlay(stage);
  },
});

/** The light takes seconds to change, unless the world catches up, as it does after a sleep. */
const SKIP_FADE = "TheWorld:LongUpdate(0)";
export const NIGHTFALL = `${phase("night")} ${SKIP_FADE}`;
export const RAINFALL = push("ms_forceprecipitation", "true");
const SEASONS = (own: string): RegExp => new RegExp(`season|${own}`, "i");

/** What the world does, to the player and to whatever lies in it. */
export const SURROUNDINGS: readonly Situation[] = [
  changing("night falls", /phase|dusk|night|(is|start|stop)(cave)?day|dark|InLight/i, [
    phase("dusk"),
    phase("night"),
    SKIP_FADE,
    phase("day"),
  ]),
  changing("a day passes", /cycle/i, [push("ms_nextcycle"), push("ms_nextcycle")], "game"),
  changing(
    "the moon changes",
    /(full|new)moon|moonphase/i,
    ["full", "new"].map((moon) => `${push("ms_setmoonphase", `{ moonphase = "${moon}" }`)} ${phase("night")}`),
    "game",
  ),
  changing("winter comes", SEASONS("winter|snow"), [season("winter"), season("autumn")]),
  changing("snow falls", /snow/i, [`${season("winter")} ${push("ms_setsnowlevel", "1")} ${RAINFALL}`], "game"),
  changing("spring comes", SEASONS("spring"), [season("spring")]),
  changing("summer comes", SEASONS("summer"), [season("summer")]),
  changing(
    "it rains",
    /(?<![a-z])(is|start|stop)?rain|precipitation|wet|moisture/i,
    [RAINFALL, push("ms_forceprecipitation", "false")],
    "game",
  ),
  changing(
    "the nightmare cycle turns",
    /nightmare(phase|calm|warn|wild|dawn)/i,
    ["warn", "wild", "dawn", "calm"].map((name) => push("ms_setnightmarephase", `"${name}"`)),
    "caves",
  ),
  changing("the ground shakes", /quake/i, [push("ms_forcequake")], "caves"),
  changing("lightning strikes", /lightning/i, [push("ms_sendlightningstrike", "player:GetPosition()")], "game"),
];
