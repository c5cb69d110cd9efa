import { type Entity, FRAMES, placeOfFunction, type Task } from "../built-in/index.ts";
import { isInMod } from "../diagnostics/index.ts";
import { peek, valuesOf } from "../explain/index.ts";
import { type LuaValue, pairs, toLua } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { Cues, isModFunction, modFunctions } from "./cues.ts";
import { entitiesWith } from "./entities.ts";
import type { Stage } from "./stage.ts";

export const SECOND = 1 / FRAMES;

/** While something is in motion, such as a shot, a wait has this many single ticks before it goes in strides too. */
const WATCHED = 30;
const SHORT_STRIDE = 5;
/** What is left of a wait after `WATCHED` is cut in about this many strides, none longer than `LONGEST_STRIDE`. */
const STRIDES = 8;
const LONGEST_STRIDE = 150;
/** Longer than any of the player's actions takes. */
const LONGEST_ACTION = 4 * SECOND;
/** A task that is due sooner is waited for in every trial, and one that is due later only in the first that starts it. So is a periodic one, in all but small mods. */
const SOON = 4 * SECOND;
const LONGEST_WAIT = 120 * SECOND;
const DISTANT = 3 * 480 * SECOND;
/** A task may start another, which may start another. */
const MOST_ROUNDS = 3;

const MOVERS = ["projectile", "complexprojectile", "aoecharging"];

const isThorough = ({ guide }: Stage): boolean => guide?.round.isThorough ?? true;

function isInMotion({ vm }: Side): boolean {
  const updating = ["UpdatingEnts", "NewUpdatingEnts"].flatMap((name) => valuesOf(vm.globals.get(name)));
  const moves = (inst: LuaValue): boolean =>
    peek(inst, "sg", "tags", "moving") === true && peek(inst, "userid") !== undefined;
  return updating.some((inst) => moves(inst) || MOVERS.some((name) => peek(inst, "components", name) !== undefined));
}

/** A tick of the game's scripts is slow, so where only tasks and states are waited for, it takes several at once. */
function pass(stage: Stage, most: number): number {
  const ticks = Math.min(SHORT_STRIDE, most);
  stage.step(ticks, stage.look(isInMotion) ? 1 : SHORT_STRIDE);
  return ticks;
}

export function wait(stage: Stage, ticks: number): void {
  const strides = isThorough(stage) ? STRIDES : STRIDES / 2;
  let left = ticks;
  while (stage.isOnGame && left > 0 && ticks - left < WATCHED && stage.look(isInMotion)) left -= pass(stage, left);
  stage.step(left, Math.min(LONGEST_STRIDE, Math.max(SHORT_STRIDE, Math.ceil(left / strides))));
}

function waitWhile(stage: Stage, isBusy: (player: Entity) => boolean): void {
  const isStill = (server: Side): boolean => {
    const player = stage.simulation.player(server);
    return player !== undefined && isBusy(player);
  };
  for (let waited = 0; waited < LONGEST_ACTION && stage.look(isStill); ) waited += pass(stage, SHORT_STRIDE);
}

/** Steps until the player's action has had its effect. */
export function awaitEffect(stage: Stage): void {
  waitWhile(stage, (player) => player.GetBufferedAction() !== undefined);
}

/** Steps until the player has done what it is doing. */
export function finishAction(stage: Stage): void {
  stage.deliver();
  waitWhile(
    stage,
    (player) => player.GetBufferedAction() !== undefined || !!player.sg?.HasAnyStateTag("busy", "doing", "attack"),
  );
}

interface Pending {
  readonly task: Task;
  /** The same for each task that runs this code, until `the.thing` goes. */
  readonly kind: string;
  readonly ticks: number;
  readonly cues: () => Cues;
}

/** The tasks of `the.thing`, and those that the mods have started: all, or only since the world was opened. */
function pendingTasks(stage: Stage, olderToo: boolean): Pending[] {
  const isThere = stage.has("thing");
  return [...stage.origins].flatMap(([side, origins]) => {
    if (!stage.simulation.sides.includes(side)) return [];
    const thing = stage.trial.subject?.isModsOwn ? stage.look(() => stage.entity("thing", side), side) : undefined;
    const pendingOn = (inst: Entity): Pending[] =>
      (inst.pendingtasks ? pairs(inst.pendingtasks) : []).flatMap(([task]) => {
        const [code, cause] = [placeOfFunction(task.fn), origins.causeOf(task)];
        const at = cause ?? (inst === thing || (olderToo && code && isInMod(code)) ? code : undefined);
        if (!at && inst !== thing) return [];
        const kind = `${side.role} ${at?.source}:${at?.line} ${isThere}`;
        const cues = (): Cues => stage.look(() => Cues.ofFunctions(side.files, modFunctions([toLua(task.fn)])), side);
        return [{ task, kind, ticks: (task.nexttick ?? 0) - side.engine.ticks, cues }];
      });
    return stage.look(() => entitiesWith(side, "pendingtasks").flatMap(pendingOn), side);
  });
}

/** Whether the mods have left something to happen soon, which may then meet a changed world. */
export function isAnythingDue(stage: Stage): boolean {
  const isDue = ({ task, ticks }: Pending): boolean => ticks <= 4 * SOON && stage.look(() => task.limit !== undefined);
  return stage.look(isInMotion) || pendingTasks(stage, false).some(isDue);
}

/** Waits for the tasks that the mods have put off for up to three days, in long strides. */
export function awaitDistantTasks(stage: Stage): void {
  const isDistant = ({ task, ticks }: Pending): boolean =>
    ticks > LONGEST_WAIT && ticks <= DISTANT && stage.look(() => isModFunction(toLua(task.fn)));
  const ticks = Math.max(
    0,
    ...pendingTasks(stage, false)
      .filter(isDistant)
      .map((each) => each.ticks),
  );
  if (ticks > 0) stage.vary("days go by", () => stage.step(ticks + 1, Math.ceil(ticks / (4 * STRIDES))));
}

/** Lets a new entity finish setting itself up, as it would before a player could get to it. */
export function letSettleIn(stage: Stage): void {
  const first = pendingTasks(stage, false).filter(
    ({ task, ticks }) => ticks <= SECOND && stage.look(() => task.limit === 1),
  );
  wait(stage, Math.max(0, ...first.map(({ ticks }) => ticks)));
}

/**
 * Steps `least` ticks, and on until each task of the mods has run once. If something has `changed` in the world, even
 * the tasks that are as old as it count, and the slow ones that were seen before count again if they mention that.
 */
export function settle(stage: Stage, least = 0, changed?: RegExp): void {
  wait(stage, least);
  const seen = new Set<string>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const isNews = ({ kind }: Pending): boolean => {
      const cues = stage.awaited.get(kind);
      return cues === undefined || (changed !== undefined && cues.mention(changed));
    };
    const isSoon = ({ task, ticks }: Pending): boolean =>
      ticks <= SOON && (isThorough(stage) || stage.look(() => task.limit !== undefined));
    const isWanted = (each: Pending): boolean =>
      !seen.has(each.kind) && each.ticks <= LONGEST_WAIT && (isSoon(each) || isNews(each));
    const wanted = pendingTasks(stage, changed !== undefined).filter(isWanted);
    if (wanted.length === 0) return;
    for (const { kind, cues } of wanted) {
      seen.add(kind);
      if (!stage.awaited.has(kind)) stage.awaited.set(kind, cues());
    }
    wait(
      stage,
      wanted.reduce((longest, { ticks }) => Math.max(longest, ticks), 1),
    );
  }
}
