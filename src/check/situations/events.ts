import type { Entity } from "../../built-in/index.ts";
import { entitiesWith } from "../entities.ts";
import { type Depth, quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { standsAlone } from "../subjects.ts";
import { finishAction, SECOND, settle, wait } from "../waiting.ts";
import { buttonsNow, pressButtons } from "./hud.ts";
import { AT_SEA, MAKE_SEA, namedPrefabs, prefabsWhere, spawnFoe, spawnProp } from "./props.ts";
import { reloadAfterPlay, reloadWhatModsSave } from "./saving.ts";
import type { Situation } from "./situation.ts";

/** Something that befalls `the.thing` if it has a component, which its Lua knows as `part`. */
function event(depth: Depth, doing: string, component: string, lua: string, then?: (stage: Stage) => void): Situation {
  return {
    depth,
    play(stage) {
      if (!stage.has("thing", component)) return;
      if (lua.includes("the.foe")) spawnFoe(stage, "0, 0, 3");
      if (!stage.has("thing", component)) return;
      stage.act(doing, `local part = the.thing.components.${component} ${lua}`);
      settle(stage, SECOND / 3);
      then?.(stage);
      reloadAfterPlay(stage);
    },
  };
}

const lingering = (stage: Stage): void => wait(stage, 4 * SECOND);
const HAMMER = "if part:CanBeWorked() then part:Destroy(player) end";

const COME_HOME =
  "local home = the.thing.components.childspawner local child = next(home.childrenoutside) if child then home:GoHome(child) end";
/** Makes the simplest recipe that the station is enough for and the player does not know. */
const INVENT = `local builder, names = player.components.builder, {}
  builder:EvaluateTechTrees()
  for name, recipe in pairs(AllRecipes) do
    local isNew = IsRecipeValid(name) and not recipe.placer and builder:CanLearn(name) and not builder:KnowsRecipe(recipe)
    if isNew and #recipe.ingredients > 0 and CanPrototypeRecipe(recipe.level, builder.accessible_tech_trees) then table.insert(names, name) end
  end
  table.sort(names, function(a, b) return #AllRecipes[a].ingredients .. a < #AllRecipes[b].ingredients .. b end)
  local recipe = AllRecipes[names[1]]
  for _, needed in ipairs(recipe and recipe.ingredients or {}) do
    for _ = 1, needed.amount do player.components.inventory:GiveItem(SpawnPrefab(needed.type)) end
  end
  if recipe then builder:MakeRecipeFromMenu(recipe) end`;

/** A burnt structure has lost most of its components, and may still be hammered. */
function burnOut(stage: Stage): void {
  stage.note({ doing: "burning down" });
  const isBurning = (): boolean => stage.look(() => !!stage.entity("thing")?.HasTag("fire"));
  for (let seconds = 0; seconds < 60 && isBurning(); seconds += 5) stage.step(5 * SECOND, SECOND);
  settle(stage, SECOND, /components|burn/i);
  reloadAfterPlay(stage);
  if (stage.has("thing", "workable"))
    stage.act("hammering the burnt", `local part = the.thing.components.workable ${HAMMER}`);
}

/** They stack, wear out, spoil and are worn. */
const FILLINGS = ["twigs", "axe", "berries", "strawhat"];

const OPENING: Situation = {
  depth: 1,
  play(stage, brief) {
    if (!stage.has("thing", "container")) return;
    const isItem = "the.sample.components.inventoryitem";
    const fillings = [...prefabsWhere(stage, namedPrefabs(stage, brief), isItem, FILLINGS.length), ...FILLINGS];
    stage.guide?.want("seat");
    const [box, before] = ["the.thing.components.container", buttonsNow(stage)];
    const steps = [
      ["opening", `if ${box}.canbeopened then ${box}:Open(player) end`],
      [
        "filling",
        `for _, name in ipairs({ ${fillings.map(quote).join(", ")} }) do
        local item = SpawnPrefab(name)
        if ${box}:CanTakeItemInSlot(item) and not ${box}:IsFull() then ${box}:GiveItem(item) else item:Remove() end
      end`,
      ],
      ["closing", `${box}:Close(player)`],
    ] as const;
    for (const [doing, lua] of steps) {
      if (!stage.has("thing", "container") || (doing === "filling" && !stage.isOnGame)) continue;
      stage.act(doing, lua);
      settle(stage, SECOND / 3);
      pressButtons(stage, before);
    }
    reloadAfterPlay(stage);
  },
};

/** What time does to an item, wherever that is. */
export const AGEING: readonly Situation[] = [
  event(1, "using up", "fueled", "part:SetPercent(0)"),
  event(1, "spoiling", "perishable", "part:Perish()"),
];

/** What happens to an item that is held or worn. */
export const IN_USE: readonly Situation[] = [
  ...AGEING,
  OPENING,
  event(1, "using up", "finiteuses", "part:SetUses(0)"),
  event(1, "wearing out", "armor", "part:SetCondition(0)"),
  event(1, "recharging", "rechargeable", "part:Discharge(0.1)"),
  event(2, "splitting a stack of", "stackable", "part:SetStackSize(2) player.components.inventory:DropItem(the.thing)"),
];

const ofCreatures = (situation: Situation): Situation => ({
  ...situation,
  play(stage, brief) {
    if (stage.has("thing", "locomotor")) situation.play(stage, brief);
  },
});

/** The creatures and items that it has spawned have lives of their own. */
const BEREAVEMENT: Situation = {
  depth: 2,
  cue: /SpawnPrefab/,
  play(stage) {
    settle(stage);
    const isOffspring = (inst: Entity): boolean =>
      inst !== stage.entity("thing") &&
      standsAlone(inst) &&
      !inst.parent &&
      inst.GUID > (stage.entity("thing")?.GUID ?? Infinity) &&
      stage.origins.get(stage.simulation.server)?.of(inst) !== undefined;
    const guids = stage.look((side) =>
      entitiesWith(side, "prefab")
        .filter(isOffspring)
        .map(({ GUID }) => GUID),
    );
    if (guids.length === 0) return;
    stage.act(
      "the death of what was spawned by",
      `for _, guid in ipairs({ ${guids.join(", ")} }) do
      local parts = Ents[guid] and Ents[guid].components or {}
      if parts.health then parts.health:Kill() elseif parts.inventoryitem then Ents[guid]:Remove() end end`,
    );
    settle(stage, 5 * SECOND, /./);
    reloadWhatModsSave(stage);
    if (stage.has("thing", "workable")) stage.act("destroying", `local part = the.thing.components.workable ${HAMMER}`);
  },
};

/** What happens to something that stands or lies in the world. */
export const IN_THE_WORLD: readonly Situation[] = [
  ...AGEING,
  OPENING,
  event(1, "working", "workable", "if part:CanBeWorked() then part:WorkedBy(player, 1) end"),
  event(1, "destroying", "workable", HAMMER),
  event(
    2,
    "a monster destroys",
    "workable",
    "if part:CanBeWorked() and not the.thing.components.inventoryitem then part:Destroy(the.foe) end",
  ),
  event(1, "hitting", "combat", "part:GetAttacked(player, 1)", lingering),
  event(2, "a monster hits", "combat", "part:GetAttacked(the.foe, 1)", (stage) => {
    stage.act("the attacker goes from", "the.foe:Remove()");
    lingering(stage);
  }),
  ofCreatures(event(2, "a trap, with no attacker, hits", "combat", "part:GetAttacked(nil, 1)")),
  event(1, "killing", "health", "part:Kill()", lingering),
  event(
    2,
    "the player kills",
    "combat",
    "if the.thing.components.health then the.thing.components.health:SetVal(1) end part:GetAttacked(player, 100)",
    lingering,
  ),
  event(1, "burning", "burnable", 'if the.thing:HasTag("canlight") then part:Ignite() end', burnOut),
  {
    ...event(1, "a wildfire starts in", "burnable", 'if the.thing:HasTag("canlight") then part:StartWildfire() end'),
    cue: /smou?lder/i,
  },
  event(1, "inventing at", "prototyper", INVENT, finishAction),
  event(1, "haunting", "hauntable", "part:DoHaunt(player)"),
  event(2, "something that is no player picks", "pickable", "if part:CanBePicked() then part:Pick(TheWorld) end"),
  event(1, "growing", "growable", "part:DoGrowth()"),
  event(1, "emptying", "childspawner", "part:ReleaseAllChildren(player)", (stage) => {
    lingering(stage);
    if (stage.has("thing", "childspawner")) stage.act("a child comes home to", COME_HOME);
  }),
  BEREAVEMENT,
  event(2, "freezing", "freezable", "part:AddColdness(100)", lingering),
  event(2, "putting to sleep", "sleeper", "part:AddSleepiness(100, 2)", lingering),
  {
    depth: 2,
    props: ["pigman"],
    play(stage) {
      if (!stage.has("thing", "edible") || !spawnProp(stage, "pig", "pigman") || !stage.has("thing", "inventoryitem"))
        return;
      stage.act("a pig eats", "the.pig.components.eater:Eat(the.thing)");
      settle(stage);
    },
  },
  {
    depth: 1,
    cue: /Entity(Sleep|Wake)|IsAsleep|playerprox/i,
    play(stage) {
      for (const [doing, x, seconds] of [
        ["leaving", 150, 60],
        ["coming back to", 0, 2],
      ] as const) {
        stage.act(doing, `player.Transform:SetPosition(${x}, 0, 0)`);
        settle(stage, seconds * SECOND, /Asleep|Player|FindEnt/);
      }
    },
  },
  {
    depth: 2,
    cue: /boat|platform|ocean|water|sink|drown|worker/i,
    props: ["boat"],
    play(stage) {
      stage.run(MAKE_SEA);
      spawnProp(stage, "boat", "boat", AT_SEA);
      if (!stage.look(() => !!stage.entity("thing")?.Transform)) return;
      stage.act("sailing with", `the.thing.Transform:SetPosition(${AT_SEA})`);
      settle(stage, SECOND / 3);
      stage.act("the boat sinks under", "the.boat.components.health:Kill()");
      settle(stage, 10 * SECOND);
    },
  },
];

const befalling = (depth: Depth, doing: string, lua: string): Situation => ({
  depth,
  play(stage) {
    if (lua.includes("the.foe")) spawnFoe(stage);
    if (!stage.has("thing")) return;
    stage.act(doing, lua);
    finishAction(stage);
    settle(stage, SECOND / 3);
  },
});

const HURTS = /health:|GetAttacked|DoAttack/;

/** The mods' own damage may be what kills the player. */
export const NEAR_DEATH: Situation = {
  depth: 1,
  cue: HURTS,
  play(stage) {
    stage.act("being near death with", "player.components.health:SetVal(1)");
    settle(stage, SECOND, HURTS);
  },
};

export const DROPPING_AT_SEA: Situation = {
  depth: 1,
  play(stage) {
    stage.run(MAKE_SEA);
    if (!stage.has("thing")) return;
    stage.act(
      "dropping into the sea",
      `player.components.inventory:DropItem(the.thing, true, false, Vector3(${AT_SEA}))`,
    );
    // It falls by single ticks, whatever their stride.
    stage.step(SECOND / 2);
    settle(stage);
  },
};

/** What happens to the wearer. An item can go at any moment, as when it is stolen, with what it has started pending. */
export const WHILE_WORN: readonly Situation[] = [
  befalling(1, "being hit while wearing", "player.components.combat:GetAttacked(the.foe, 1)"),
  befalling(2, "being hit by the dark while wearing", 'player.components.combat:GetAttacked(nil, 1, nil, "darkness")'),
  befalling(1, "removing", "the.thing:Remove()"),
  befalling(2, "dying while wearing", "player.components.health:Kill()"),
];

/** Pigs wear hats, and a mannequin wears anything. */
export const ON_OTHERS: readonly Situation[] = ["pigman", "sewing_mannequin"].map((prefab) => ({
  depth: 2,
  props: [prefab],
  play(stage) {
    const fits = stage.look(({ G }) => {
      const { equipslot, restrictedtag } = stage.entity("thing")?.components.equippable ?? {};
      const { HEAD, BODY, HANDS } = G.EQUIPSLOTS;
      const slots: unknown[] = prefab === "pigman" ? [HEAD] : [HEAD, BODY, HANDS];
      return restrictedtag === undefined && slots.includes(equipslot) && !stage.entity("thing")?.HasTag("heavy");
    });
    if (!fits || !spawnProp(stage, "wearer", prefab) || !stage.has("thing")) return;
    const doing = `a ${prefab === "pigman" ? "pig" : "mannequin"} wears`;
    stage.act(doing, "the.wearer.components.inventory:Equip(the.thing)");
    settle(stage, SECOND / 3);
    if (stage.has("wearer", "combat")) stage.act(doing, "the.wearer.components.combat:GetAttacked(player, 1)");
    stage.act(doing, "the.wearer.components.inventory:DropEverything()");
    settle(stage);
  },
}));
