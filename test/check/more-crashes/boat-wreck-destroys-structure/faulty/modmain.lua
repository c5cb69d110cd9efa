PrefabFiles = { "tackle_rack" }

GLOBAL.STRINGS.NAMES.TACKLE_RACK = "Tackle Rack"
AddRecipe2("tackle_rack", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "treasurechest.tex", placer = "tackle_rack_placer" })
