PrefabFiles = { "rime_pick" }

GLOBAL.STRINGS.NAMES.RIME_PICK = "Rime Pick"
AddRecipe2("rime_pick", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "spear.tex" })
