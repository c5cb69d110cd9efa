import { type Case, CLIENTS, HOST } from "../stage.ts";

export const lifecycle: Case[] = [
  {
    name: "the calls of the reference's usage example",
    as: HOST,
    lua: `
      local bead = sim.spawn("bead", 1, 0)
      local player = ThePlayer
      assert(player:AddComponent("playercontroller"))
      local added = player.components.playercontroller
      added:Activate()
      assert(added.handler)
      added.DoActionButton(added)
      sim.step(20)
      assert(bead.components.inventoryitem:IsHeld())

      added:EnableMapControls(false)
      added:EnableMapControls(true)
      is(added:IsMapControlsEnabled(), true)

      local brute = sim.spawn("brute", 3, 0)
      gamepad()
      if added:CanLockTargets() then added:ControllerTargetLockToggle() end
      is(added:IsControllerTargetLocked(), brute)`,
  },
  {
    name: "input works only while the controller is active",
    proves: "Activate Deactivate OnUpdate",
    lua: `
      ThePlayer.components.playercontroller:Deactivate()
      sim.hold(CONTROL_MOVE_RIGHT, 10)
      settle()
      at(0, 0)
      pc:Activate()
      sim.hold(CONTROL_MOVE_RIGHT, 10)
      sim.step(10)
      at(0, 2, 0.3)`,
  },
  {
    name: "a controller deactivates once its player is not the local one",
    as: HOST,
    lua: `
      local player = ThePlayer
      ThePlayer = nil
      pc:Activate()
      ThePlayer = player
      is(pc.handler, nil)`,
  },
  {
    name: "a client lets go of its reticule with its inventory, and of input with its world",
    as: CLIENTS,
    lua: `
      sim.equip("pointer")
      settle()
      is(present("reticule"), 1)
      ThePlayer:PushEvent("inventoryclosed")
      is(present("reticule"), 0)
      TheWorld:PushEvent("deactivateworld")
      is(pc.handler, nil)`,
  },
  {
    name: "removing the component removes its reticule",
    proves: "OnRemoveFromEntity",
    lua: `
      sim.equip("pointer")
      settle()
      is(present("reticule"), 1)
      ThePlayer:RemoveComponent("playercontroller")
      is(present("reticule"), 0)
      is(pc.classified, nil)`,
  },
  {
    name: "a client is disabled from when its classified entity goes",
    as: CLIENTS,
    proves: "AttachClassified DetachClassified",
    lua: `
      local standin = CreateEntity()
      standin.iscontrollerenabled = ThePlayer.player_classified.iscontrollerenabled
      pc:AttachClassified(standin)
      is(pc:IsEnabled(), true)
      standin:Remove()
      is(pc:IsEnabled(), false)`,
  },
  {
    name: "disabling stops a walk by key, and enabling lets it go on",
    proves: "Enable IsEnabled",
    lua: `
      sim.press(CONTROL_MOVE_RIGHT)
      sim.step(10)
      server("pc:Enable(false)")
      sim.step(10)
      is(pc:IsEnabled(), false)
      local _, _, z = server("player.Transform:GetWorldPosition()")
      sim.step(10)
      at(0, z)
      server("pc:Enable(true)")
      sim.step(20)
      at(0, z + 3.5, 1)`,
  },
  {
    name: "map controls need both switches",
    proves: "EnableMapControls SetCanUseMap IsMapControlsEnabled",
    lua: `
      for _, step in ipairs({
        { "pc:EnableMapControls(false)", false }, { "pc:SetCanUseMap(true)", false },
        { "pc:EnableMapControls(true)", true }, { "pc:SetCanUseMap(false)", false },
        { "pc:EnableMapControls(true)", false }, { "pc:SetCanUseMap(true)", true },
      }) do
        server(step[1])
        settle()
        is(pc:IsMapControlsEnabled(), step[2])
      end`,
  },
  {
    name: "attaching a gamepad tells the server, which puts the active item away",
    proves: "ToggleController UsingMouse",
    lua: `
      server("player.components.inventory:GiveActiveItem(SpawnPrefab('bead'))")
      is(pc:UsingMouse(), true)
      gamepad()
      is(pc:UsingMouse(), false)
      is(server("pc.isclientcontrollerattached"), true)
      is(server("player.components.inventory:GetActiveItem()"), nil)`,
  },
  {
    name: "a turf hat outlines the tile under the player",
    lua: `
      sim.equip("cap")
      sim.hold(CONTROL_MOVE_RIGHT, 15)
      sim.step(10)
      near(pc.gridplacer:GetPosition().z, 4)
      server("player.components.inventory:Unequip(EQUIPSLOTS.HEAD)")
      settle()
      is(present("gridplacer_turfhat"), 0)`,
  },
];
