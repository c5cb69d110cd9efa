PrefabFiles = { "storm_vane" }

GLOBAL.STRINGS.NAMES.STORM_VANE = "Storm Vane"
AddRecipe2("storm_vane", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "lightning_rod.tex", placer = "storm_vane_placer" })
