-- Where given items go, how stacks merge and split, and what happens when there is no room.
local inventory = ThePlayer.components.inventory
for _, event in ipairs({ "itemget", "itemlose", "gotnewitem", "newactiveitem", "inventoryfull", "dropitem" }) do
    ThePlayer:ListenForEvent(event, function(_, data) if Kit.loud then print("", event, data.slot) end end)
end
local function show(label, ...) print(label, Kit.slots(inventory, 4), "cursor", Kit.name(inventory:GetActiveItem()), ...) end

Kit.loud = true
show("seven", inventory:GiveItem(Kit.stack("bead", 7)))
show("six more", inventory:GiveItem(Kit.stack("bead", 6)))
show("into slot 4", inventory:GiveItem(Kit.spawn("stone"), 4))
show("slot 4 is taken", inventory:GiveItem(Kit.spawn("club"), 4))
print("has", inventory:Has("kit_bead", 13))
print("tagged", inventory:HasItemWithTag("kit_bead", 14))
print("matching", inventory:HasItemThatMatches(function(item) return item.prefab ~= "kit_bead" end, 2))
print("counts", inventory:NumItems(), inventory:GetNumSlots(), #inventory:GetItemsWithTag("kit_bead"), inventory:IsFull())

local one = inventory:RemoveItem(inventory:GetItemInSlot(1))
show("one removed", Kit.name(one), one.components.inventoryitem:IsHeld(), one:IsInLimbo(), one.prevslot)
local stone = inventory:RemoveItemBySlot(4)
inventory:RemoveItemBySlot(3):Remove()
show("an item goes back where it was", inventory:GiveItem(stone))
inventory:ConsumeByName("kit_bead", 10)
show("ten consumed")
for stack, count in pairs(inventory:GetItemByName("kit_bead", 1)) do print("by name", Kit.name(stack), count) end

Kit.loud = false
while not inventory:IsFull() do inventory:GiveItem(Kit.spawn("stone")) end
print("room for", inventory:CanAcceptCount(Kit.stack("bead", 9)), inventory:CanAcceptCount(Kit.spawn("club")))
Kit.loud = true
show("full", inventory:GiveItem(Kit.stack("twig", 2)))
show("onto the cursor's stack", inventory:GiveItem(Kit.stack("twig", 3)))
local spare = Kit.spawn("club")
show("to the ground", inventory:GiveItem(spare), spare.components.inventoryitem:IsHeld())
Kit.loud = false
inventory:GetItemInSlot(1).components.inventoryitem.keepondeath = true
inventory:DropEverything(true)
show("dropped as on death", inventory:NumItems())
