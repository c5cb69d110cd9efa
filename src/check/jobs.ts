import { placeOfFunction } from "../built-in/index.ts";
import { modChunks, modEnvironments, peek, stringKeys } from "../explain/index.ts";
import { fromLuaString, functionInfo, type LuaFunction } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { inspectArt } from "./art.ts";
import { become, modCharacters, namedCharacters } from "./characters.ts";
import { inspectConstruction } from "./construction.ts";
import { isCounted } from "./coverage.ts";
import { Cues, modFunctions } from "./cues.ts";
import type { Depth, Setup } from "./scenario.ts";
import { FEELS_THE_WORLD } from "./setups.ts";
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
  /** The lines that the sample runs say nothing about it. */
  readonly isLikeSample?: boolean;
  play(): void;
}

export interface Jobs {
  readonly jobs: Job[];
  /** Tries an item of the game, to tell which of the mods' lines run whatever is tried. Every thread plays it. */
  readonly sample: Job | undefined;
  readonly skipped: readonly string[];
}

/** Of the prefabs that run the same functions, and differ in their components, this many get more than a look. */
const MOST_ALIKE = 3;
/** Past this many families of prefabs, the caves and other options get only a look at each. */
const FEW = 4;
const SAMPLE = "spear";

const lower = (depth: number): Depth => (depth > 1 ? 1 : 0);
const siteOf = (fn: LuaFunction): string => Object.values(placeOfFunction(fn) ?? {}).join(":");

/** Tries prefabs that one function makes or hooks. One that has nothing new to run is only met. */
function tryFamily(stage: Stage, family: readonly Subject[], brief: Brief, { world }: Setup): void {
  const [sites, kinds] = [new Set<string>(), new Set<string>()];
  for (const subject of family) {
    stage.attempt(subject.prefab, () => {
      const isForElsewhere = subject.isModsOwn && brief.cues.mention(/\bAddLocation\s*\(/);
      const doubt = isForElsewhere ? "The mod has a world of its own, and this was not played there." : undefined;
      stage.note({ subject, suspect: subject.at, doing: "spawning", doubt });
      if (!spawn(stage, "thing", subject.prefab)) return;
      const { files, vm } = stage.simulation.server;
      const thing = peek(vm.globals, "the", "thing");
      const [held, all, kind] = stage.look(() => {
        const inst = stage.entity("thing");
        if (inst) inspectConstruction(stage, subject, inst);
        if (inst) inspectArt(stage, subject, inst);
        return [
          modFunctions([thing]),
          modFunctions([subject.code, thing]),
          stringKeys(peek(thing, "components")).sort().join(),
        ] as const;
      });
      const isNew = all.some((fn) => !sites.has(siteOf(fn))) || (kinds.size < MOST_ALIKE && !kinds.has(kind));
      for (const fn of all) sites.add(siteOf(fn));
      kinds.add(kind);
      // The odd ways matter to the mods' own callbacks, and what a hook does to any prefab shows in the usual ones.
      const depth =
        held.length > 0 || all.length > 1 ? brief.depth : (Math.min(brief.depth, subject.isModsOwn ? 1 : 0) as Depth);
      const cues = Cues.ofFunctions(files, all);
      if (world && !cues.mention(FEELS_THE_WORLD)) return;
      if (isNew || subject.isModsOwn) tryThing(stage, { ...brief, depth: isNew ? depth : 0, cues });
    });
  }
}

function familiesOf(subjects: readonly Subject[]): Subject[][] {
  const families = new Map<string, Subject[]>();
  for (const subject of subjects) {
    const key = `${subject.at.source}:${subject.at.line}`;
    families.set(key, [...(families.get(key) ?? []), subject]);
  }
  return [...families.keys()]
    .sort()
    .map((key) => families.get(key)?.sort((a, b) => (a.prefab < b.prefab ? -1 : 1)) ?? []);
}

/** Whether the mods have a function that belongs to no one prefab, and so may run at any time. */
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

/** All that there is to try in a world, in an order that every thread agrees on. */
export function listJobs(stage: Stage, setup: Setup): Jobs {
  return stage.look((side) => {
    const cues = Cues.ofChunks(side.files, modChunks(side.files).filter(isCounted));
    const subjects = listSubjects(side);
    const families = familiesOf(subjects);
    const [own, named] = [modCharacters(side), namedCharacters(side, cues)];
    const isAside = setup.world !== undefined || setup.config !== undefined;
    const depth = setup.config && families.length > FEW ? lower(setup.depth) : setup.depth;
    const isGeneral = hasGeneralCode(side);
    const prefabs = subjects.filter(({ isModsOwn }) => isModsOwn).map(({ prefab }) => prefab);
    const brief: Brief = { depth: setup.depth, cues, prefabs, characters: own, namedCharacters: named };
    const ofThePlayer = [...OF_ANY_MOD, ...(isGeneral || own.length > 0 ? OF_THE_PLAYER : [])];
    const playingAs = (character: string, depth: Depth): Job => ({
      name: `playing as ${fromLuaString(character)}`,
      prefabs: own.includes(character) ? [character] : [],
      play() {
        become(stage, character);
        playEach(ofThePlayer, stage, { ...brief, depth });
      },
    });
    const playing = [
      { name: "playing", prefabs: [], play: () => playEach(ofThePlayer, stage, brief) },
      ...own.map((character) => playingAs(character, isAside ? 0 : setup.depth)),
      ...(isAside ? [] : named.map((character) => playingAs(character, named.length > FEW ? 0 : lower(setup.depth)))),
    ];
    const restarting = { name: "restarting", prefabs: [], play: () => playEach([RESTARTING], stage, brief) };
    const jobs: Job[] = [
      ...(setup.duties?.includes("player") ? playing : []),
      ...(setup.duties?.includes("restart") ? [restarting] : []),
      {
        name: "crafting and cooking",
        prefabs: [],
        play: () => playEach(MAKING, stage, { ...brief, depth: isAside ? depth : setup.depth }),
      },
      ...families.map((family) => ({
        name: `trying ${fromLuaString(family[0]?.prefab ?? "")}`,
        prefabs: family.map(({ prefab }) => prefab),
        isLikeSample: family.every(({ isModsOwn }) => isModsOwn),
        play: () => tryFamily(stage, family, { ...brief, depth }, setup),
      })),
    ];
    const sample: Job = {
      name: "sampling",
      prefabs: [],
      play() {
        stage.note({ isMuted: true });
        if (spawn(stage, "thing", SAMPLE)) tryThing(stage, { ...brief, depth: 1, cues: new Cues([]) });
      },
    };
    const isWorthSampling = isGeneral && prefabs.length > FEW && stage.knows(SAMPLE);
    return { jobs, sample: isWorthSampling ? sample : undefined, skipped: [] };
  });
}
