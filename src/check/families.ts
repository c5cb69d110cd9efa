import { placeOfFunction } from "../built-in/index.ts";
import { peek } from "../explain/index.ts";
import type { LuaFunction } from "../vm/index.ts";
import { inspectArt } from "./art.ts";
import { inspectConstruction } from "./construction.ts";
import { Cues, modFunctions } from "./cues.ts";
import { componentNames } from "./entities.ts";
import { AS_IT_IS } from "./guide.ts";
import { type Depth, least, type Setup } from "./scenario.ts";
import { FEELS_THE_WORLD } from "./setups.ts";
import { repeatAgainstBackdrops } from "./situations/backdrops.ts";
import { spawn } from "./situations/props.ts";
import type { Brief } from "./situations/situation.ts";
import { tryThing } from "./situations/things.ts";
import type { Stage } from "./stage.ts";
import type { Subject } from "./subjects.ts";

/** Of the prefabs that run the same functions, and differ in their components, this many get more than a look. */
const MOST_ALIKE = 3;

const siteOf = (fn: LuaFunction): string => Object.values(placeOfFunction(fn) ?? {}).join(":");

/** The prefabs that one function makes or hooks are a family. */
export function familiesOf(subjects: readonly Subject[]): Subject[][] {
  const families = new Map<string, Subject[]>();
  for (const subject of subjects) {
    const key = `${subject.at.source}:${subject.at.line}`;
    families.set(key, [...(families.get(key) ?? []), subject]);
  }
  return [...families.keys()]
    .sort()
    .map((key) => families.get(key)?.sort((a, b) => (a.prefab < b.prefab ? -1 : 1)) ?? []);
}

/** What a fresh entity shows of itself. */
interface Survey {
  /** The mods' functions that it holds, and those with what its constructor or hook leads to. */
  readonly held: readonly LuaFunction[];
  readonly all: readonly LuaFunction[];
  readonly components: string;
}

function survey(stage: Stage, subject: Subject, { isLast }: Setup): Survey {
  return stage.look(({ vm }) => {
    const [thing, inst] = [peek(vm.globals, "the", "thing"), stage.entity("thing")];
    if (inst) inspectConstruction(stage, subject, inst);
    if (inst && isLast) inspectArt(stage, subject, inst);
    const components = componentNames(thing);
    return { held: modFunctions([thing]), all: modFunctions([subject.code, thing]), components };
  });
}

/** The odd ways matter to the mods' own callbacks, and what a hook does to any prefab shows in the usual ones. */
function worthOf({ isModsOwn }: Subject, { held, all }: Survey, { depth, hasGeneralCode }: Brief): Depth {
  const hasCode = held.length > 0 || all.length > 1 || (isModsOwn && hasGeneralCode && depth === 3);
  return hasCode ? depth : least(depth, isModsOwn ? 1 : 0);
}

function spawnSubject(stage: Stage, subject: Subject): boolean {
  stage.note({ subject, suspect: subject.at, doing: "spawning" });
  return spawn(stage, "thing", subject.prefab);
}

/** Tries each prefab of a family. One that has nothing new to run is only met. */
export function tryFamily(stage: Stage, family: readonly Subject[], brief: Brief, setup: Setup): void {
  const [sites, kinds] = [new Set<string>(), new Set<string>()];
  const isNew = ({ all, components }: Survey): boolean => {
    const isSo = all.some((fn) => !sites.has(siteOf(fn))) || (kinds.size < MOST_ALIKE && !kinds.has(components));
    for (const fn of all) sites.add(siteOf(fn));
    kinds.add(components);
    return isSo;
  };
  /** Gives what the trials went by, if there were any. */
  const tryAsItIs = (subject: Subject): Brief | undefined => {
    stage.guide?.want("seat");
    if (!spawnSubject(stage, subject)) return undefined;
    const found = survey(stage, subject, setup);
    const isFirst = isNew(found);
    // In a small mod, whatever code belongs to no prefab may well be for this one.
    const isShared = brief.depth === 3 && brief.hasGeneralCode && subject.isModsOwn;
    const cues = isShared ? brief.cues : Cues.ofFunctions(stage.simulation.server.files, found.all);
    if (brief.depth < 0 || (setup.world && !cues.mention(FEELS_THE_WORLD))) return undefined;
    const own: Brief = { ...brief, cues, depth: isFirst ? worthOf(subject, found, brief) : 0 };
    if (isFirst) tryThing(stage, own);
    else if (subject.isModsOwn && brief.depth >= 2) stage.vary("meeting", () => tryThing(stage, own));
    return own;
  };
  for (const subject of family) {
    stage.attempt(subject.prefab, () => {
      let own: Brief | undefined;
      stage.attempt(AS_IT_IS, () => (own = tryAsItIs(subject)));
      if (own === undefined || own.depth < 2) return;
      const usual: Brief = { ...own, depth: 1 };
      repeatAgainstBackdrops(stage, own.cues, () => spawnSubject(stage, subject) && tryThing(stage, usual));
    });
  }
}
