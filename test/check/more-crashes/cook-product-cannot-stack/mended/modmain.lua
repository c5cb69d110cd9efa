PrefabFiles = { "lichen_drops" }

GLOBAL.STRINGS.NAMES.LICHEN_DROPS = "Lichen Drops"

AddCookerRecipe("cookpot", {
    name = "lichen_drops",
    test = function(_, names) return (names.cutlichen or 0) >= 2 and names.honey ~= nil end,
    priority = 50,
    weight = 1,
    cooktime = 0.5,
    perishtime = TUNING.PERISH_MED,
    foodtype = GLOBAL.FOODTYPE.VEGGIE,
    overridebuild = "cook_pot_food",
    overridesymbolname = "taffy",
    no_cookbook = true,
    stacksize = 1,
})
