import { type Case, CLIENTS, HOST } from "../stage.ts";

export const controls: Case[] = [
  {
    name: "the server knows which keys a client holds",
    proves: "OnControl IsControlPressed IsAnyOfControlsPressed RemoteStopControl OnRemoteStopControl",
    lua: `
      sim.press(CONTROL_ACTION)
      settle()
      is(server("pc:IsControlPressed(CONTROL_ACTION)"), true)
      is(server("pc:IsAnyOfControlsPressed(CONTROL_ATTACK, CONTROL_ACTION)"), true)
      assert(not server("pc:IsAnyOfControlsPressed(CONTROL_ATTACK, CONTROL_PRIMARY)"))
      sim.release(CONTROL_ACTION)
      settle()
      is(server("pc:IsControlPressed(CONTROL_ACTION)"), false)`,
  },
  {
    name: "opening the map lets go of every key on the server",
    as: CLIENTS,
    proves: "RemoteStopAllControls OnRemoteStopAllControls",
    lua: `
      sim.press(CONTROL_ACTION)
      settle()
      is(server("pc:IsControlPressed(CONTROL_ACTION)"), true)
      ThePlayer.HUD.controls:ToggleMap()
      settle()
      is(server("pc:IsControlPressed(CONTROL_ACTION)"), false)`,
  },
  {
    name: "a disabled server forgets what the client held",
    as: ["client"],
    proves: "ResetRemoteController",
    lua: `
      sim.press(CONTROL_ACTION)
      sim.press(CONTROL_MOVE_UP)
      settle()
      server("pc:Enable(false)")
      sim.step(2)
      is(server("pc:IsControlPressed(CONTROL_ACTION)"), false)
      is(server("pc:GetRemoteDirectVector()"), nil)`,
  },
  {
    name: "modifier keys count for the one click that they came with",
    proves: "EncodeControlMods DecodeControlMods ClearControlMods",
    lua: `
      local bead = sim.spawn("bead", 1, 0)
      sim.press(CONTROL_FORCE_INSPECT)
      point(1, 0, bead)
      tap(CONTROL_PRIMARY)
      is(performed(), "LOOKAT bead")
      local grazer = sim.spawn("grazer", -1.5, 0)
      sim.release(CONTROL_FORCE_INSPECT)
      sim.press(CONTROL_FORCE_ATTACK)
      point(-1.5, 0, grazer)
      tap(CONTROL_PRIMARY)
      is(performed(), "ATTACK grazer")
      is(server("pc:IsControlPressed(CONTROL_FORCE_ATTACK)"), not isclient)`,
  },
  {
    name: "a client asks again half a second after the server has ignored a held key",
    as: ["client"],
    proves: "CooldownRemoteController",
    lua: `
      sim.spawn("bead", 1, 0)
      server("pc.asked = 0 pc.actionbuttonoverride = function() pc.asked = pc.asked + 1 end")
      sim.hold(CONTROL_ACTION, 40)
      settle()
      is(server("pc.asked"), 3)`,
  },
  {
    name: "a screen that closes can have held presses and their releases swallowed",
    as: HOST,
    lua: `
      sim.spawn("bead", 1, 0)
      pc._hack_ignore_held_controls, pc._hack_ignore_ups_for = 0.1, {}
      is(pc:OnControl(CONTROL_ACTION, true), true)
      sim.step(20)
      is(performed(), "")
      is(pc:OnControl(CONTROL_ACTION, false), true)
      tap(CONTROL_ACTION)
      is(performed(), "PICKUP bead")`,
  },
  {
    name: "with a gamepad's spell wheel open the player can walk but not use the buttons",
    as: HOST,
    lua: `
      sim.give("almanac")
      sim.spawn("idol", 0, 3)
      gamepad()
      tap(CONTROL_CHARACTER_COMMAND_WHEEL, 2)
      local enabled, keys = pc:IsEnabled()
      is(enabled, false)
      is(keys, true)
      sim.hold(CONTROL_MOVE_RIGHT, 5)
      settle()
      pc:OnControl(CONTROL_INSPECT, true)
      sim.step(20)
      is(performed(), "USESPELLBOOK with almanac")
      at(0, 1)`,
  },
  {
    name: "the HUD yields a key that also cycles the locked target",
    as: HOST,
    proves: "ShouldPlayerHUDControlBeIgnored",
    lua: `
      TheInput.ControlsHaveSameMapping = function(_, _, control, other)
        return control == CONTROL_MAP and other == CONTROL_TARGET_CYCLE
      end
      sim.spawn("brute", 2, 0)
      gamepad()
      is(pc:ShouldPlayerHUDControlBeIgnored(CONTROL_MAP, true), false)
      pc:ControllerTargetLock(true)
      is(pc:ShouldPlayerHUDControlBeIgnored(CONTROL_MAP, true), true)
      is(pc:ShouldPlayerHUDControlBeIgnored(CONTROL_PAUSE, true), false)`,
  },
  {
    name: "keys turn and zoom the camera",
    proves: "OnWallUpdate DoCameraControl RotLeft RotRight",
    lua: `
      sim.hold(CONTROL_ROTATE_RIGHT, 10)
      is(TheCamera:GetHeadingTarget(), 90)
      sim.step(10)
      tap(CONTROL_ROTATE_LEFT, 1)
      is(TheCamera:GetHeadingTarget(), 45)
      tap(CONTROL_ZOOM_OUT, 1)
      is(TheCamera.distancetarget, 34)`,
  },
  {
    name: "a free camera follows the stick by its tilt",
    as: HOST,
    lua: `
      local tilts, calls = {}, {}
      TheInput.SupportsControllerFreeCamera = function() return true end
      TheInput.GetAnalogControlValue = function(_, control) return tilts[control] or 0 end
      TheCamera.SetContinuousHeadingTarget = function(_, heading, step) calls = { heading, step } end
      TheCamera.ContinuousZoomDelta = function(_, delta) calls = { delta } end
      local function push(held) tilts, calls = held, {} pc:DoCameraControl() return table.concat(calls, " ") end
      is(push({ [VIRTUAL_CONTROL_CAMERA_ROTATE_RIGHT] = 1 }), "45 3")
      is(push({ [VIRTUAL_CONTROL_CAMERA_ROTATE_LEFT] = 0.65 }), "-45 -2.5")
      is(push({ [VIRTUAL_CONTROL_CAMERA_ROTATE_LEFT] = 1, [VIRTUAL_CONTROL_CAMERA_ZOOM_IN] = 1 }), "-0.65")
      is(push({ [VIRTUAL_CONTROL_CAMERA_ZOOM_OUT] = 0.2 }), "")`,
  },
  {
    name: "the server refuses an RPC with a wrong type, and a point out of range",
    as: ["client"],
    lua: `
      server("TheWorld:ListenForEvent('invalidrpc', function(_, data) pc.refused = data.rpcname end)")
      SendRPCToServer(RPC.DirectWalking, "east", 0)
      settle()
      is(server("pc.refused"), "DirectWalking")
      SendRPCToServer(RPC.DirectWalking, 2, 0)
      SendRPCToServer(RPC.LeftClick, ACTIONS.WALKTO.code, 65, 0)
      SendRPCToServer(RPC.DragWalking, 3, 0, nil, true)
      sim.step(10)
      at(0, 0)
      SendRPCToServer(RPC.LeftClick, ACTIONS.WALKTO.code, 63, 0)
      sim.step(10)
      at(1.8, 0, 0.5)`,
  },
];
