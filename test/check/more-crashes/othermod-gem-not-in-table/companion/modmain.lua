PrefabFiles = { "smokygem" }

GLOBAL.STRINGS.NAMES.SMOKYGEM = "Smokygem"
AddRecipe2("smokygem", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "rocks.tex" })
