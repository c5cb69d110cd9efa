import type { Depth } from "../scenario.ts";
import { SECOND, settle, wait } from "../waiting.ts";
import { AT_SEA, MAKE_SEA, spawnFoe, spawnProp } from "./props.ts";
import type { Situation } from "./situation.ts";

/** Each step is Lua for the server. The player then has `seconds` to go through what that starts, or in haste a moment. */
export const befalling = (
  depth: Depth,
  doing: string,
  cue: RegExp | undefined,
  steps: string[],
  seconds = 1,
): Situation => ({
  depth,
  cue,
  play(stage) {
    if (steps.some((lua) => lua.includes("the.foe"))) spawnFoe(stage);
    if (steps.some((lua) => lua.includes(AT_SEA))) stage.run(MAKE_SEA);
    const playThrough = (isHasty: boolean) => (): void => {
      for (const [at, lua] of steps.entries()) {
        stage.act(doing, lua);
        if (isHasty && at < steps.length - 1) stage.step(SECOND / 3);
        else settle(stage, seconds * SECOND, cue ?? /combat|attack|health/i);
      }
    };
    if (steps.length > 1) stage.vary("in haste", playThrough(true));
    playThrough(false)();
  },
});

const onGame = (situation: Situation): Situation => ({ ...situation, needs: "game" });

const METERS = ["hunger", "sanity"].map((meter) => `player.components.${meter}:SetPercent(0)`).join(" ");
const DEATH = /death|dead|ghost|health|reviv|resurrect|respawn/i;
const REVIVE = 'player:PushEvent("respawnfromghost")';
const REVIVERS = ["amulet", "resurrectionstone"];
const JOIN_AS_GHOST = 'player.deathcause = "unknown" player:PushEvent("makeplayerghost", { loading = true })';

/** If dying fails, a player may still be a ghost from before the mod was enabled. */
const DYING: Situation = {
  depth: 1,
  cue: DEATH,
  play(stage, { cues }) {
    const reviving = (ghost: string) => (): void => {
      stage.act("dying", ghost);
      wait(stage, 2 * SECOND);
      settle(stage, 2 * SECOND, DEATH);
      for (const prefab of cues.mention(/respawn|resurrect|reviv/i) ? REVIVERS : []) {
        stage.vary(prefab, () => {
          if (!spawnProp(stage, "reviver", prefab)) return;
          stage.act(`coming back to life by a '${prefab}'`, "the.reviver.components.hauntable:DoHaunt(player)");
          settle(stage, 10 * SECOND);
        });
      }
      if (stage.isOnGame) stage.act("coming back to life", REVIVE);
      settle(stage, 4 * SECOND);
    };
    if (!stage.branch(reviving("player.components.health:Kill()")) && stage.isOnGame) reviving(JOIN_AS_GHOST)();
  },
};

const PRICK = 'SpawnPrefab("cactus").components.pickable:Pick(player)';
const AFLOAT = /boat|platform|ocean/i;
const BOARDING = [
  `the.boat = SpawnPrefab("boat") the.boat.Transform:SetPosition(${AT_SEA})`,
  `player.Physics:Teleport(${AT_SEA})`,
];

export const HARDSHIPS: readonly Situation[] = [
  befalling(0, "being hit", undefined, ["player.components.combat:GetAttacked(the.foe, 1)"]),
  befalling(2, "being hit by the dark", undefined, ['player.components.combat:GetAttacked(nil, 1, nil, "darkness")']),
  { ...befalling(2, "being pricked by a cactus", /attack/i, [PRICK]), props: ["cactus"] },
  DYING,
  befalling(2, "being near death", /DoDelta|GetAttacked/, ["player.components.health:SetVal(1)"]),
  onGame(befalling(2, "starving and going insane", /hunger|sanity|starv|sane/i, [METERS], 2)),
  ...[-20, 90].map((degrees) =>
    onGame(
      befalling(2, "freezing or overheating", /temperature|freez|overheat/i, [
        `player.components.temperature:SetTemperature(${degrees})`,
      ]),
    ),
  ),
  onGame(befalling(2, "being soaked", /moisture|wet/i, ["player.components.moisture:DoDelta(100)"])),
  onGame(befalling(2, "being frozen", /freez|frozen/i, ["player.components.freezable:AddColdness(100)"], 3)),
  onGame(
    befalling(
      2,
      "drowning",
      /drown|sink|ocean/i,
      [`player.Physics:Teleport(${AT_SEA}) player.components.drownable:CheckDrownable()`],
      10,
    ),
  ),
  onGame(befalling(2, "sailing, until the boat sinks", AFLOAT, [...BOARDING, "the.boat.components.health:Kill()"], 6)),
  onGame(befalling(1, "boarding and going ashore", AFLOAT, [...BOARDING, "player.Physics:Teleport(0, 0, 0)"])),
  onGame(
    befalling(
      2,
      "riding",
      /rider|riding|mount/i,
      [
        `the.mount = SpawnPrefab("beefalo") local parts = the.mount.components parts.domesticatable:DeltaObedience(1)
        parts.rideable:SetSaddle(nil, SpawnPrefab("saddle_basic")) player.components.rider:Mount(the.mount, true)`,
        "player.components.combat:DoAttack(the.foe)",
        "player.components.rider:Dismount()",
      ],
      2,
    ),
  ),
];
