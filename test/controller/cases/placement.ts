import { type Case, HOST } from "../stage.ts";

const PLACING = `
  ThePlayer.replica.builder:BufferBuild("hut")
  settle()
  pc:StartBuildPlacementMode(AllRecipes.hut)`;

export const placement: Case[] = [
  {
    name: "a click builds where the placer stands",
    proves: "StartBuildPlacementMode GetPlacerPosition GetHoverTextOverride CancelPlacement RemoteMakeRecipeAtPoint",
    lua: `${PLACING}
      point(3, 1)
      near(pc:GetPlacerPosition().x, 3)
      is(pc:GetHoverTextOverride(), STRINGS.UI.HUD.BUILD .. " Hut")
      tap(CONTROL_PRIMARY, 1)
      is(present("hut_placer"), 0)
      sim.step(70)
      is(performed(), "BUILD at 3,1")
      is(present("hut"), 1)`,
  },
  {
    name: "a placer that disabling put away comes back",
    lua: `${PLACING}
      server("pc:Enable(false)")
      settle()
      is(present("hut_placer"), 0)
      server("pc:Enable(true)")
      settle()
      is(present("hut_placer"), 1)`,
  },
  {
    name: "a placer can move the building, and hears of a failure",
    as: HOST,
    lua: `${PLACING}
      local placer, failures = pc.placer.components.placer, 0
      placer.onfailedplacement = function() failures = failures + 1 end
      placer.override_build_point_fn = function() return Vector3(-2, 0, 0) end
      sim.terrain("ocean", 19, -1, 21, 1)
      point(20, 0)
      tap(CONTROL_PRIMARY, 1)
      tap(CONTROL_ACTION, 1)
      assert(failures >= 2)
      point(3, 0)
      tap(CONTROL_PRIMARY, 70)
      is(performed(), "BUILD at -2,0")`,
  },
  {
    name: "on the axis-aligned grid an item is deployed at the placer, not the cursor",
    proves: "IsAxisAlignedPlacement",
    lua: `
      Profile.GetAxisAlignedPlacement = function() return true end
      server("player.components.inventory:GiveActiveItem(SpawnPrefab('peg'))")
      is(pc:IsAxisAlignedPlacement(), false)
      settle()
      point(2.2, 0.9)
      is(pc:IsAxisAlignedPlacement(), true)
      local snapped = pc:GetPlacerPosition()
      assert(snapped:Dist(Vector3(2.2, 0, 0.9)) > 0.05)
      tap(CONTROL_SECONDARY, 60)
      near(server("player.performed[1]:GetActionPoint().x"), snapped.x)`,
  },
  {
    name: "a gamepad enters deploy mode, leaves it, and deploys",
    proves: "CancelDeployPlacement OnRemoteControllerActionButtonDeploy",
    lua: `
      sim.give("peg")
      gamepad()
      tap(CONTROL_INVENTORY_USEONSELF, 3)
      is(present("peg_placer"), 1)
      tap(CONTROL_CONTROLLER_ALTACTION, 3)
      is(present("peg_placer"), 0)
      tap(CONTROL_INVENTORY_USEONSELF, 3)
      tap(CONTROL_CONTROLLER_ACTION, 40)
      is(performed(), "DEPLOY with peg at 1,0")`,
  },
];
