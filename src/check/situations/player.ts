import { toStringValue } from "../../vm/index.ts";
import { modCharacters } from "../characters.ts";
import { Cues } from "../cues.ts";
import { type Depth, quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { finishAction, SECOND, settle, wait } from "../waiting.ts";
import { eachOnce, performEach } from "./actions.ts";
import { AT_THE_CONTROLS } from "./hud.ts";
import { AT_SEA, click, MAKE_SEA, pointAt, prefabsWhere, seen, spawnFoe, spawnProp } from "./props.ts";
import { reloadAfterPlay } from "./saving.ts";
import type { Situation } from "./situation.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { sweepCursor, useItemsOn, useThing } from "./using.ts";

const MOST_LYING_ABOUT = 20;
const IN_THE_LOBBY = 2 * SECOND;

/** Each step is Lua for the server. The player then has `seconds` to go through what that starts, or in haste a moment. */
const befalling = (depth: Depth, doing: string, cue: RegExp | undefined, steps: string[], seconds = 1): Situation => ({
  depth,
  cue,
  play(stage) {
    if (steps.some((lua) => lua.includes("the.foe"))) spawnFoe(stage);
    if (steps.some((lua) => lua.includes(AT_SEA))) stage.run(MAKE_SEA);
    const playThrough = (isHasty: boolean) => (): void => {
      for (const [at, lua] of steps.entries()) {
        stage.act(doing, lua);
        if (isHasty && at < steps.length - 1) stage.step(SECOND / 3);
        else settle(stage, seconds * SECOND, cue ?? /combat|attack|health/i);
      }
    };
    if (steps.length > 1) stage.vary("in haste", playThrough(true));
    playThrough(false)();
  },
});

const onGame = (situation: Situation): Situation => ({ ...situation, needs: "game" });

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
  befalling(0, "being hit", undefined, ["player.components.combat:GetAttacked(the.foe, 1)"]),
  befalling(2, "being hit by the dark", undefined, ['player.components.combat:GetAttacked(nil, 1, nil, "darkness")']),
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

const METERS = ["hunger", "sanity"].map((meter) => `player.components.${meter}:SetPercent(0)`).join(" ");
const DEATH = /death|dead|ghost|health|reviv|resurrect|respawn/i;
const REVIVE = 'player:PushEvent("respawnfromghost")';
const REVIVERS = ["amulet", "resurrectionstone"];
const JOIN_AS_GHOST = 'player.deathcause = "unknown" player:PushEvent("makeplayerghost", { loading = true })';

/** If dying fails, a player may still be a ghost from before the mod was enabled. */
const DYING: Situation = {
  depth: 1,
  cue: DEATH,
  play(stage, { cues }) {
    const reviving = (ghost: string) => (): void => {
      stage.act("dying", ghost);
      wait(stage, 2 * SECOND);
      settle(stage, 2 * SECOND, DEATH);
      for (const prefab of cues.mention(/respawn|resurrect|reviv/i) ? REVIVERS : []) {
        stage.vary(prefab, () => {
          if (!spawnProp(stage, "reviver", prefab)) return;
          stage.act(`coming back to life by a '${prefab}'`, "the.reviver.components.hauntable:DoHaunt(player)");
          settle(stage, 10 * SECOND);
        });
      }
      if (stage.isOnGame) stage.act("coming back to life", REVIVE);
      settle(stage, 4 * SECOND);
    };
    if (!stage.branch(reviving("player.components.health:Kill()")) && stage.isOnGame) reviving(JOIN_AS_GHOST)();
  },
};

const AFLOAT = /boat|platform|ocean/i;
const BOARDING = [
  `the.boat = SpawnPrefab("boat") the.boat.Transform:SetPosition(${AT_SEA})`,
  `player.Physics:Teleport(${AT_SEA})`,
];

const HARDSHIPS: readonly Situation[] = [
  DYING,
  befalling(2, "being near death", /DoDelta|GetAttacked/, ["player.components.health:SetVal(1)"]),
  onGame(befalling(2, "starving and going insane", /hunger|sanity|starv|sane/i, [METERS], 2)),
  ...[-20, 90].map((degrees) =>
    onGame(
      befalling(2, "freezing or overheating", /temperature|freez|overheat/i, [
        `player.components.temperature:SetTemperature(${degrees})`,
      ]),
    ),
  ),
  onGame(befalling(2, "being soaked", /moisture|wet/i, ["player.components.moisture:DoDelta(100)"])),
  onGame(befalling(2, "being frozen", /freez|frozen/i, ["player.components.freezable:AddColdness(100)"], 3)),
  onGame(befalling(2, "drowning", /drown|sink|ocean/i, [`player.Transform:SetPosition(${AT_SEA})`], 10)),
  onGame(befalling(2, "sailing, until the boat sinks", AFLOAT, [...BOARDING, "the.boat.components.health:Kill()"], 6)),
  onGame(befalling(2, "boarding and going ashore", AFLOAT, [...BOARDING, "player.Physics:Teleport(0, 0, 0)"])),
  onGame(
    befalling(
      2,
      "riding",
      /rider|riding|mount/i,
      [
        `the.mount = SpawnPrefab("beefalo") local parts = the.mount.components parts.domesticatable:DeltaObedience(1)
        parts.rideable:SetSaddle(nil, SpawnPrefab("saddle_basic")) player.components.rider:Mount(the.mount, true)`,
        "player.components.combat:DoAttack(the.foe)",
        "player.components.rider:Dismount()",
      ],
      2,
    ),
  ),
];

/** What players do all day, by what the code has to mention for that to matter. */
const CHORES: readonly (readonly [cue: RegExp, prefab: string])[] = [
  [/CHOP|work(ing|ed|able)|finishedwork/, "evergreen"],
  [/MINE/, "rock1"],
  [/PICK|picksomething|pickable|dolongaction/, "sapling"],
  [/oneat|eater|GetHunger/i, "meatballs"],
  [/\bEAT|oneat|eater|edible/i, "berries"],
  [/COOK|ADDFUEL|cooker|fueled/, "firepit"],
  [/RUMMAGE|STORE|HAMMER|container/, "treasurechest"],
  [/GIVE|trade|follower|leader/, "pigman"],
  [/equip|weapon|onhitother|onattackother|killed/, "spear"],
  [/equip|armor/, "armorwood"],
  [/equip|overflow|backpack/i, "backpack"],
  [/HEAL|healer/, "healingsalve"],
  [/DEPLOY|deployable|placer/, "pinecone"],
  [/SLEEP|sleepingbag/, "bedroll_straw"],
];

const chore = ([cue, prefab]: (typeof CHORES)[number]): Situation => ({
  depth: 1,
  cue,
  props: [prefab],
  play(stage, brief) {
    if (!spawnProp(stage, "thing", prefab)) return;
    stage.note({ doing: "handling", prop: prefab });
    if (stage.seat) pointAt(stage, "thing");
    const plainly = { ...brief, depth: 1, cues: new Cues([]) } as const;
    if (!stage.has("thing", "inventoryitem")) {
      performEach(stage, plainly, ["GetSceneActions", "thing"], eachOnce());
      return useItemsOn(stage, plainly);
    }
    const isWorn = stage.has("thing", "equippable");
    stage.act("taking", `player.components.inventory:${isWorn ? "Equip" : "GiveItem"}(the.thing)`);
    if (stage.has("thing")) useThing(stage, plainly, isWorn);
    stage.act("dropping", "player.components.inventory:DropEverything()");
  },
});

/** Whoever joins gets the world's entities, and the other players, before a player of their own. */
const JOINING: Situation = {
  depth: 1,
  cue: /ThePlayer|AllPlayers|RPC|OnEntityReplicated|net_\w+\(|player(joined|left|entered|exited)|AddModCharacter/,
  play(stage, { prefabs }) {
    if (stage.simulation.local.role !== "client" || stage.trial.character !== undefined) return;
    const isItem = "the.sample.components.inventoryitem and the.sample.persists";
    const items = prefabsWhere(stage, prefabs.slice(0, 2 * MOST_LYING_ABOUT), isItem, MOST_LYING_ABOUT);
    stage.muted(() =>
      stage.act("", `for _, name in ipairs({ ${items.map(quote).join(", ")} }) do SpawnPrefab(name) end`),
    );
    const [character = stage.simulation.character] = stage.look(modCharacters);
    stage.note({ doing: `another player joins as ${character}` });
    const [id] = stage.run(`return select(2, sim.join(${quote(character)}, ${IN_THE_LOBBY}))`);
    settle(stage, SECOND, /player/i);
    stage.note({ doing: "another player leaves" });
    stage.run(`sim.leave(${quote(toStringValue(id))})`);
    settle(stage, 0, /player/i);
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
export const OF_THE_PLAYER: readonly Situation[] = [...IDLE, ...SURROUNDINGS, ...HARDSHIPS, ...CHORES.map(chore)].map(
  seenOnScreen,
);
