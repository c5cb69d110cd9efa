import { peek } from "../../explain/index.ts";
import { truthy } from "../../vm/index.ts";
import { become, becomeOneWith, namedCharacters } from "../characters.ts";
import { Cues, modFunctions } from "../cues.ts";
import { componentNames } from "../entities.ts";
import { leaksOfRemoving, watchForLeaks } from "../leaks.ts";
import type { Depth } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { standsAlone } from "../subjects.ts";
import { awaitDistantTasks, letSettleIn, SECOND, settle } from "../waiting.ts";
import { eachOnce, performEach } from "./actions.ts";
import { CHORES } from "./chores.ts";
import { AGEING, DROPPING_AT_SEA, IN_THE_WORLD, IN_USE, NEAR_DEATH, ON_OTHERS, WHILE_WORN } from "./events.ts";
import { HARDSHIPS } from "./hardships.ts";
import { pointAt, spawn, spawnProp } from "./props.ts";
import { letDaysPass, reload } from "./saving.ts";
import { type Brief, playEach, type Situation } from "./situation.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { ATTACKING_WITH, CLICKING_IN_SLOT, CLICKING_ON, HOLDING, useItemsOn, useThing } from "./using.ts";
import { AIMING, EQUIP, isForTheHand, loadAmmunition, WIELDING } from "./wielding.ts";

const MOST_CHARACTERS = 3;

const at = (depth: Depth, play: Situation["play"]): Situation => ({ depth, play });

function isInSight(stage: Stage): boolean {
  const { seat } = stage;
  const copy = seat && stage.look(() => stage.entity("thing", seat), seat);
  return !!copy && stage.look(() => standsAlone(copy) && !copy.HasAnyTag("INLIMBO", "NOCLICK"), seat);
}

const LIVING: Situation = {
  depth: 0,
  usesSeat: true,
  play(stage, { depth }) {
    if (isInSight(stage)) {
      stage.note({ doing: "pointing at" });
      pointAt(stage, "thing");
    }
    stage.note({ doing: "letting time pass for" });
    settle(stage, stage.has("thing", "locomotor") ? 3 * SECOND : SECOND / 3);
    if (depth < 2) return;
    letDaysPass(stage);
    if (stage.look(() => [stage.entity("thing")].some((inst) => inst && standsAlone(inst)))) awaitDistantTasks(stage);
  },
};

const COMING_AND_GOING = at(0, (stage, { depth }) => {
  const prefab = stage.trial.subject?.prefab ?? "";
  const leaks = stage.look(() => [stage.entity("thing")].flatMap((inst) => (inst ? leaksOfRemoving(inst) : [])));
  const remove = (): void => {
    if (stage.has("thing")) stage.act("removing", "the.thing:Remove()");
    stage.note({ doing: "letting time pass after removing" });
    settle(stage);
  };
  if (leaks.length === 0) return;
  if (depth >= 2) stage.guide?.want("seat");
  remove();
  const round = (): void => {
    stage.note({ doing: "spawning" });
    spawn(stage, "thing", prefab);
    letSettleIn(stage);
    remove();
  };
  if (depth > 0) watchForLeaks(stage, `spawning and removing '${prefab}'`, round, leaks);
});

const SAVING = at(0, (stage) => {
  const thing = peek(stage.simulation.server.vm.globals, "the", "thing");
  if (stage.has("thing") && truthy(peek(thing, "persists"))) reload(stage, "the.thing", thing);
});

/** The player leaves, and comes back with what it had. */
const REJOINING = at(2, (stage) => stage.act("leaving and coming back with", "sim.reload()"));

const ACTING_ON = at(1, (stage, brief) => performEach(stage, brief, ["GetSceneActions", "thing"], eachOnce()));
const USING_ITEMS_ON = at(1, useItemsOn);
const USING_IN_HAND = at(1, (stage, brief) => useThing(stage, brief, true));
const USING_FROM_SLOT = at(1, (stage, brief) =>
  useThing(stage, stage.has("thing", "equippable") ? { ...brief, depth: 1 } : brief, false),
);

const OF_THE_HAND: readonly Situation[] = [USING_IN_HAND, { ...ATTACKING_WITH, varies: USING_IN_HAND }, AIMING];
const FROM_THE_SLOT: readonly Situation[] = [
  USING_FROM_SLOT,
  { ...CLICKING_IN_SLOT, varies: USING_FROM_SLOT },
  { ...HOLDING, cue: /deploy|placer|active_?item|displayname|tooltip/i },
];

/** The components of `the.thing`, if it is still there. */
const partsOf = (stage: Stage): string | undefined =>
  stage.has("thing") ? stage.look(({ vm }) => componentNames(peek(vm.globals, "the", "thing"))) : undefined;

