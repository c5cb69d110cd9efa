-- Swapping, restrictions, stacks in the hand, armour, speed and a backpack.
local inventory = ThePlayer.components.inventory
local function show(label, ...)
    local worn = {}
    for i, slot in ipairs({ "hands", "head", "body" }) do worn[i] = Kit.name(inventory:GetEquippedItem(slot)) end
    print(label, table.concat(worn, " "), "|", Kit.slots(inventory, 3), "|", Kit.name(inventory:GetActiveItem()), ...)
end

local club, axe = Kit.spawn("club"), Kit.spawn("axe")
club.components.equippable:SetOnEquip(function(_, _, from_ground) print("", "from the ground", from_ground) end)
show("club", inventory:Equip(club))
inventory:GiveItem(axe, 2)
show("axe", inventory:Equip(axe))
show("club again, the axe to the cursor", inventory:Equip(club, true))
inventory:ReturnActiveItem()
show("put away")

club.components.equippable:SetPreventUnequipping(true)
show("stuck", inventory:Equip(axe), inventory:Unequip("hands"), club.replica.equippable:ShouldPreventUnequipping())
club:Remove()
axe.components.equippable.restrictedtag = "lumberjack"
show("restricted", inventory:Equip(axe), axe.replica.equippable:IsRestricted(ThePlayer))
axe:Remove()

show("one of a stack", inventory:Equip(Kit.stack("dart", 3)))
inventory:DestroyContents()
inventory:DropEverything()
local darts = Kit.stack("dart", 3)
darts.components.equippable.equipstack = true
inventory:Equip(darts)
inventory:GiveItem(Kit.stack("dart", 2))
show("a whole stack, topped up")

local hat = Kit.spawn("hat")
inventory:Equip(hat)
print("speed", ThePlayer.components.locomotor:GetRunSpeed(), "armour", inventory:IsWearingArmor(), inventory:ArmorHasTag("kit_hat"))
print("damage left", (inventory:ApplyDamage(50)), "condition", hat.components.armor.condition)

local pack = Kit.spawn("pack")
inventory:Equip(pack)
while not inventory:IsFull() do inventory:GiveItem(Kit.spawn("stone")) end
inventory:GiveItem(Kit.stack("bead", 4))
print("overflow", Kit.slots(inventory:GetOverflowContainer()), inventory:Has("kit_bead", 4))
local beads = pack.components.container:GetItemInSlot(1)
print("holding", inventory:IsHolding(beads), inventory:IsHolding(beads, true), beads.components.inventoryitem:GetGrandOwner() == ThePlayer)
inventory:Equip(Kit.spawn("pack"))
print("a replaced backpack is dropped", pack.components.inventoryitem:IsHeld(), inventory:Has("kit_bead", 1))
