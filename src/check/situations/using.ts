import { peek, valuesOf } from "../../explain/index.ts";
import type { Stage } from "../stage.ts";
import { finishAction, settle } from "../waiting.ts";
import { eachOnce, isModsAction, performEach } from "./actions.ts";
import { click, MAKE_SEA, namedPrefabs, seen, spawnFoe, spawnProp } from "./props.ts";
import type { Brief, Situation } from "./situation.ts";

/** What a player would use on something that has a component. */
const TOOLS: Readonly<Record<string, readonly string[]>> = {
  trader: ["meat", "goldnugget", "footballhat"],
  burnable: ["torch"],
  cooker: ["meat"],
  dryer: ["meat"],
  container: ["twigs"],
  repairable: ["rocks", "boards"],
  fishable: ["fishingrod"],
};

/** The same by a tag, which tells the kind of work or fuel. */
const TOOLS_BY_TAG = {
  HAMMER_workable: "hammer",
  CHOP_workable: "axe",
  MINE_workable: "pickaxe",
  DIG_workable: "shovel",
  NET_workable: "bugnet",
  BURNABLE_fueled: "log",
  CAVE_fueled: "lightbulb",
  NIGHTMARE_fueled: "nightmarefuel",
  CHEMICAL_fueled: "nitre",
  needssewing: "sewing_kit",
};

/** Targets that lack what a monster has: legs, a way to fight, health. The last three take or cook what they are given. */
const ODD_TARGETS = ["spiderden", "wall_stone", "evergreen", "rock1", "spear", "pigman", "campfire", "treasurechest"];
/** Of other kinds again: with no loot, a cooker with no fuel, takers of food, and one to ride. */
const RARE_TARGETS = ["balloon", "dragonflyfurnace", "meatrack", "birdcage", "pigking", "beefalo", "grass"];
/** One target is as good as another for these. */
const ALIKE_FOR_ALL = /^(LOOKAT|DROP|STORE|GIVE|ADDFUEL|ADDWETFUEL|COOK|FEED)/;
const SAME_FOR_ALL = /^(LOOKAT|DROP)/;

const PAST_THE_EDGE = "1030, 0";

const MOST_OWN_TARGETS = 30;

const hasActionsOfItsOwn = (stage: Stage): boolean =>
  stage.look(
    ({ vm }) =>
      valuesOf(peek(vm.globals, "the", "thing", "modactioncomponents")).flatMap(valuesOf).length > 0 &&
      !!stage.entity("thing")?.components.inventoryitem,
  );

/** Uses on `the.thing` each item that fits it, or that the code names. */
export function useItemsOn(stage: Stage, brief: Brief): void {
  const isNew = eachOnce();
  const fitting = Object.entries(TOOLS).flatMap(([component, tools]) => (stage.has("thing", component) ? tools : []));
  const byTag = stage.look(() =>
    Object.entries(TOOLS_BY_TAG).flatMap(([tag, tool]) => (stage.entity("thing")?.HasTag(tag) ? [tool] : [])),
  );
  for (const prefab of new Set([...namedPrefabs(stage, brief), ...byTag, ...fitting])) {
    stage.attempt(prefab, () => {
      if (!spawnProp(stage, "item", prefab) || !stage.has("item", "inventoryitem")) return;
      const isTool = stage.has("item", "tool") || stage.has("item", "fishingrod");
      stage.muted(() => stage.act("", `player.components.inventory:${isTool ? "Equip" : "GiveItem"}(the.item)`));
      if (!stage.has("thing") || !stage.has("item")) return;
      const isWanted = (id: string): boolean => id !== "LOOKAT" && isNew(id === "GIVE" ? `${id} ${prefab}` : id);
      performEach(stage, brief, [isTool ? "GetEquippedItemActions" : "GetUseItemActions", "thing", "item"], isWanted);
    });
  }
}

