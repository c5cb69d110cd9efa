import { type Case, HOST } from "../stage.ts";

export const inventory: Case[] = [
  {
    name: "the d-pad inspects, drops and equips the item under the cursor",
    proves: `GetCursorInventoryObject GetItemSelfAction DoControllerInspectItemFromInvTile
      DoControllerDropItemFromInvTile DoControllerUseItemOnSelfFromInvTile RemoteInspectItemFromInvTile
      RemoteDropItemFromInvTile RemoteControllerUseItemOnSelfFromInvTile`,
    lua: `
      sim.give("bead")
      gamepad()
      tap(CONTROL_INVENTORY_EXAMINE)
      tap(CONTROL_INVENTORY_DROP)
      sim.give("club")
      settle()
      tap(CONTROL_INVENTORY_USEONSELF)
      is(performed(), "LOOKAT with bead; DROP with bead at 0,0; EQUIP with club")`,
  },
  {
    name: "holding the d-pad goes on using the item on the target",
    proves: "DoControllerUseItemOnSceneFromInvTile GetItemUseAction RemoteControllerUseItemOnSceneFromInvTile",
    lua: `
      sim.give("twig", 9)
      sim.spawn("stove", 1, 0)
      gamepad()
      sim.hold(CONTROL_INVENTORY_USEONSCENE, 70)
      sim.step(30)
      assert(count(performed(), "ADDFUEL stove with twig") >= 3)`,
  },
  {
    name: "the d-pad takes an item that is not yet the player's out of its container",
    as: HOST,
    proves: "GetCursorInventorySlotAndContainer",
    lua: `
      local moved
      local chest = { MoveItemFromAllOfSlot = function(_, slot, taker) moved = { slot, taker } end }
      gamepad()
      ThePlayer.HUD.controls.inv.GetCursorSlot = function() return 3, chest end
      pc:DoControllerUseItemOnSceneFromInvTile(sim.spawn("bead", 9, 9))
      is(moved[1], 3)
      is(moved[2], ThePlayer)`,
  },
  {
    name: "a click on a tile uses its item, alone or on another",
    proves: "RemoteUseItemFromInvTile RemoteControllerUseItemOnItemFromInvTile",
    lua: `
      local club, lamp, twig = sim.give("club"), sim.give("lamp"), sim.give("twig")
      settle()
      ThePlayer.replica.inventory:UseItemFromInvTile(club)
      sim.step(20)
      ThePlayer.replica.inventory:ControllerUseItemOnItemFromInvTile(lamp, twig)
      sim.step(40)
      is(performed(), "EQUIP with club; ADDFUEL lamp with twig")`,
  },
  {
    name: "a spell is cast from a book in the inventory",
    proves: "RemoteCastSpellBookFromInv",
    lua: `
      local book = sim.give("almanac")
      settle()
      sim.animlength("book", 2)
      book.components.spellbook:SelectSpell(2)
      ThePlayer.replica.inventory:CastSpellBookFromInv(book)
      sim.step(100)
      is(performed(), "CAST_SPELLBOOK with almanac")
      is(server("it.components.spellbook:GetSelectedSpell()", book), 2)`,
  },
  {
    name: "the crafting menu makes an item",
    proves: "RemoteMakeRecipeFromMenu",
    lua: `
      ThePlayer.replica.builder:MakeRecipeFromMenu(AllRecipes.bead)
      sim.step(60)
      assert(ThePlayer.replica.inventory:Has("bead", 1))`,
  },
];