/** A thing that a situation has left with other components is handled anew, as it is no longer the same. */
const andAfterwards = (situation: Situation): Situation => ({
  ...situation,
  play(stage, brief) {
    const before = brief.depth >= 2 ? partsOf(stage) : undefined;
    situation.play(stage, brief);
    const after = before && partsOf(stage);
    if (!after || after === before || !stage.involves()) return;
    stage.vary("afterwards", () => {
      stage.note({ backdrop: `after ${stage.trial.doing} it` });
      if (isHeld(stage)) stage.act("dropping", "player.components.inventory:DropItem(the.thing, true)");
      if (stage.has("thing")) handling(stage, { ...brief, depth: 1 });
    });
  },
});

const IN_USE_AND_AFTER = IN_USE.map(andAfterwards);

const NEARBY: readonly Situation[] = [
  SAVING,
  ACTING_ON,
  USING_ITEMS_ON,
  ...CLICKING_ON.map((clicking) => ({ ...clicking, varies: ACTING_ON })),
  ...IN_THE_WORLD.map(andAfterwards),
  ...ON_OTHERS,
  NEAR_DEATH,
  ...SURROUNDINGS,
];

const isHeld = (stage: Stage): boolean =>
  stage.look(() => truthy(stage.entity("thing")?.components.inventoryitem?.owner));

/** The code that `the.thing` holds, which its constructor is no part of. */
const cuesOfCallbacks = (stage: Stage): Cues =>
  stage.look(({ files, vm }) => Cues.ofFunctions(files, modFunctions([peek(vm.globals, "the", "thing")])));

const EQUIPPED = at(1, (stage, brief) => {
  stage.act("equipping", EQUIP);
  if (!stage.look(() => truthy(stage.entity("thing")?.components.equippable?.IsEquipped()))) return;
  loadAmmunition(stage, brief);
  const ofTheHand = isForTheHand(stage) ? OF_THE_HAND : [];
  // What a worn item has started goes on through whatever its wearer does.
  const hasStarted = brief.depth >= 2 && (stage.involves() || (brief.depth === 3 && brief.hasGeneralCode));
  playEach(
    [...ofTheHand, SAVING, ...IN_USE_AND_AFTER, ...WHILE_WORN, NEAR_DEATH, ...SURROUNDINGS, REJOINING],
    stage,
    brief,
  );
  const cues = brief.depth === 3 && brief.hasGeneralCode ? brief.cues : cuesOfCallbacks(stage);
  if (hasStarted) playEach([...HARDSHIPS, ...CHORES], stage, { ...brief, cues });
});

const CARRIED = at(0, (stage, brief) => {
  const tag = stage.look(() => stage.entity("thing")?.components.equippable?.restrictedtag);
  if (typeof tag === "string") becomeOneWith(stage, tag, [...brief.characters, ...brief.namedCharacters]);
  if (stage.has("thing")) stage.act("picking up", "player.components.inventory:GiveItem(the.thing)");
  if (!isHeld(stage)) return;
  const ofItsKind = stage.has("thing", "equippable") ? [WIELDING, EQUIPPED] : [LIVING, SAVING, ...IN_USE_AND_AFTER];
  playEach([...ofItsKind, ...FROM_THE_SLOT, DROPPING_AT_SEA], stage, brief);
});

/** A chest holds it, and has no inventory. */
const STORED: Situation = {
  depth: 2,
  props: ["treasurechest"],
  play(stage, brief) {
    if (!spawnProp(stage, "chest", "treasurechest") || !stage.has("thing")) return;
    stage.act("a chest holds", "local box = the.chest.components.container box:Open(player) box:GiveItem(the.thing)");
    if (isHeld(stage)) playEach([LIVING, ...AGEING, USING_ITEMS_ON, ...SURROUNDINGS], stage, brief);
  },
};

function handling(stage: Stage, brief: Brief): void {
  const isItem = stage.look(() => truthy(stage.entity("thing")?.components.inventoryitem?.canbepickedup));
  playEach([...(isItem ? [CARRIED, STORED] : []), ...NEARBY], stage, brief);
}

/** Plays all that may happen to `the.thing`, which has just been spawned. */
export function tryThing(stage: Stage, brief: Brief): void {
  const isAlone = stage.look(() => [stage.entity("thing")].every((inst) => inst && standsAlone(inst)));
  playEach([LIVING, COMING_AND_GOING], stage, brief);
  if (!isAlone) return;
  stage.note({ doing: "letting time pass for" });
  letSettleIn(stage);
  if (!stage.has("thing")) return;
  handling(stage, brief);
  if (brief.depth < 2) return;
  const named = stage.look((side) => namedCharacters(side, brief.cues));
  // A mod's item is most often meant for its character, but anyone may pick it up.
  const others = new Set([...brief.characters.slice(0, 1), stage.firstCharacter, ...named]);
  others.delete(stage.simulation.character);
  for (const character of [...others].slice(0, MOST_CHARACTERS)) {
    stage.vary(character, () => {
      become(stage, character);
      if (stage.has("thing")) handling(stage, { ...brief, depth: 1 });
    });
  }
}
