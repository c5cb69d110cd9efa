import { Cues } from "../cues.ts";
import { finishAction, settle } from "../waiting.ts";
import { eachOnce, performEach } from "./actions.ts";
import { pointAt, spawnProp } from "./props.ts";
import type { Situation } from "./situation.ts";
import { useItemsOn, useThing } from "./using.ts";

/** What players do all day, by what the code has to mention for that to matter. */
const KINDS: readonly (readonly [cue: RegExp, prefab: string])[] = [
  [/CHOP|work(ing|ed|able)|finishedwork/, "evergreen"],
  [/MINE/, "rock1"],
  [/PICK|picksomething|pickable|dolongaction/, "sapling"],
  [/oneat|eater|GetHunger/i, "meatballs"],
  [/\bEAT|oneat|eater|edible/i, "berries"],
  [/COOK|ADDFUEL|cooker|fueled/, "firepit"],
  [/RUMMAGE|STORE|HAMMER|container/, "treasurechest"],
  [/GIVE|trade|follower|leader/, "pigman"],
  [/equip|weapon|onhitother|onattackother|killed/, "spear"],
  [/equip|armor/, "armorwood"],
  [/equip|overflow|backpack/i, "backpack"],
  [/HEAL|healer/, "healingsalve"],
  [/DEPLOY|deployable|placer/, "pinecone"],
  [/fish/i, "pond"],
  [/SLEEP|sleepingbag/, "bedroll_straw"],
];

const chore = ([cue, prefab]: (typeof KINDS)[number]): Situation => ({
  depth: 1,
  cue,
  props: [prefab],
  play(stage, brief) {
    if (!spawnProp(stage, "thing", prefab)) return;
    stage.note({ doing: "handling", prop: prefab });
    if (stage.seat) pointAt(stage, "thing");
    const plainly = { ...brief, depth: 1, cues: new Cues([]) } as const;
    if (!stage.has("thing", "inventoryitem")) {
      performEach(stage, plainly, ["GetSceneActions", "thing"], eachOnce());
      return useItemsOn(stage, plainly);
    }
    const isWorn = stage.has("thing", "equippable");
    stage.act("taking", `player.components.inventory:${isWorn ? "Equip" : "GiveItem"}(the.thing)`);
    if (stage.has("thing")) useThing(stage, plainly, isWorn);
    stage.act("dropping", "player.components.inventory:DropEverything()");
  },
});

/** Between them they lack loot, legs, a stategraph and a life to lose. */
const VICTIMS = ["spider", "balloon", "wall_hay", "butterfly", "punchingbag"];

const killing = (prefab: string): Situation => ({
  depth: 2,
  cue: /kill|death|on(hit|attack)other|doattack|bonusdamage|damagemult/i,
  props: [prefab],
  play(stage) {
    spawnProp(stage, "victim", prefab);
    if (!stage.has("victim", "combat")) return;
    if (stage.has("victim", "health")) stage.ask("the.victim.components.health:SetVal(1)");
    stage.act(
      `killing a '${prefab}'${stage.trial.subject ? " with" : ""}`,
      "player.components.locomotor:PushAction(BufferedAction(player, the.victim, ACTIONS.ATTACK), true)",
    );
    finishAction(stage);
    settle(stage);
  },
});

export const CHORES: readonly Situation[] = [...KINDS.map(chore), ...VICTIMS.map(killing)];
