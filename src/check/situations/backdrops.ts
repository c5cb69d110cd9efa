import { become } from "../characters.ts";
import type { Cues } from "../cues.ts";
import { AS_IT_IS } from "../guide.ts";
import { quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { SECOND, settle } from "../waiting.ts";
import { onEverySide } from "./props.ts";
import { NIGHTFALL, RAINFALL, season } from "./surroundings.ts";

/** A state of the world or the player in which any trial may go otherwise. */
interface Backdrop {
  readonly name: string;
  /** It is tried only if the code involved mentions this. */
  readonly cue: RegExp;
  readonly set: (stage: Stage, cues: Cues) => unknown;
}

const ISLET = 'sim.terrain("ocean", -24, -24, 24, 24) sim.terrain("land", -1, -1, 3, 3)';

/** The game refuses a skill until those before it are learnt, and when the points are spent. */
const learning = (order: "<" | ">"): string => `local tree, names = player.components.skilltreeupdater, {}
  for name, skill in pairs(require("prefabs/skilltree_defs").SKILLTREE_DEFS[player.prefab] or {}) do
    if skill.rpc_id then table.insert(names, name) end
  end
  table.sort(names, function(a, b) return a ${order} b end)
  tree:AddSkillXP(1000)
  for _ = 1, 5 do for _, name in ipairs(names) do tree:ActivateSkill(name) end end`;

const FILL_POCKETS = `local inventory = player.components.inventory
  for slot = 1, inventory.maxslots - 1 do
    if not inventory:GetItemInSlot(slot) then inventory:GiveItem(SpawnPrefab("houndstooth"), slot) end
  end`;

const serving =
  (lua: string): Backdrop["set"] =>
  (stage) =>
    stage.act("", lua);

/** They stand still, and between them have and lack each usual component. */
const CROWD = `for at, name in ipairs({ "pigman", "spider", "rabbit", "wall_wood", "evergreen", "treasurechest", "flint", "berries" }) do
    local inst = SpawnPrefab(name)
    inst.Transform:SetPosition(1.5 + 2.5 * math.cos(at * 0.785), 0, 2.5 * math.sin(at * 0.785))
    if inst.brainfn then inst:SetBrain(nil) end
  end`;

const BACKDROPS: readonly Backdrop[] = [
  { name: "at night", cue: /\b(is(night|dusk|day)|state\.phase)\b/, set: serving(NIGHTFALL) },
  { name: "in winter", cue: /\b(iswinter|season)\b/, set: serving(season("winter")) },
  { name: "in summer", cue: /\b(issummer|SUMMER|"summer")/, set: serving(season("summer")) },
  { name: "in spring", cue: /\b(isspring|SPRING|"spring")/, set: serving(season("spring")) },
  { name: "in the rain", cue: /\b(israining|iswet|stoprain)\b/, set: serving(RAINFALL) },
  {
    name: "in a crowd",
    cue: /FindEntit|GetClosest|DoAreaAttack/,
    set: (stage) => stage.muted(() => stage.act("", CROWD)),
  },
  {
    name: "on an islet",
    cue: /Find(Walkable|Swimmable)Offset|FindNearby(Land|Ocean)/,
    set: (stage) => stage.run(ISLET),
  },
  {
    name: "without speech",
    cue: /STRINGS\.CHARACTERS\[|GetString\(/,
    set: (stage) => stage.trial.character ?? become(stage, "wes"),
  },
  { name: "with full pockets", cue: /IsFull|=\s*[\w.]+:GiveItem/, set: serving(FILL_POCKETS) },
  { name: "with skills", cue: /skilltree/, set: serving(learning("<")) },
  { name: "with other skills", cue: /skilltree/, set: serving(learning(">")) },
  {
    name: "during a festival",
    cue: /IsSpecialEventActive/,
    set(stage, cues) {
      const events = cues
        .names(/\bSPECIAL_EVENTS\.(\w+)/g)
        .map((name) => `ApplyExtraEvent(SPECIAL_EVENTS[${quote(name)}])`);
      stage.run(onEverySide(events.join(" ")));
    },
  },
];

/** Repeats the attempt `AS_IT_IS`, which `play` plays, against each backdrop that the code may notice. */
export function repeatAgainstBackdrops(stage: Stage, cues: Cues, play: () => void): void {
  for (const { name, cue, set } of stage.isOnGame ? BACKDROPS : []) {
    if (!cues.mention(cue)) continue;
    const repeat = (): void => {
      stage.note({ backdrop: name });
      set(stage, cues);
      settle(stage, SECOND / 5);
      play();
    };
    stage.vary(name, repeat, AS_IT_IS);
  }
}
