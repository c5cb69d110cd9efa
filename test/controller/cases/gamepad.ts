import { type Case, HOST } from "../stage.ts";

export const gamepad: Case[] = [
  {
    name: "the two buttons do the target's left and right actions",
    proves: `UpdateControllerTargets GetControllerTarget GetSceneItemControllerAction DoControllerActionButton
      DoControllerAltActionButton OnRemoteControllerActionButton OnRemoteControllerAltActionButton`,
    lua: `
      sim.spawn("bead", 2, 0)
      sim.spawn("gong", 4, 0)
      sim.spawn("twig", -1.5, 0)
      gamepad()
      tap(CONTROL_CONTROLLER_ACTION, 40)
      tap(CONTROL_CONTROLLER_ALTACTION, 40)
      is(performed(), "PICKUP bead; BANG gong")`,
  },
  {
    name: "a lock holds its target, and cycles both ways",
    proves: `GetControllerAttackTarget CanLockTargets ControllerTargetLock ControllerTargetLockToggle
      IsControllerTargetLockEnabled IsControllerTargetLocked CycleControllerAttackTargetForward
      CycleControllerAttackTargetBack`,
    lua: `
      local first, second, third = sim.spawn("brute", 2, 0), sim.spawn("brute", 3, 1), sim.spawn("brute", 4, -2)
      gamepad()
      is(pc:CanLockTargets(), true)
      tap(CONTROL_TARGET_LOCK, 2)
      is(pc:IsControllerTargetLocked(), first)
      tap(CONTROL_TARGET_CYCLE, 2)
      is(pc:GetControllerAttackTarget(), second)
      pc:CycleControllerAttackTargetBack()
      pc:CycleControllerAttackTargetBack()
      is(pc:GetControllerAttackTarget(), third)
      tap(CONTROL_TARGET_LOCK, 2)
      is(pc:GetControllerAttackTarget(), first)`,
  },
  {
    name: "the alt action uses the item in hand on the outlined tile",
    proves: "GetGroundUseAction OnRemoteControllerAltActionButtonPoint",
    lua: `
      sim.equip("can")
      gamepad()
      settle()
      is(pc.terraformer.prefab, "peg_placer")
      tap(CONTROL_CONTROLLER_ALTACTION)
      is(performed(), "SPRINKLE with can at 1,0")
      server("player.components.inventory:Unequip(EQUIPSLOTS.HANDS)")
      settle()
      is(present("peg_placer"), 0)`,
  },
  {
    name: "the player's own reticule shows only while there is a special action for it",
    proves: "GetGroundUseSpecialAction HasGroundUseSpecialAction OnRemoteControllerActionButtonPoint",
    lua: `
      ThePlayer.components.reticule.targetfn = function() return Vector3(0, 0, 3) end
      ThePlayer.components.reticule.shouldhidefn = nil
      gamepad()
      is(pc.reticule.reticule.entity:IsVisible(), false)
      tag("stomps_right")
      is(pc.reticule.reticule.entity:IsVisible(), true)
      tap(CONTROL_CONTROLLER_ALTACTION)
      is(performed(), "STOMP at 0,3")
      tag("stomps_left")
      tap(CONTROL_CONTROLLER_ACTION)
      is(performed(), "STOMP at 0,3")`,
  },
  {
    name: "with nothing else to do, a rider's alt action dismounts",
    as: HOST,
    lua: `
      local mount = CreateEntity()
      ThePlayer.replica.rider.GetMount = function() return mount end
      function pc:DoAction(act) self.chosen = act end
      gamepad()
      tap(CONTROL_CONTROLLER_ALTACTION, 1)
      is(pc.chosen.action, ACTIONS.DISMOUNT)`,
  },
  {
    name: "tags and hooks reweigh the targets",
    as: HOST,
    lua: `
      local function targets()
        pc.controller_target, pc.controller_attack_target = nil, nil
        sim.step(8)
        return pc:GetControllerTarget(), pc:GetControllerAttackTarget()
      end
      local close, far = sim.spawn("idol", 2, 0), sim.spawn("idol", 2.5, 0)
      local weak, strong = sim.spawn("grazer", 3, 0), sim.spawn("grazer", 5, 0)
      gamepad()
      is(targets(), close)
      close:AddTag("hasfurnituredecoritem")
      is(targets(), far)
      far.client_forward_target = close
      is(targets(), close)
      is(select(2, targets()), weak)
      strong.controller_priority_override_is_epic = function() return true end
      is(select(2, targets()), strong)
      weak.controller_priority_override_is_targeting_player = true
      is(select(2, targets()), weak)
      close:AddTag("mermthrone")
      weak:AddTag("merm")
      is(targets(), weak)
      ThePlayer:AddTag("sitting_on_chair")
      is(targets(), nil)`,
  },
];
