PrefabFiles = { "hay_rick" }

GLOBAL.STRINGS.NAMES.HAY_RICK = "Hay Rick"
AddRecipe2("hay_rick", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "beebox.tex", placer = "hay_rick_placer" })
