PrefabFiles = { "tally_blade" }

GLOBAL.STRINGS.NAMES.TALLY_BLADE = "Tally Blade"
AddRecipe2("tally_blade", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "spear.tex" })
