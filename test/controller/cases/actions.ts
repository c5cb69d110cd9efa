import { type Case, HOST } from "../stage.ts";

export const actions: Case[] = [
  {
    name: "each mouse button does its own action, and the subject is highlighted",
    proves: "GetLeftMouseAction GetRightMouseAction OnRightClick OnRemoteRightClick",
    lua: `
      local gong = sim.spawn("gong", 4, 0)
      point(4, 0, gong)
      assert(gong.components.highlight)
      tap(CONTROL_PRIMARY)
      tap(CONTROL_SECONDARY, 40)
      is(performed(), "LOOKAT gong; BANG gong")
      point(0, 0)
      is(gong.components.highlight, nil)`,
  },
  {
    name: "a held button repeats its action until it is let go",
    proves: "RepeatHeldAction CooldownHeldAction ClearActionHold",
    lua: `
      point(1.5, 0, sim.spawn("gong", 1.5, 0))
      sim.hold(CONTROL_SECONDARY, 60)
      sim.step(20)
      assert(count(performed(), "BANG") >= 4)
      sim.step(40)
      is(performed(), "")`,
  },
  {
    name: "clicking with a tool on the cursor takes it in hand",
    proves: "DoActionAutoEquip",
    lua: `
      server("player.components.inventory:GiveActiveItem(SpawnPrefab('hatchet'))")
      point(2, 0, sim.spawn("trunk", 2, 0))
      settle()
      tap(CONTROL_PRIMARY, 40)
      is(ThePlayer.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS).prefab, "hatchet")`,
  },
  {
    name: "the action key picks up the nearest item",
    proves: "DoActionButton GetActionButtonAction RemoteActionButton OnRemoteActionButton IsDoingOrWorking",
    lua: `
      sim.spawn("twig", 0, 4)
      sim.spawn("bead", -2, 0)
      settle()
      sim.hold(CONTROL_ACTION, 1)
      sim.stepuntil(function() return pc:IsDoingOrWorking() end, 20)
      sim.step(30)
      is(performed(), "PICKUP bead")`,
  },
  {
    name: "the action key knows the game's chores by their tags",
    as: HOST,
    lua: `
      local function chore(tags, tooltag)
        local thing, tool = sim.spawn("idol", 2, 0), tooltag and sim.equip("can")
        for tag in tags:gmatch("%S+") do thing:AddTag(tag) end
        if tool then tool:AddTag(tooltag) sim.step(20) end
        local found, forced = pc:GetActionButtonAction(), pc:GetActionButtonAction(thing)
        is(forced and forced.action, found and found.action)
        thing:Remove()
        if tool then tool:Remove() sim.step(20) end
        return found and found.action.id
      end
      is(chore("pickable"), "PICK")
      is(chore("pickable fire"), nil)
      is(chore("pickable smolder"), "SMOTHER")
      is(chore("trapsprung pickable"), "CHECKTRAP")
      is(chore("minesprung"), "RESETMINE")
      is(chore("minesprung mine_not_reusable"), nil)
      is(chore("inactive"), "ACTIVATE")
      is(chore("notreadyforharvest"), nil)
      is(chore("notreadyforharvest withered"), "HARVEST")
      is(chore("dried burnt"), nil)
      is(chore("tendable_farmplant"), "INTERACT_WITH")
      is(chore("inventoryitemholder_take"), "TAKEITEM")
      is(chore("pinned pickable"), "UNPIN")
      is(chore("saddled"), nil)
      is(chore("saddled", "unsaddler"), "UNSADDLE")
      is(chore("DIG_workable pickable", "DIG_tool"), "DIG")
      is(chore("DIG_workable pickable", "MINE_tool"), "PICK")
      is(chore("LunarBuildup", "MINE_tool"), "REMOVELUNARBUILDUP")
      is(chore("gestaltcapturable", "gestalt_cage"), "POUNCECAPTURE")
      is(chore("catchable"), nil)
      ThePlayer:AddTag("cancatch")
      is(chore("catchable"), "CATCH")
      ThePlayer:AddTag("playerghost")
      is(chore("pickable"), nil)`,
  },
  {
    name: "the inspect button looks at the gamepad's target",
    proves: "DoInspectButton GetInspectButtonAction RemoteInspectButton OnRemoteInspectButton",
    lua: `
      sim.spawn("idol", 3, 0)
      gamepad()
      tap(CONTROL_INSPECT)
      is(performed(), "LOOKAT idol")`,
  },
  {
    name: "an attuned ghost can ask to be resurrected",
    proves: "DoResurrectButton GetResurrectButtonAction RemoteResurrectButton OnRemoteResurrectButton",
    lua: `
      local ATTUNE = "function player.components.attuner:HasAttunement(kind) return kind == 'remoteresurrector' end"
      server(ATTUNE)
      assert(loadstring("local player = ThePlayer " .. ATTUNE))()
      server("function pc.locomotor:PushAction(act) pc.pushed = act.action.id end")
      is(pc:GetResurrectButtonAction(), nil)
      tag("playerghost")
      pc:DoResurrectButton()
      settle()
      is(server("pc.pushed"), "REMOTERESURRECT")`,
  },
  {
    name: "a predicting client says which creature it is coming for",
    as: ["predicting"],
    proves: "RemoteInteractionTarget OnRemoteInteractionTarget GetRemoteInteraction",
    lua: `
      local critter = sim.spawn("critter", 8, 0)
      point(8, 0, critter)
      tap(CONTROL_PRIMARY, 5)
      is(server("pc:GetRemoteInteraction().id"), "PICKUP")
      is(server("select(2, pc:GetRemoteInteraction())"), critter)
      tap(CONTROL_MOVE_UP, 5)
      is(server("pc:GetRemoteInteraction()"), nil)`,
  },
  {
    name: "an entity can open the map in place of its action",
    proves: "GetMapTarget PullUpMap",
    lua: `
      local globe = sim.spawn("globe", 1, 0)
      point(1, 0, globe)
      tap(CONTROL_SECONDARY)
      is(performed(), "")
      is(ThePlayer.HUD:IsMapScreenOpen(), true)
      is(TheFrontEnd:GetActiveScreen().maptarget, globe)`,
  },
  {
    name: "a map action is offered for a point of the map, and done there",
    proves: "GetMapActions RemapMapAction UpdateActionsToMapActions OnMapAction",
    lua: `
      local MARK, far = ACTIONS.MARK, Vector3(200, 0, -90)
      pc:UpdateActionsToMapActions(far, nil, MARK)
      is(pc.RMBaction.action, MARK)
      pc:OnMapAction(MARK.code, far)
      pc:OnMapAction(MARK.code, far, nil, MARK.mod_name)
      settle()
      is(performed(), "MARK at 200,-90")`,
  },
  {
    name: "an ordinary action goes onto the map through ACTIONS_MAP_REMAP",
    as: HOST,
    lua: `
      tag("stomps_right")
      ThePlayer.CanSeePointOnMiniMap = function(_, x) return x > 0 end
      ACTIONS_MAP_REMAP[ACTIONS.STOMP.code] = function(act, point)
        return BufferedAction(act.doer, nil, ACTIONS.MARK, nil, point)
      end
      local _, right = pc:GetMapActions(Vector3(50, 0, 0))
      is(right:GetActionPoint().x, 50)
      is(select(2, pc:GetMapActions(Vector3(-50, 0, 0))), nil)`,
  },
];
