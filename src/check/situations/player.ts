import { toStringValue } from "../../vm/index.ts";
import { modCharacters } from "../characters.ts";
import { type Depth, quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { finishAction, SECOND, settle, wait } from "../waiting.ts";
import { eachOnce, performEach } from "./actions.ts";
import { CHORES } from "./chores.ts";
import { befalling, HARDSHIPS } from "./hardships.ts";
import { AT_THE_CONTROLS } from "./hud.ts";
import { click, prefabsWhere, seen, spawnFoe } from "./props.ts";
import { reloadAfterPlay } from "./saving.ts";
import type { Situation } from "./situation.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { sweepCursor } from "./using.ts";

const MOST_LYING_ABOUT = 20;
const IN_THE_LOBBY = 2 * SECOND;

const atSeat = (depth: Depth, doing: string, play: (stage: Stage) => void): Situation => ({
  depth,
  needs: "seat",
  play(stage) {
    stage.note({ doing });
    play(stage);
    finishAction(stage);
    settle(stage);
  },
});

const WAITING: Situation = {
  depth: 0,
  play(stage) {
    stage.note({ doing: "letting time pass" });
    settle(stage, SECOND, /./);
    reloadAfterPlay(stage);
  },
};

/** The button is pressed again in mid-swing, with and without something to hit. */
const mashing = (gamepad: boolean): Situation =>
  atSeat(1, `attacking again and again${gamepad ? " with a gamepad" : ""}`, (stage) => {
    if (stage.knows("spear")) stage.ask('player.components.inventory:Equip(SpawnPrefab("spear"))');
    stage.run(gamepad ? "sim.controller(true) sim.step(6)" : "sim.step(6)");
    const mash = `for _ = 1, 6 do sim.hold(CONTROL_${gamepad ? "CONTROLLER_" : ""}ATTACK, 2) sim.step(2) end`;
    if (gamepad) stage.run(mash);
    spawnFoe(stage);
    stage.run(mash);
  });

const IDLE: readonly Situation[] = [
  atSeat(0, "walking and fighting", (stage) => {
    spawnFoe(stage);
    stage.run(`sim.mouse(1.2, 1.2) sim.hover(${seen("foe")}) sim.hold(CONTROL_ATTACK, 6)`);
    finishAction(stage);
    stage.run("sim.hold(CONTROL_MOVE_UP, 6)");
  }),
  atSeat(0, "clicking on the ground", (stage) => {
    sweepCursor(stage);
    click(stage, "CONTROL_SECONDARY");
    finishAction(stage);
    click(stage, "CONTROL_PRIMARY");
  }),
  befalling(1, "saving and reloading the player", undefined, ["sim.reload()"], 0),
  mashing(false),
  mashing(true),
  {
    depth: 1,
    play(stage, brief) {
      stage.ask("the.self = player");
      performEach(stage, brief, ["GetSceneActions", "self"], eachOnce());
    },
  },
];

/** Whoever joins gets the world's entities, and the other players, before a player of their own. */
const JOINING: Situation = {
  depth: 1,
  cue: /ThePlayer|AllPlayers|RPC|OnEntityReplicated|net_\w+\(|player(joined|left|entered|exited)|AddModCharacter|"player"/,
  play(stage, brief) {
    const { prefabs } = brief;
    if (stage.simulation.local.role !== "client" || stage.trial.character !== undefined) return;
    const isItem = "the.sample.components.inventoryitem and the.sample.persists";
    const items = prefabsWhere(stage, prefabs.slice(0, 2 * MOST_LYING_ABOUT), isItem, MOST_LYING_ABOUT);
    stage.muted(() =>
      stage.act("", `for _, name in ipairs({ ${items.map(quote).join(", ")} }) do SpawnPrefab(name) end`),
    );
    const [character = stage.simulation.character] = stage.look(modCharacters);
    stage.note({ doing: `another player joins as ${character}` });
    const [id] = stage.run(`return select(2, sim.join(${quote(character)}, ${IN_THE_LOBBY}))`);
    settle(stage, SECOND, /./);
    stage.ask("the.other = AllPlayers[2] the.other.Transform:SetPosition(1.2, 0, 1.2)");
    stage.deliver();
    stage.note({ prop: character });
    performEach(stage, { ...brief, depth: 1 }, ["GetSceneActions", "other"], eachOnce());
    stage.note({ doing: "another player leaves", prop: undefined });
    stage.run(`sim.leave(${quote(toStringValue(id))})`);
    settle(stage, 0, /./);
  },
};

/** A day's play first gives the mods something to save. */
export const RESTARTING: Situation = {
  depth: 2,
  cue: /On(Pre)?(Save|Load)|LoadPostPass|PersistentString/,
  play(stage) {
    stage.muted(() => {
      stage.act("", 'TheWorld:PushEvent("ms_nextcycle")');
      settle(stage, SECOND, /./);
    });
    stage.note({ doing: "restarting the server" });
    stage.run("sim.restart()");
    wait(stage, SECOND);
  },
};

/** Whatever befalls the player shows on the HUD. */
const seenOnScreen = (situation: Situation): Situation => ({ ...situation, usesSeat: true });

/** For mods whose code is all in their prefabs' files, nothing else in this file can make a difference. */
export const OF_ANY_MOD: readonly Situation[] = [WAITING, ...AT_THE_CONTROLS, JOINING].map(seenOnScreen);

/** What happens in any game, whatever prefabs the mods have. */
export const OF_THE_PLAYER: readonly Situation[] = [...IDLE, ...SURROUNDINGS, ...HARDSHIPS, ...CHORES].map(
  seenOnScreen,
);
