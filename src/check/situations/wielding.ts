import { watchForLeaks } from "../leaks.ts";
import { quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { finishAction, SECOND, settle } from "../waiting.ts";
import { playOut, varyUse } from "./actions.ts";
import { prefabsWhere, spawnFoe } from "./props.ts";
import type { Brief, Situation } from "./situation.ts";

/** Past the tick from which a release shoots, and past the first time that the server sends its count. */
const FULL_CHARGE = 30;
/** The reticule is up, but a release still cancels. */
const SHORT_CHARGE = 11;
/** Enough for every shot of a trial. */
const ROUNDS = 10;
const MOST_TRIED_AS_AMMUNITION = 100;

export const EQUIP = "player.components.inventory:Equip(the.thing)";

export function isForTheHand(stage: Stage): boolean {
  return stage.look(({ G }) => stage.entity("thing")?.components.equippable?.equipslot === G.EQUIPSLOTS.HANDS);
}

/** Fills a weapon's container with the first of the mods' prefabs that it takes, since an empty one does not fire. */
export function loadAmmunition(stage: Stage, { prefabs }: Brief): void {
  if (!stage.has("thing", "container") || !(stage.has("thing", "aoecharging") || stage.has("thing", "weapon"))) return;
  const box = "the.thing.components.container";
  const fits = `the.sample.components.inventoryitem and ${box}:CanTakeItemInSlot(the.sample, ${box}:GetNumSlots())`;
  const others = prefabs.filter((prefab) => prefab !== stage.trial.subject?.prefab).slice(0, MOST_TRIED_AS_AMMUNITION);
  for (const prefab of prefabsWhere(stage, others, fits, 1)) {
    stage.act(
      "loading",
      `local rounds = SpawnPrefab(${quote(prefab)})
      if rounds.components.stackable then rounds.components.stackable:SetStackSize(${ROUNDS}) end
      ${box}:GiveItem(rounds, ${box}:GetNumSlots())`,
    );
  }
}

/** Holds the button that charges or starts aiming, steers meanwhile, and confirms if the item is then being aimed. */
function useFromSeat(stage: Stage, gamepad: boolean): void {
  const isCharged = stage.has("thing", "aoecharging");
  const [start, confirm] = gamepad ? ["CONTROLLER_ALTACTION", "CONTROLLER_ACTION"] : ["SECONDARY", "PRIMARY"];
  const stick = isCharged ? "CONTROL_MOVE_LEFT" : "CONTROL_INVENTORY_UP";
  const steer = (amount: number): string =>
    gamepad ? `sim.analog(${stick}, ${amount})` : `sim.mouse(4, ${amount / 2})`;
  const hold = (control: string, ticks: number): void => {
    stage.run(`sim.press(CONTROL_${control}) sim.step(${ticks - 2}) ${steer(1)} sim.step(2)`);
    stage.run(`sim.release(CONTROL_${control}) ${steer(0)}`);
  };
  stage.note({ doing: isCharged ? "charging" : "aiming" });
  stage.run(gamepad ? "sim.controller(true) sim.step(2)" : `${steer(0)} sim.step(2)`);
  if (isCharged && !gamepad) {
    hold(start, SHORT_CHARGE + 2 * stage.simulation.lag);
    finishAction(stage);
  }
  hold(start, isCharged ? FULL_CHARGE + 2 * stage.simulation.lag : 6);
  if (stage.look(({ G }) => G.ThePlayer?.components.playercontroller?.IsAOETargeting(), stage.seat)) {
    stage.note({ doing: "casting with" });
    hold(confirm, 3);
  }
  if (gamepad) stage.run("sim.controller(false)");
  stage.deliver();
}

/** What a server does when a player's shot or cast arrives, whatever state the mod would have it come from. */
function useDirectly(stage: Stage): void {
  const parts = "local parts, point = the.thing.components, Vector3(4, 0, 0)";
  if (stage.has("thing", "aoecharging")) {
    stage.act(
      "shooting",
      `${parts} if parts.aoecharging:IsEnabled() and not (parts.container and parts.container:IsEmpty()) then
        parts.aoecharging:ReleaseChargedAttack(player, ${FULL_CHARGE}) end`,
    );
  }
  if (stage.has("thing", "aoespell") && stage.has("thing", "aoetargeting")) {
    stage.act(
      "casting with",
      `${parts} if parts.aoetargeting:IsEnabled() and parts.aoespell:CanCast(player, point) then
        parts.aoespell:CastSpell(player, point) end`,
    );
  }
}

const isAimed = (stage: Stage): boolean =>
  isForTheHand(stage) && ["aoecharging", "aoetargeting", "reticule"].some((component) => stage.has("thing", component));

function useEquipped(stage: Stage, gamepad: boolean): void {
  stage.guide?.want("seat");
  if (stage.seat) useFromSeat(stage, gamepad);
  else useDirectly(stage);
}

/** For an item that is carried: equips, uses and unequips it twice, which should leave nothing behind. */
export const WIELDING: Situation = {
  depth: 0,
  usesSeat: true,
  play(stage, brief) {
    watchForLeaks(stage, `equipping, using and unequipping '${stage.trial.subject?.prefab}'`, (round) => {
      if (stage.has("thing", "equippable")) stage.act("equipping", EQUIP);
      if (round === 1) loadAmmunition(stage, brief);
      if (isAimed(stage)) {
        useEquipped(stage, round === 2);
        finishAction(stage);
      }
      stage.note({ doing: "wearing" });
      if (round === 1) settle(stage, SECOND / 3);
      // It may have been thrown or used up.
      if (stage.has("thing", "equippable")) {
        stage.act(
          "unequipping",
          `local inventory, worn = player.components.inventory, the.thing.components.equippable
          local taken = worn:IsEquipped() and inventory:Unequip(worn.equipslot)
          if taken and taken:IsValid() then inventory:GiveItem(taken) end`,
        );
      }
      settle(stage, SECOND / 3);
    });
  },
};

/** For an item that is equipped: shoots or casts at a foe. */
export const AIMING: Situation = {
  depth: 1,
  play(stage, brief) {
    if (!isAimed(stage)) return;
    spawnFoe(stage, "4, 0, 0");
    stage.ask("the.target = the.foe");
    varyUse(stage, brief, () => {
      useEquipped(stage, false);
      playOut(stage, brief);
    });
    if (!stage.seat || !stage.has("thing", "aoespell")) return;
    useDirectly(stage);
    settle(stage, SECOND / 3);
  },
};
