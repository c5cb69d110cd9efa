PrefabFiles = { "wishing_crate" }

GLOBAL.STRINGS.NAMES.WISHING_CRATE = "Wishing Crate"
AddRecipe2("wishing_crate", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "treasurechest.tex", placer = "wishing_crate_placer" })
