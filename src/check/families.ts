import { placeOfFunction } from "../built-in/index.ts";
import { peek, stringKeys } from "../explain/index.ts";
import type { LuaFunction } from "../vm/index.ts";
import { inspectArt } from "./art.ts";
import { inspectConstruction } from "./construction.ts";
import { Cues, modFunctions } from "./cues.ts";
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

/** Tries each prefab of a family. One that has nothing new to run is only met. */
export function tryFamily(stage: Stage, family: readonly Subject[], brief: Brief, setup: Setup): void {
  const [sites, kinds] = [new Set<string>(), new Set<string>()];
  const tryOne = (subject: Subject): void => {
    const isForElsewhere = subject.isModsOwn && brief.hasOwnWorld;
    const doubt = isForElsewhere ? "The mod has a world of its own, and this was not played there." : undefined;
    stage.note({ subject, suspect: subject.at, doing: "spawning", doubt });
    stage.guide?.want("seat");
    if (!spawn(stage, "thing", subject.prefab)) return;
    const { files, vm } = stage.simulation.server;
    const thing = peek(vm.globals, "the", "thing");
    const [held, all, kind] = stage.look(() => {
      const inst = stage.entity("thing");
      if (inst) inspectConstruction(stage, subject, inst);
      if (inst && setup.isLast) inspectArt(stage, subject, inst);
      const components = stringKeys(peek(thing, "components")).sort().join();
      return [modFunctions([thing]), modFunctions([subject.code, thing]), components] as const;
    });
    const isNew = all.some((fn) => !sites.has(siteOf(fn))) || (kinds.size < MOST_ALIKE && !kinds.has(kind));
    for (const fn of all) sites.add(siteOf(fn));
    kinds.add(kind);
    const cues = Cues.ofFunctions(files, all);
    if (brief.depth < 0 || (setup.world && !cues.mention(FEELS_THE_WORLD))) return;
    // The odd ways matter to the mods' own callbacks, and what a hook does to any prefab shows in the usual ones.
    const worth: Depth = held.length > 0 || all.length > 1 ? 2 : subject.isModsOwn ? 1 : 0;
    const depth = isNew ? least(brief.depth, worth) : 0;
    const play = (most: Depth) => (): void => tryThing(stage, { ...brief, depth: least(depth, most), cues });
    if (isNew) stage.attempt(AS_IT_IS, play(2));
    else if (subject.isModsOwn) stage.vary(AS_IT_IS, play(0));
    if (depth === 2) repeatAgainstBackdrops(stage, cues, () => stage.has("thing") && play(1)());
  };
  for (const subject of family) stage.attempt(subject.prefab, () => tryOne(subject));
}
