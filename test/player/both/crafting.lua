-- Knowing, affording and making recipes, and placing a structure.
local builder, inventory = ThePlayer.replica.builder, ThePlayer.replica.inventory
local function recipes(label)
    sim.step(20)
    local words = {}
    for i, name in ipairs({ "kit_club", "kit_twig", "kit_hat" }) do
        words[i] = (builder:KnowsRecipe(name) and "known" or "unknown") .. "/" .. (builder:HasIngredients(name) and "can" or "cannot")
    end
    print(label, unpack(words))
end
local function make(name)
    builder:MakeRecipeFromMenu(AllRecipes[name])
    sim.step(70)
    print("make " .. name, Kit.slots(inventory, 2), Kit.name(inventory:GetEquippedItem("hands")), Kit.name(inventory:GetEquippedItem("head")))
end

recipes("at first")
sim.server(function(player) player.components.inventory:GiveItem(Kit.stack("bead", 7)) end)
recipes("with beads")
make("kit_club")
make("kit_twig")
sim.server(function(player)
    player.components.builder.science_bonus = 1
    player:AddTag("kit_hatter")
end)
recipes("a clever hatter")
make("kit_twig")
make("kit_hat")
print("health", ThePlayer.replica.health:GetCurrent())

builder:BufferBuild("kit_crate")
sim.step(20)
print("buffered", builder:IsBuildBuffered("kit_crate"), Kit.slots(inventory, 1))
sim.mouse(5.3, 0.2)
ThePlayer.components.playercontroller:StartBuildPlacementMode(AllRecipes.kit_crate)
sim.step(3)
sim.press(CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD)
sim.step(3)
print("on the grid", ThePlayer.components.playercontroller.placer:GetPosition())
sim.release(CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD)
sim.step(3)
Kit.hold(CONTROL_PRIMARY, 1, 100)
print("built", Kit.find("crate"):GetPosition(), not not builder:IsBuildBuffered("kit_crate"))
