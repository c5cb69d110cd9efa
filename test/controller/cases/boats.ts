import type { Case } from "../stage.ts";

/** A raft of radius 4 lies off a shore at z = 2. */
const SHORE = `
  sim.terrain("ocean", -20, 3, 20, 30)
  local raft = sim.spawn("boat", 0, 7)
  settle()
  local function aboard() return server("player:GetCurrentPlatform() == it", raft) end`;

export const boats: Case[] = [
  {
    name: "walking off the shore hops onto a platform, and back",
    proves: "DoPredictHopping OnRemoteStartHop",
    lua: `${SHORE}
      sim.hold(CONTROL_MOVE_RIGHT, 25)
      sim.step(45)
      is(aboard(), true)
      sim.hold(CONTROL_MOVE_LEFT, 25)
      sim.step(45)
      is(aboard(), false)
      assert(server("player:IsOnValidGround()"))`,
  },
  {
    name: "the server takes no walking during a hop, and refuses one from afar",
    as: ["predicting"],
    proves: "IsLocalOrRemoteHopping OnRemoteStopHopping",
    lua: `${SHORE}
      server("pc:OnRemoteStartHop(0, 16, it)", sim.spawn("boat", 0, 20))
      assert(not server("pc:IsLocalOrRemoteHopping()"))
      server("pc:OnRemoteStartHop(0, 4, it)", raft)
      is(server("pc:IsLocalOrRemoteHopping()"), true)
      sim.step(45)
      is(aboard(), true)
      server("pc:OnRemoteStopHopping()")
      assert(not server("pc:IsLocalOrRemoteHopping()"))`,
  },
  {
    name: "a point on a platform travels relative to it",
    as: ["client"],
    proves: "GetPlatformRelativePosition",
    lua: `${SHORE}
      local platform, x, z = pc:GetPlatformRelativePosition(1, 9)
      is(platform, raft)
      near(x, 1)
      near(z, 2)
      server("function pc:OnRemoteLeftClick(_, point) self.clicked = point.x end")
      point(1, 9)
      sim.press(CONTROL_PRIMARY)
      server("it.Transform:SetPosition(5, 0, 7)", raft)
      settle()
      near(server("pc.clicked"), 6)`,
  },
  {
    name: "at the helm the keys steer the platform, which is told of it",
    proves: "DoBoatSteering",
    lua: `${SHORE}
      server("player.Transform:SetPosition(0, 0, 7)")
      server("function player.components.steeringwheeluser:SteerInDir(x, z) pc.steered = x .. ' ' .. z end")
      sim.step(10)
      local events = sim.record(raft, "starsteeringreticule", "endsteeringreticule")
      tag("steeringboat")
      tap(CONTROL_MOVE_DOWN, 5)
      is(server("pc.steered"), "1 0")
      at(0, 7)
      server("player:RemoveTag('steeringboat')")
      settle()
      is(#events, 2)
      is(events[2].event, "endsteeringreticule")`,
  },
];
