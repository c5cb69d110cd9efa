PrefabFiles = { "gust_rod" }

GLOBAL.STRINGS.NAMES.GUST_ROD = "Gust Rod"
AddRecipe2("gust_rod", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "cane.tex" })
