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
  /** An index of a setup's `depths`. */
  readonly size: number;
  /** How all of the trials differ from play. */
  readonly doubt: string | undefined;
  /** Whom to become for `ofThings`, once for all. */
  readonly owner: string | undefined;
}

/** The most prefabs that small, medium and large mods have. A character is as much to try as several. */
const SIZES = [8, 40, 400];
const PREFABS_A_CHARACTER = 6;
/** With more of the game's characters than this, each is only met. */
const FEW_CHARACTERS = 4;
const SAMPLE = "spear";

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
    },
  };
}

/** From 0 for small mods to 3 for huge ones. */
function sizeOf(subjects: readonly Subject[], { characters }: Brief): number {
  const weight = subjects.length + PREFABS_A_CHARACTER * characters.length;
  return SIZES.filter((most) => weight > most).length;
}

const job = (name: string, play: () => void, more: Partial<Job> = {}): Job => ({ name, prefabs: [], play, ...more });

const sampling = (stage: Stage, name: string, play: () => void): Job =>
  job(name, () => stage.muted(() => stage.vary(name, play)));

/** Plays as Wilson, as each character of the mods, and as each of the game's that they name. */
function playerJobs(stage: Stage, setup: Setup, brief: Brief, isSmall: boolean): Pick<Jobs, "samples" | "ofThePlayer"> {
  const { characters: own, namedCharacters: named, hasGeneralCode } = brief;
  const depth = brief.depth < 0 ? 0 : brief.depth;
  const situations = hasGeneralCode || own.length > 0 ? OF_THE_PLAYER : [];
  const play = (most: Depth, list = situations): void => playEach(list, stage, { ...brief, depth: least(depth, most) });
  /** A later world plays all of it for the leading character, and for the others what was fruitful. */
  const playInFull = (isLeading: boolean): void => {
    play(3, OF_ANY_MOD);
    if (isLeading || isSmall) stage.attempt(AS_IT_IS, () => play(3));
    else stage.vary(AS_IT_IS, () => play(3));
    if (depth < 2) return;
    repeatAgainstBackdrops(stage, isSmall && hasGeneralCode ? brief.cues : cuesOfThePlayer(stage), () => play(1));
  };
  const playBriefly = (): void => play(named.length > FEW_CHARACTERS ? 0 : 1, [...OF_ANY_MOD, ...situations]);
  const as = (character: string, then: () => void) => (): void => {
    become(stage, character);
    then();
  };
  const playingAs = (character: string, then: () => void): Job =>
    job(`playing as ${fromLuaString(character)}`, as(character, then), {
      prefabs: own.includes(character) ? [character] : [],
      isLikeSamples: true,
    });
  const isAside = setup.world !== undefined || setup.config !== undefined;
  const playsOwn = !isAside || brief.depth >= 0;
  const playsNamed = !isAside && (isSmall || setup.isFirst || !setup.isLast);
  const sample = sampling(stage, "sampling the player", as(stage.firstCharacter, playBriefly));
  return {
    samples: setup.isFirst && own.length + named.length > 0 ? [sample] : [],
    ofThePlayer: [
      ...(playsOwn ? own : []).map((character, at) => playingAs(character, () => playInFull(at === 0))),
      job("playing", () => playInFull(own.length === 0)),
      ...(setup.isFirst ? [job("restarting", () => playEach([RESTARTING], stage, { ...brief, depth: 2 }))] : []),
      ...(playsNamed ? named : []).map((character) => playingAs(character, () => stage.vary(AS_IT_IS, playBriefly))),
    ],
  };
}

/** All that there is to try in a world, in an order that every thread agrees on. */
export function listJobs(stage: Stage, setup: Setup, knownSize?: number): Jobs {
  const { subjects, brief: whole } = stage.look(surveyMods);
  const size = knownSize ?? sizeOf(subjects, whole);
  const doubt = whole.cues.mention(/\bAddLocation\s*\(/)
    ? "The mod has a world of its own, and this was not played there."
    : undefined;
  const depth = setup.depths[size] ?? -1;
  const brief = { ...whole, depth };
  if (setup.depths[size] === undefined) {
    const playing = job("looking around", () => playEach(OF_ANY_MOD, stage, { ...brief, depth: 0 }));
    return { samples: [], ofThePlayer: [playing], ofThings: [], owner: undefined, size, doubt };
  }
  const { samples, ofThePlayer } = playerJobs(stage, setup, brief, size === 0);
  const sample = sampling(stage, "sampling an item", () => {
    if (spawn(stage, "thing", SAMPLE)) tryThing(stage, { ...brief, depth: least(depth, 1), cues: new Cues([]) });
  });
  const isWorthSampling = setup.isFirst && brief.hasGeneralCode && size > 0 && stage.knows(SAMPLE);
  const trying = (family: Subject[]): Job =>
    job(`trying ${fromLuaString(family[0]?.prefab ?? "")}`, () => tryFamily(stage, family, brief, setup), {
      prefabs: family.map(({ prefab }) => prefab),
      isLikeSamples: family.every(({ isModsOwn }) => isModsOwn),
    });
  return {
    samples: isWorthSampling ? [sample, ...samples] : samples,
    ofThePlayer,
    ofThings: [job("crafting and cooking", () => playEach(MAKING, stage, brief)), ...familiesOf(subjects).map(trying)],
    owner: size === 0 || depth < 0 ? undefined : brief.characters[0],
    size,
    doubt,
  };
}
