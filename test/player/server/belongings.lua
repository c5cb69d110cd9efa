-- Saving, handing over, hiding and dropping a whole inventory.
local function describe(inventory)
    return Kit.slots(inventory, 3) .. " | " .. Kit.name(inventory:GetEquippedItem("hands")) .. " " .. Kit.name(inventory:GetEquippedItem("head"))
end
local function porter()
    local inst = Kit.spawn("dummy", 6, 0)
    return inst, inst:AddComponent("inventory")
end

local first, carried = porter()
carried:GiveItem(Kit.stack("bead", 4), 3)
carried:Equip(Kit.spawn("hat"))
local keepsake = Kit.spawn("stone")
keepsake.persists = false
carried:GiveItem(keepsake)
print("carried", describe(carried), carried:NumStackedItems(), Kit.name(carried:GetFirstItemInAnySlot()), #carried:ReferenceAllItems())
local second, loaded = porter()
second:SetPersistData((first:GetPersistData()))
print("loaded", describe(loaded))

local inventory = ThePlayer.components.inventory
loaded:TransferInventory(ThePlayer)
print("handed over", describe(loaded), "to", describe(inventory))
first.components.health:Kill()
print("its owner dies", describe(carried), Kit.place(keepsake))

local quiver = Kit.spawn("quiver")
quiver.components.container:GiveItem(Kit.spawn("bead"))
inventory:Equip(quiver)
inventory:DropEverythingWithTag("kit_bead")
print("beads dropped", describe(inventory), quiver.components.container:IsEmpty())
inventory:DropEquipped()
print("equipment dropped", describe(inventory), inventory:HasAnyEquipment())

local twigs, crate = Kit.stack("twig", 2), Kit.spawn("crate", 1, 0).components.container
inventory:GiveActiveItem(twigs)
crate:Open(ThePlayer)
inventory:Hide()
print("hidden", describe(inventory), inventory:CanAccessItem(twigs), crate:IsOpen(), ThePlayer.replica.inventory:IsVisible())
inventory:Show()
print("shown", inventory:CanAccessItem(twigs), ThePlayer.replica.inventory:IsVisible())

local builder = ThePlayer.components.builder
builder:UnlockRecipe("kit_twig")
builder.ingredientmod = 0.5
inventory:GiveItem(Kit.stack("bead", 2))
print("half price", builder:KnowsRecipe("kit_twig"), builder:CanBuild("kit_club"), builder:CanLearn("kit_hat"))
builder:GiveAllRecipes()
builder:BufferBuild("kit_crate")
print("free", builder:KnowsRecipe("kit_hat"), builder:IsBuildBuffered("kit_crate"), inventory:Has("kit_bead", 2))
