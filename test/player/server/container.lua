-- Filling, testing, opening, saving and emptying a container.
local crate = Kit.spawn("crate", 2, 0)
local container = crate.components.container
local function show(label, ...) print(label, Kit.slots(container), ...) end
for _, event in ipairs({ "itemget", "itemlose", "onopen", "onclose" }) do
    crate:ListenForEvent(event, function(_, data) print("", event, data.slot) end)
end

show("empty", container:IsEmpty(), container:IsFull(), container:GetNumSlots())
show("beads", container:GiveItem(Kit.stack("bead", 8), 2))
show("more", container:GiveItem(Kit.stack("bead", 5)))
show("a stone", container:GiveItem(Kit.spawn("stone")), container:IsFull())
local club = Kit.spawn("club", 9, 9)
show("no room", container:GiveItem(club), Kit.place(club), container:CanAcceptCount(Kit.stack("bead", 9)))
show("one out", Kit.name(container:RemoveItem(container:GetItemInSlot(2))))
container:ConsumeByName("kit_stone", 1)
show("consumed", container:Has("kit_bead", 12))

local copy = SpawnSaveRecord((crate:GetSaveRecord()))
print("a saved copy", Kit.slots(copy.components.container))

container.onopenfn = function(_, data) print("", "onopenfn", data.doer == ThePlayer) end
container.onclosefn = function(_, doer) print("", "onclosefn", doer == ThePlayer) end
container:Open(ThePlayer)
print("open", container:IsOpen(), container:IsOpenedBy(ThePlayer), container:IsOpenedByOthers(ThePlayer))
print("crafting counts it", (ThePlayer.components.inventory:Has("kit_bead", 1)), (ThePlayer.components.inventory:Has("kit_bead", 1, true)))
copy.components.container:Open(ThePlayer)
print("another chest closes it", container:IsOpen())
container:Open(ThePlayer)
sim.step(3)
ThePlayer.Transform:SetPosition(-2, 0, 0)
sim.step(2)
print("walking away closes it", container:IsOpen())
container:DropEverything()
show("emptied")

local quiver = Kit.spawn("quiver").components.container
print("itemtestfn", quiver:GiveItem(Kit.spawn("stone"), nil, nil, false), quiver:GiveItem(Kit.spawn("bead")), Kit.slots(quiver))
