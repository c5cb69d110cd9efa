PrefabFiles = { "pepper_jerky" }

GLOBAL.STRINGS.NAMES.PEPPER_JERKY = "Pepper Jerky"
AddRecipe2("pepper_jerky", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "berries.tex" })
