import { findLine, literal, peek, stringKeys, valuesOf } from "../../explain/index.ts";
import { truthy } from "../../vm/index.ts";
import { becomeOneWith } from "../characters.ts";
import { isModFunction } from "../cues.ts";
import { quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { finishAction, SECOND, settle } from "../waiting.ts";
import { spawnProp } from "./props.ts";
import { reloadAfterPlay } from "./saving.ts";
import type { Brief, Situation } from "./situation.ts";
import { sweepCursor } from "./using.ts";

/** Of the recipes that have no function, placer or tag of their own, this many are made. */
const MOST_PLAIN_RECIPES = 8;
const MOST_DISHES = 12;

/** Pots that between them lack, and have, each kind of ingredient. */
const POTS = [
  ["berries", "berries", "berries", "berries"],
  ["meat", "meat", "meat", "meat"],
  ["carrot", "carrot", "ice", "twigs"],
  ["fishmeat", "bird_egg", "honey", "monstermeat"],
];

/** Lua that gives, for each dish that some pot of these and the `named` ingredients makes, one such pot. */
const findingPots = (
  cooker: string,
  named: readonly string[],
): string => `local cooking, pool, pots = require("cooking"), {}, {}
  for _, name in ipairs({ ${[...named, ...new Set(POTS.flat())].map(quote).join(", ")} }) do
    if #pool < 14 and cooking.IsCookingIngredient(name) and Prefabs[name] then pool[#pool + 1] = name end
  end
  for a = 1, #pool do for b = a, #pool do for c = b, #pool do for d = c, #pool, 2 do
    local pot = { pool[a], pool[b], pool[c], pool[d] }
    local dish = cooking.CalculateRecipe("${cooker}", pot)
    if dish then pots[dish] = pots[dish] or pot end
  end end end end
  return pots`;

function craft(stage: Stage, brief: Brief, name: string): void {
  const field = (key: string): unknown => peek(stage.simulation.server.vm.globals, "AllRecipes", name, key);
  const [tag, recipe] = [field("builder_tag"), `AllRecipes[${quote(name)}]`];
  if (typeof tag === "string") becomeOneWith(stage, tag, [...brief.characters, ...brief.namedCharacters]);
  stage.act(`crafting '${name}'`, "player.components.builder:GiveAllRecipes()");
  if (truthy(field("placer"))) stage.guide?.want("seat");
  if (truthy(field("placer")) && stage.seat) {
    stage.branch(() => {
      stage.act(`placing '${name}'`, `player.components.builder:BufferBuild(${quote(name)})`);
      stage.run(`ThePlayer.components.playercontroller:StartBuildPlacementMode(${recipe})`);
      sweepCursor(stage);
    });
  }
  stage.ask(
    `player.components.builder:MakeRecipe(${recipe}, ${truthy(field("placer")) ? "Vector3(1.5, 0, 0)" : "nil"}, 0)`,
  );
  finishAction(stage);
  settle(stage);
  reloadAfterPlay(stage);
}

/** The recipes that the mods name, or whose product is theirs. One made only at its station, or by a skill, is left out. */
const CRAFTING: Situation = {
  depth: 1,
  cue: /Recipe|build(item|structure)|onbuilt|builder|placer/,
  play(stage, brief) {
    const all = stage.simulation.server.vm.globals.get("AllRecipes");
    const named = new Set([...brief.cues.names(/Recipe2?\(\s*["'](\w+)["']/g), ...brief.prefabs]);
    const isMade = (name: string): boolean =>
      (named.has(name) || brief.prefabs.some((prefab) => prefab === peek(all, name, "product"))) &&
      ["is_deconstruction_recipe", "manufactured", "builder_skill"].every((key) => !truthy(peek(all, name, key)));
    const isSpecial = (name: string): boolean =>
      truthy(peek(all, name, "placer")) || valuesOf(peek(all, name)).some(isModFunction);
    const names = stage.look(() => {
      const made = stringKeys(all).filter(isMade).sort();
      return [...made.filter(isSpecial), ...made.filter((name) => !isSpecial(name)).slice(0, MOST_PLAIN_RECIPES)];
    });
    for (const name of [...names, ...(stage.isOnGame ? ["axe", "campfire"] : [])])
      stage.attempt(name, () => craft(stage, brief, name));
  },
};

function cook(stage: Stage, pot: readonly string[]): void {
  stage.act(
    `cooking ${pot.join(", ")}`,
    `for _, name in ipairs({ ${pot.map(quote).join(", ")} }) do the.pot.components.container:GiveItem(SpawnPrefab(name)) end
    the.pot.components.stewer:StartCooking(player)`,
  );
  stage.ask("the.pot:LongUpdate(the.pot.components.stewer:GetTimeToCook() + 1)");
  stage.step(SECOND / 5);
  const dish = stage.look(({ vm }) => peek(vm.globals, "the", "pot", "components", "stewer", "product"));
  const suspect = stage.look(({ files }) => (typeof dish === "string" ? findLine(files, literal(dish)) : undefined));
  if (suspect) stage.note({ suspect });
  stage.vary("rotting", () =>
    stage.act(`leaving ${pot.join(", ")} to rot in a pot`, "the.pot:LongUpdate(100 * TUNING.TOTAL_DAY_TIME)"),
  );
  stage.ask("the.pot.components.stewer:Harvest(player)");
  stage.deliver();
}

const cookingIn = (cooker: string, cue: RegExp): Situation => ({
  depth: 1,
  cue,
  props: [cooker],
  needs: "game",
  play(stage, { cues, depth }) {
    if (!spawnProp(stage, "pot", cooker)) return;
    if (!POTS.map((pot) => stage.attempt(pot.join(), () => cook(stage, pot))).every(Boolean) || depth < 2) return;
    const named = [...cues.names(/\bnames\.(\w+)/g), ...cues.names()];
    const pots: string[][] = [];
    stage.branch(() => {
      stage.note({ doing: "trying ingredients in a pot" });
      const [found] = stage.ask(findingPots(cooker, named.filter((name) => stage.knows(name)).slice(0, 200)));
      const dishes = stage
        .look(() => stringKeys(found))
        .filter((dish) => cues.mention(new RegExp(`\\b${dish.replaceAll(/\W/g, ".")}\\b`)));
      pots.push(...dishes.sort().map((dish) => stage.look(() => valuesOf(peek(found, dish)).map(String))));
    });
    for (const pot of pots.slice(0, MOST_DISHES)) stage.attempt(pot.join(), () => cook(stage, pot));
  },
});

export const MAKING: readonly Situation[] = [
  CRAFTING,
  cookingIn("cookpot", /AddCookerRecipe|AddIngredientValues|stewer|["']cooking["']/),
  cookingIn("portablecookpot", /["']portablecookpot["']/),
];