/** Uses `the.thing`, which the player has, by itself, on the ground, and on targets of several kinds. */
export function useThing(stage: Stage, brief: Brief, isEquipped: boolean): void {
  const isNew = eachOnce();
  const onTarget = isEquipped ? "GetEquippedItemActions" : "GetUseItemActions";
  let mindsTarget = true;
  const useOnTarget = (label: string, prepare: () => boolean, depth = brief.depth): boolean =>
    stage.attempt(label, () => {
      const isWanted = (id: string): boolean =>
        isNew(id) || (mindsTarget && !(brief.depth === 3 ? SAME_FOR_ALL : ALIKE_FOR_ALL).test(id));
      if (prepare() && stage.has("thing"))
        performEach(stage, { ...brief, depth }, [onTarget, "target", "thing"], isWanted);
    });
  performEach(
    stage,
    brief,
    ["GetInventoryActions", "thing"],
    (id) => isNew(id) && !(isEquipped && ALIKE_FOR_ALL.test(id)),
  );
  performEach(stage, brief, ["GetPointActions", "Vector3(0, 0, 3)", "thing"], isNew);
  useOnTarget("a foe", () => {
    spawnFoe(stage);
    return !!stage.ask("the.target = the.foe");
  });
  if (brief.depth < 2) return;
  mindsTarget = stage.involves("a foe") || brief.cues.mention(/target|victim|cooker|taker/);
  for (const prefab of new Set([
    ...namedPrefabs(stage, brief),
    ...ODD_TARGETS,
    ...(brief.depth === 3 && mindsTarget ? RARE_TARGETS : []),
  ])) {
    if (stage.knows(prefab)) useOnTarget(prefab, () => spawnProp(stage, "target", prefab), 1);
  }
  // An action of the mods' is most often meant for something of theirs.
  for (const prefab of hasActionsOfItsOwn(stage) ? brief.prefabs.slice(0, MOST_OWN_TARGETS) : []) {
    stage.vary(`own ${prefab}`, () => {
      const isWanted = (id: string): boolean => isModsAction(stage, id) && isNew(id);
      if (spawnProp(stage, "target", prefab) && stage.has("thing"))
        performEach(stage, brief, [onTarget, "target", "thing"], isWanted);
    });
  }
  stage.attempt("the sea", () => {
    stage.run(MAKE_SEA);
    performEach(stage, { ...brief, depth: 1 }, ["GetPointActions", "Vector3(7, 0, 0)", "thing"], (id) => id !== "DROP");
  });
}

const atSeat = (play: Situation["play"]): Situation => ({
  depth: 1,
  needs: "seat",
  play(stage, brief) {
    if (!stage.look(() => stage.entity("thing", stage.seat), stage.seat)) return;
    play(stage, brief);
    finishAction(stage);
    settle(stage);
  },
});

/** A client predicts what its player does, in states of its own, so these go through the player's own controls. */
export const CLICKING_ON: readonly Situation[] = (["CONTROL_PRIMARY", "CONTROL_SECONDARY"] as const).map((control) =>
  atSeat((stage) => {
    stage.note({ doing: "clicking on" });
    click(stage, control, "thing");
  }),
);

export const CLICKING_IN_SLOT: Situation = atSeat((stage) => {
  stage.note({ doing: "right-clicking the slot of" });
  stage.run(`ThePlayer.replica.inventory:UseItemFromInvTile(${seen("thing")})`);
});

export const ATTACKING_WITH: Situation = atSeat((stage) => {
  spawnFoe(stage);
  stage.note({ doing: "attacking with" });
  stage.run("sim.hold(CONTROL_ATTACK, 20)");
});

/** On the cursor an item has hover text, and may show a placer over land, sea and the void. */
export const HOLDING: Situation = atSeat((stage) => {
  stage.act(
    "holding",
    "local inventory = player.components.inventory inventory:GiveActiveItem(inventory:RemoveItem(the.thing, true))",
  );
  sweepCursor(stage);
});

export function sweepCursor(stage: Stage): void {
  stage.run(`${MAKE_SEA} sim.terrain("impassable", -30, -16, -5, 16)`);
  for (const point of ["3, 0", "12, 0", "-12, 0", "0, 3"]) {
    stage.run(`sim.mouse(${point})`);
    stage.step(2);
  }
  stage.branch(() => {
    stage.note({ excuse: "The cursor was past the edge of the map, which the game's own code may not expect." });
    stage.run(`sim.mouse(${PAST_THE_EDGE}) sim.step(2)`);
  });
}
