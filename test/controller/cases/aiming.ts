import { type Case, HOST } from "../stage.ts";

export const aiming: Case[] = [
  {
    name: "a right click aims the item in hand, and a left click casts",
    proves: "HasAOETargeting TryAOETargeting IsAOETargeting GetAOETargetingPos CancelAOETargeting",
    lua: `
      sim.equip("wand")
      sim.step(15)
      is(pc:HasAOETargeting(), true)
      tap(CONTROL_SECONDARY, 2)
      point(3, -4)
      near(pc:GetAOETargetingPos().z, -4)
      tap(CONTROL_PRIMARY)
      is(performed(), "CASTAOE with wand at 3,-4")
      is(present("reticuleaoe"), 0)`,
  },
  {
    name: "a gamepad aims with the right stick and casts",
    proves: "IsTwinStickAiming",
    lua: `
      sim.equip("wand")
      settle()
      is(pc:IsTwinStickAiming(), false)
      gamepad()
      tap(CONTROL_CONTROLLER_ALTACTION, 2)
      is(pc:IsTwinStickAiming(), true)
      tap(CONTROL_CONTROLLER_ACTION)
      is(performed(), "CASTAOE with wand at 3,0")`,
  },
  {
    name: "a rider cannot aim or charge what forbids it",
    as: HOST,
    lua: `
      ThePlayer.replica.rider.IsRiding = function() return true end
      for prefab, try in pairs({ wand = "TryAOETargeting", sling = "TryAOECharging" }) do
        local parts = sim.equip(prefab).components
        local part = parts.aoetargeting or parts.aoecharging
        part:SetAllowRiding(false)
        is(pc:HasAOETargeting(), false)
        is(pc[try](pc), false)
        part:SetAllowRiding(true)
        is(pc:HasAOETargeting(), true)
      end`,
  },
  {
    name: "the wheel button opens and closes a carried book",
    proves: "DoCharacterCommandWheelButton RemoteCharacterCommandWheelButton OnRemoteCharacterCommandWheelButton",
    lua: `
      sim.give("almanac")
      settle()
      tap(CONTROL_CHARACTER_COMMAND_WHEEL, 5)
      is(ThePlayer.HUD:IsSpellWheelOpen(), true)
      is(performed(), "USESPELLBOOK with almanac")
      pc:DoCharacterCommandWheelButton()
      is(ThePlayer.HUD:IsSpellWheelOpen(), false)`,
  },
  {
    name: "the server casts the spell that was chosen from the book",
    proves: "StartAOETargetingUsing GetActiveSpellBook",
    lua: `
      local book = sim.give("almanac")
      settle()
      book.components.spellbook:SelectSpell(2)
      pc:StartAOETargetingUsing(book)
      sim.equip("club")
      sim.step(15)
      point(0, 5)
      tap(CONTROL_PRIMARY)
      is(performed(), "CASTAOE with almanac at 0,5")
      is(server("it.components.spellbook:GetSelectedSpell()", book), 2)`,
  },
  {
    name: "a charge starts towards the cursor, and turns with it",
    proves: "TryAOECharging OnRemoteAOECharging RemoteAOEChargingDir",
    lua: `
      sim.equip("sling")
      sim.step(15)
      point(0, -5)
      sim.press(CONTROL_SECONDARY)
      settle()
      is(server("player.sg.currentstate.name"), "slingshot_charge")
      near(server("player.Transform:GetRotation()"), 90)
      sim.step(15)
      point(5, 5)
      settle()
      near(server("player.Transform:GetRotation()"), -45)`,
  },
  {
    name: "a reticule can be swapped for another item's, and leaves an echo for a second",
    proves: "RefreshReticule EchoReticuleAt",
    lua: `
      local pointer = sim.give("pointer")
      pc:RefreshReticule(pointer)
      is(pc.reticule, pointer.components.reticule)
      pc:EchoReticuleAt(2, 0, 2)
      is(present("reticule"), 2)
      pc:RefreshReticule()
      is(present("reticule"), 1)
      sim.step(32)
      is(present("reticule"), 0)`,
  },
];
