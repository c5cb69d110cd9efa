PrefabFiles = { "calm_chime" }

GLOBAL.STRINGS.NAMES.CALM_CHIME = "Calm Chime"
AddRecipe2("calm_chime", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "calm_chime_placer" })
