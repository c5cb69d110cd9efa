-- A click opens a chest; items move in and out of it; walking off closes it.
sim.server(function(player)
    Kit.spawn("crate", 4, 0).components.container:GiveItem(Kit.stack("bead", 6))
    player.components.inventory:GiveItem(Kit.stack("twig", 5))
end)
sim.step(20)
local crate, inventory = Kit.find("crate"), ThePlayer.replica.inventory
local container = crate.replica.container
local function show(label)
    sim.step(40)
    print(label, Kit.slots(container), "|", Kit.slots(inventory, 2), "|", Kit.name(inventory:GetActiveItem()))
end

Kit.point_at(crate)
print("offers", Kit.id(ThePlayer.components.playercontroller:GetLeftMouseAction()))
Kit.hold(CONTROL_PRIMARY, 1, 20)
show("opened")
print("open", container:IsOpenedBy(ThePlayer), inventory:GetOpenContainers()[crate], inventory:Has("kit_bead", 1, true))
container:MoveItemFromHalfOfSlot(1, ThePlayer) show("half out")
inventory:MoveItemFromAllOfSlot(1, crate) show("twigs in")
container:TakeActiveItemFromAllOfSlot(1) show("beads on the cursor")
Kit.point_at(crate)
print("offers", Kit.id(ThePlayer.components.playercontroller:GetLeftMouseAction()))
Kit.hold(CONTROL_PRIMARY, 1, 0)
show("stored")
sim.hover(nil)
Kit.hold(CONTROL_MOVE_UP, 30, 20)
print("after walking off", not not container:IsOpenedBy(ThePlayer))
