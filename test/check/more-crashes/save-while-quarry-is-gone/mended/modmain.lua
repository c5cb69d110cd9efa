PrefabFiles = { "tracking_spear" }

GLOBAL.STRINGS.NAMES.TRACKING_SPEAR = "Tracking Spear"
AddRecipe2("tracking_spear", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "spear.tex" })
