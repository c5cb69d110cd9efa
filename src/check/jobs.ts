import { modChunks, modEnvironments, peek, stringKeys } from "../explain/index.ts";
import { fromLuaString, functionInfo, toLua } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { become, modCharacters, namedCharacters } from "./characters.ts";
import { isCounted } from "./coverage.ts";
import { Cues, modFunctions } from "./cues.ts";
import { familiesOf, tryFamily } from "./families.ts";
import { AS_IT_IS } from "./guide.ts";
import { type Depth, least, type Setup } from "./scenario.ts";
import { repeatAgainstBackdrops } from "./situations/backdrops.ts";
import { MAKING } from "./situations/making.ts";
import { OF_ANY_MOD, OF_THE_PLAYER, RESTARTING } from "./situations/player.ts";
import { spawn } from "./situations/props.ts";
import { type Brief, playEach } from "./situations/situation.ts";
import { tryThing } from "./situations/things.ts";
import type { Stage } from "./stage.ts";
import { isSpawned, listSubjects, type Subject } from "./subjects.ts";

/** Trials that depend on no others, so that any thread or machine may play them. */
export interface Job {
  /** Text. It is the same in each world, and shows in the progress. */
  readonly name: string;
  readonly prefabs: readonly string[];
  /** The lines that the samples run say nothing about it. */
  readonly isLikeSamples?: boolean;
  play(): void;
}

export interface Jobs {
  /** They play with what the game has, to tell which of the mods' lines run whatever is tried. Every thread has them. */
  readonly samples: readonly Job[];
  readonly ofThePlayer: readonly Job[];
  readonly ofThings: readonly Job[];
  /** Whom to become for `ofThings`, once for all. */
  readonly owner: string | undefined;
  /** What this world leaves out because of the mods' size, as a phrase. */
  readonly skipped: string | undefined;
}

/** Mods of up to this many prefabs are small, and then medium. */
const [SMALL, MEDIUM] = [8, 60];
/** With more of the game's characters than this, each is only met. */
const FEW_CHARACTERS = 4;
const SAMPLE = "spear";
/** By the depth that a world falls to, from -1. */
const LEFT_OUT = ["all but the spawning", "the uses", "the odd uses", "combinations of the uses"];

function hasGeneralCode(side: Side): boolean {
  const hooks = modEnvironments(side).map((env) => peek(env, "postinitfns", "PrefabPostInit"));
  const named = hooks.flatMap((byName) =>
    stringKeys(byName).flatMap((name) => (isSpawned(side, name) ? [peek(byName, name)] : [])),
  );
  const ofPrefabs = modFunctions(named).map(functionInfo);
  const isGeneral = (chunkName: string, line: number): boolean =>
    !chunkName.includes("/scripts/prefabs/") &&
    !ofPrefabs.some((fn) => fn.source === chunkName && fn.lineDefined <= line && line <= fn.lastLineDefined);
  return side.vm
    .coverage()
    .some(({ chunkName, functions }) => functions.some(({ line }) => isGeneral(chunkName, line)));
}

/** The mods' code that the player has been handed. */
function cuesOfThePlayer(stage: Stage): Cues {
  return stage.look((side) => Cues.ofFunctions(side.files, modFunctions([toLua(stage.simulation.player(side))])));
}

/** What there is to try in a world, and what the trials go by. */
export function surveyMods(side: Side): { subjects: Subject[]; brief: Brief } {
  const cues = Cues.ofChunks(side.files, modChunks(side.files).filter(isCounted));
  const subjects = listSubjects(side).sort((a, b) => (a.prefab < b.prefab ? -1 : 1));
  const prefabs = subjects.filter(({ isModsOwn }) => isModsOwn).map(({ prefab }) => prefab);
  const characters = { characters: modCharacters(side), namedCharacters: namedCharacters(side, cues) };
  return {
    subjects,
    brief: {
      depth: 3,
      cues,
      prefabs,
      ...characters,
      hasGeneralCode: hasGeneralCode(side),
      hasOwnWorld: cues.mention(/\bAddLocation\s*\(/),
    },
  };
}

/** All that there is to try in a world, in an order that every thread agrees on. */
export function listJobs(stage: Stage, setup: Setup): Jobs {
  const { subjects, brief } = stage.look(surveyMods);
  const { characters: own, namedCharacters: named, hasGeneralCode: isGeneral } = brief;
  const [full, medium, large] = setup.depths;
  const isSmall = subjects.length <= SMALL;
  const depth = isSmall ? full : subjects.length <= MEDIUM ? medium : large;
  const playerDepth = isSmall || medium < 0 ? full : medium;
  const isAside = setup.world !== undefined || setup.config !== undefined;

  const situations = [...OF_ANY_MOD, ...(isGeneral || own.length > 0 ? OF_THE_PLAYER : [])];
  const play = (most: Depth): void => playEach(situations, stage, { ...brief, depth: least(playerDepth, most) });
  const playInFull = (): void => {
    stage.attempt(AS_IT_IS, () => play(3));
    if (playerDepth >= 2)
      repeatAgainstBackdrops(stage, isSmall && isGeneral ? brief.cues : cuesOfThePlayer(stage), () => play(1));
  };
  const playingAs = (character: string, most: Depth): Job => ({
    name: `playing as ${fromLuaString(character)}`,
    prefabs: own.includes(character) ? [character] : [],
    isLikeSamples: !own.includes(character),
    play() {
      become(stage, character);
      if (own.includes(character) && !isAside) playInFull();
      else stage.vary(AS_IT_IS, () => play(most));
    },
  });
  const sampling = (name: string, play: () => void): Job => ({
    name,
    prefabs: [],
    play: () => stage.muted(() => stage.vary(name, play)),
  });
  const itemSample = sampling("sampling an item", () => {
    if (spawn(stage, "thing", SAMPLE)) tryThing(stage, { ...brief, depth: least(depth, 1), cues: new Cues([]) });
  });
  const namedDepth = named.length > FEW_CHARACTERS ? 0 : 1;
  const playerSample = sampling("sampling the player", () => {
    become(stage, stage.simulation.character);
    play(namedDepth);
  });
  return {
    samples: [
      ...(setup.isFirst && isGeneral && !isSmall && stage.knows(SAMPLE) ? [itemSample] : []),
      ...(setup.isFirst && named.length > 0 ? [playerSample] : []),
    ],
    ofThePlayer: [
      { name: "playing", prefabs: [], play: playInFull },
      ...own.map((character) => playingAs(character, 0)),
      ...(isAside || (setup.isLast && !setup.isFirst && !isSmall) ? [] : named).map((each) =>
        playingAs(each, namedDepth),
      ),
      ...(setup.isFirst ? [{ name: "restarting", prefabs: [], play: () => playEach([RESTARTING], stage, brief) }] : []),
    ],
    ofThings: [
      { name: "crafting and cooking", prefabs: [], play: () => playEach(MAKING, stage, { ...brief, depth }) },
      ...familiesOf(subjects).map((family) => ({
        name: `trying ${fromLuaString(family[0]?.prefab ?? "")}`,
        prefabs: family.map(({ prefab }) => prefab),
        isLikeSamples: family.every(({ isModsOwn }) => isModsOwn),
        play: () => tryFamily(stage, family, { ...brief, depth }, setup),
      })),
    ],
    owner: isSmall || depth < 0 ? undefined : own[0],
    skipped: depth < full ? LEFT_OUT[depth + 1] : undefined,
  };
}
