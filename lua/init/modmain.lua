PrefabFiles = { "my_wand" }

-- Prefab files cannot call GetModConfigData, so the option reaches them through TUNING.
TUNING.MY_WAND_DAMAGE = GetModConfigData("damage")

GLOBAL.STRINGS.NAMES.MY_WAND = "Wand"
GLOBAL.STRINGS.NAMES.MY_WAND_GEM = "Wand Gem"
GLOBAL.STRINGS.RECIPE_DESC.MY_WAND = "The longer you wait, the harder it hits."

-- The game fires a charged weapon only if it is a container whose last slot is filled. The gem goes in this slot.
GLOBAL.require("containers").params.my_wand = {
    widget = {
        slotpos = { GLOBAL.Vector3(0, 36, 0) },
        animbank = "ui_cookpot_1x2",
        animbuild = "ui_cookpot_1x2",
        pos = GLOBAL.Vector3(0, 15, 0),
    },
    type = "hand_inv",
    itemtestfn = function(_, item) return item.prefab == "my_wand_gem" end,
}

AddRecipe2("my_wand", { Ingredient("twigs", 2), Ingredient("flint", 1) }, GLOBAL.TECH.NONE,
    { image = "firestaff.tex" }, { "WEAPONS" })
