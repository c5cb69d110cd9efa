import { expect, test } from "vitest";
import { CASES } from "./cases/index.ts";
import { type Case, EVERY_PART, METHODS, perform, sidesOf, stage } from "./stage.ts";

const cases = Object.values(CASES).flat();
const proofs = cases.flatMap((proof) => (proof.proves?.split(/\s+/) ?? []).map((method) => ({ method, proof })));

test("the class has exactly the game's methods", async () => {
  using world = await stage("host");
  const own = world.eval(`
    local names, inherited = {}, Class(function() end)
    for name, member in pairs(require("components/playercontroller")) do
      if type(member) == "function" and not inherited[name] and not name:find("WorldState") then
        table.insert(names, name)
      end
    end
    return names`) as string[];
  expect(new Set(own)).toEqual(new Set([...METHODS, "OnRemoveEntity"]));
});

test("every method has a case that proves it", () => {
  const proved = new Set(proofs.map(({ method }) => method));
  expect(METHODS.filter((method) => !proved.has(method))).toEqual([]);
});

async function failsWithout(method: string, { as = EVERY_PART, lua }: Case) {
  for (const part of as) {
    using world = await stage(part);
    for (const side of sidesOf(world))
      side.eval(`require("components/playercontroller")[...] = function() end`, method);
    try {
      perform(world, lua);
    } catch {
      return true;
    }
  }
  return false;
}

test.each(proofs)("emptying $method fails its case", async ({ method, proof }) => {
  expect(await failsWithout(method, proof)).toBe(true);
});

/** The game's controller never calls these itself: events, RPCs, the HUD and other components do. */
const CALLED_FROM_OUTSIDE = `
  Activate AttachClassified CanLockTargets CycleControllerAttackTargetBack DoResurrectButton EchoReticuleAt Enable
  EnableMapControls GetAOETargetingPos GetHoverTextOverride GetRemoteInteraction GetRemotePredictPositionExternal
  HasAOETargeting IsAnyOfControlsPressed IsMapControlsEnabled IsTwinStickAiming OnMapAction OnRemoteAOECharging
  OnRemoteActionButton OnRemoteCharacterCommandWheelButton OnRemoteControllerActionButton
  OnRemoteControllerActionButtonDeploy OnRemoteControllerActionButtonPoint OnRemoteControllerAltActionButton
  OnRemoteControllerAltActionButtonPoint OnRemoteDirectWalking OnRemoteDoubleTapAction OnRemoteDragWalking
  OnRemoteInspectButton OnRemoteInteractionTarget OnRemoteLeftClick OnRemotePredictOverrideLocomote
  OnRemotePredictWalking OnRemoteResurrectButton OnRemoteRightClick OnRemoteStartHop OnRemoteStopAllControls
  OnRemoteStopControl OnRemoteStopHopping OnRemoteStopWalking OnRemoteToggleMovementPrediction OnRemoveFromEntity
  OnUpdate OnWallUpdate RemoteAOEChargingDir RemoteCastSpellBookFromInv RemoteControllerUseItemOnItemFromInvTile
  RemoteMakeRecipeFromMenu RemotePausePrediction RemoteUseItemFromInvTile SetCanUseMap
  ShouldPlayerHUDControlBeIgnored StartAOETargetingUsing UpdateActionsToMapActions`
  .trim()
  .split(/\s+/);

/** Wraps each method of the player's own controller, and notes those that are called during another. */
const WRAP = `
  local player, names = ...
  local controller, depth = player.components.playercontroller, 0
  controller.nested = {}
  local function leave(...) depth = depth - 1 return ... end
  for _, name in ipairs(names) do
    local wrapped = controller[name]
    controller[name] = function(...)
      if depth > 0 then controller.nested[name] = true end
      depth = depth + 1
      return leave(wrapped(...))
    end
  end
  rawset(_G, "NestedCalls", controller.nested)`;

test("a wrapper round any method is seen by the controller's own calls", async () => {
  const seen = new Set<string>();
  for (const { as = EVERY_PART, lua } of cases) {
    for (const part of as) {
      using world = await stage(part);
      for (const side of sidesOf(world)) side.eval(WRAP, side.player, METHODS);
      perform(world, lua);
      for (const side of sidesOf(world))
        for (const name of Object.keys(side.eval("return NestedCalls") ?? {})) seen.add(name);
    }
  }
  expect(METHODS.filter((method) => !seen.has(method) && !CALLED_FROM_OUTSIDE.includes(method))).toEqual([]);
});
