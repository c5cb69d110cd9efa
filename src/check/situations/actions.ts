import type { Entity } from "../../built-in/index.ts";
import { findLine, literal, peek, valuesOf } from "../../explain/index.ts";
import { pairs, truthy } from "../../vm/index.ts";
import { UNHANDLED_ACTION } from "../findings.ts";
import { AS_IT_IS } from "../guide.ts";
import { quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { awaitEffect, finishAction, isAnythingDue, settle } from "../waiting.ts";
import { seen } from "./props.ts";
import { reloadAfterPlay } from "./saving.ts";
import type { Brief } from "./situation.ts";

/** A question to the action picker: its method, and its arguments before `right`. A word is an entity of `the`. */
export type Question = readonly [method: string, ...args: string[]];

/** These are tried on their own, or say nothing about the entity. */
const PLAIN: ReadonlySet<string> = new Set(["WALKTO", "EQUIP", "UNEQUIP", "CASTAOE", "PICKUP"]);

/** The player's animations that would otherwise end, at half a second, before the frame on which their action is done. */
const LENGTHEN_ANIMATIONS = `for _, name in ipairs({ "staff", "book", "cointoss", "horn", "flute" }) do sim.animlength(name, 2) end`;
const LONG_ACTIONS = /CAST|READ|PLAY/;
const REPEATS = 4;

/** What may befall those involved between an action and what it has left to happen. */
const MEANWHILE: readonly (readonly [doing: string, who: string, component: string | undefined, lua: string])[] = [
  ["the target goes", "target", undefined, "the.target:Remove()"],
  ["the target dies", "target", "health", "the.target.components.health:Kill()"],
  ["the item is dropped", "thing", "inventoryitem", "player.components.inventory:DropItem(the.thing, true)"],
  ["the item goes", "thing", "inventoryitem", "the.thing:Remove()"],
  [
    "it is destroyed",
    "thing",
    "workable",
    "if not the.thing:IsInLimbo() then the.thing.components.workable:Destroy(player) end",
  ],
  ["it dies", "thing", "health", "the.thing.components.health:Kill()"],
  ["the player leaves", "thing", undefined, "sim.reload()"],
];

const isEntity = (arg: string): boolean => /^\w+$/.test(arg);

function callOf([method, ...args]: Question, right: string, entity: (name: string) => string, player: string): string {
  const values = args.map((arg) => (isEntity(arg) ? entity(arg) : arg));
  return `${player}.components.playeractionpicker:${method}(${[...values, right].join(", ")})`;
}

const onServer = (question: Question, right: string): string =>
  callOf(question, right, (name) => `the.${name}`, "player");

/** Each action on offer, with its mouse button. The player's own machine works them out too, and words them. */
function offers(stage: Stage, question: Question): Map<string, boolean> {
  const found = new Map<string, boolean>();
  const { seat } = stage;
  stage.branch(() => {
    stage.note({ doing: "offering actions for" });
    for (const right of [false, true]) {
      const [ids] = stage.ask(`local ids = {}
        for i, act in ipairs(${onServer(question, String(right))}) do ids[i] = act.action.id end return ids`);
      for (const id of stage.look(() => valuesOf(ids)))
        if (typeof id === "string" && !found.has(id)) found.set(id, right);
    }
    const entities = question.slice(1).filter(isEntity);
    if (!seat || !stage.look(() => entities.every((name) => stage.entity(name, seat)), seat)) return;
    const call = callOf(question, "right", seen, "ThePlayer");
    stage.run(
      `for _, right in ipairs({ false, true }) do for _, act in ipairs(${call}) do act:GetActionString() end end`,
    );
  });
  return found;
}

export const isModsAction = (stage: Stage, id: string): boolean =>
  peek(stage.simulation.server.vm.globals, "ACTIONS", id, "mod_name") !== undefined;

function checkHandlers(stage: Stage, id: string): void {
  for (const side of stage.simulation.sides) {
    const action = peek(side.vm.globals, "ACTIONS", id);
    if (peek(action, "mod_name") === undefined || truthy(peek(action, "instant"))) continue;
    stage.look(({ G, reporter, files }) => {
      const graph = stage.simulation.player(side)?.sg?.sg;
      if (!graph || pairs(graph.actionhandlers).some(([each]) => each === G.ACTIONS[id])) return;
      const outcome = side.role === "client" ? "a client plays no animation for it" : "the action always fails";
      reporter.report(UNHANDLED_ACTION, `the stategraph '${graph.name}' has no handler for ${id}, so ${outcome}`, {
        hint: `Add AddStategraphActionHandler("${graph.name}", ActionHandler(ACTIONS.${id}, "doshortaction")).`,
        at: findLine(files, literal(id)),
      });
    }, side);
  }
}

/** Lets what has just been done play out: with each of the things that may happen meanwhile, and then as it is. */
export function playOut(stage: Stage, { depth }: Brief): void {
  const finish = (): void => {
    finishAction(stage);
    settle(stage);
    reloadAfterPlay(stage);
  };
  const { doing } = stage.trial;
  const isDue = depth >= 2 && isAnythingDue(stage);
  for (const [what, who, component, lua] of MEANWHILE) {
    // Even with nothing due, the mods may have kept hold of the target.
    const matters = isDue || (depth >= 2 && who === "target" && stage.guide?.isFruitful);
    if (!matters || !stage.has(who, component)) continue;
    stage.attempt(what, () => {
      stage.act(`${what} after ${doing}`, lua);
      finish();
    });
  }
  finish();
}

/** Does `use` as things are and, if that may matter to the mods, with the item's last use and on a target that it kills. */
export function varyUse(stage: Stage, brief: Brief, use: () => void): void {
  stage.attempt(AS_IT_IS, use);
  if (brief.depth < 2) return;
  const isInvolved = stage.involves(AS_IT_IS);
  const variations = [
    ["thing", "finiteuses", "SetUses(1)", /[fF]inished|percentused/],
    ["target", "health", "SetVal(1)", /kill|death|IsDead/i],
  ] as const;
  for (const [who, component, call, cue] of variations) {
    if (!stage.has(who, component) || !(isInvolved || brief.cues.mention(cue))) continue;
    stage.attempt(component, () => {
      stage.ask(`the.${who}.components.${component}:${call}`);
      use();
    });
  }
}

/** Notes what an action is about. What it gives replaces a carried item that is used up, and tells whether all is there. */
function noteStock(stage: Stage, [, ...args]: Question): () => boolean {
  const stock = args.filter(isEntity).map((name) => {
    const isCarried = (inst: Entity): boolean =>
      inst.components.inventoryitem?.owner === stage.simulation.player(stage.simulation.server) &&
      !inst.components.equippable;
    return [name, stage.look(() => [stage.entity(name)].find((inst) => inst && isCarried(inst))?.prefab)] as const;
  });
  return () =>
    stock.every(([name, prefab]) => {
      if (prefab !== undefined && !stage.has(name))
        stage.ask(`the.${name} = SpawnPrefab(${quote(prefab)}) player.components.inventory:GiveItem(the.${name})`);
      return stage.has(name);
    });
}

/** Some faults wait for a count to be reached, or for a use during a cooldown. */
function repeat(stage: Stage, restock: () => boolean, begin: () => void): void {
  for (let left = REPEATS; left > 0; left--) {
    finishAction(stage);
    if (!restock() || stage.look((side) => stage.simulation.player(side)?.components.health?.IsDead())) break;
    begin();
  }
}

/** Has the player perform each action on offer that `isWanted`, each from the world as it is now. */
export function performEach(stage: Stage, brief: Brief, question: Question, isWanted: (id: string) => boolean): void {
  for (const [id, right] of offers(stage, question)) {
    if (PLAIN.has(id) || !isWanted(id)) continue;
    checkHandlers(stage, id);
    const begin = (): void => {
      stage.act(
        `doing ${id} with`,
        `for _, act in ipairs(${onServer(question, String(right))}) do
            if act.action.id == ${quote(id)} then return player.components.locomotor:PushAction(act, true) end
          end`,
      );
      awaitEffect(stage);
    };
    const perform = (): void => {
      if (LONG_ACTIONS.test(id) || isModsAction(stage, id)) stage.run(LENGTHEN_ANIMATIONS);
      const restock = noteStock(stage, question);
      begin();
      if (stage.guide?.isFruitful) stage.vary("again", () => repeat(stage, restock, begin));
      playOut(stage, brief);
    };
    const isPlain = /^(LOOKAT|DROP|STORE)$/.test(id);
    stage.attempt(`${question[0]} ${id}`, () => varyUse(stage, isPlain ? { ...brief, depth: 1 } : brief, perform));
  }
}

/** Gives a test that passes each id once. */
export function eachOnce(): (id: string) => boolean {
  const done = new Set<string>();
  return (id) => !done.has(id) && !!done.add(id);
}
